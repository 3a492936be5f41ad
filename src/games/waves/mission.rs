//! A mission: waves in order, and the design that they were made for.

use serde::{Deserialize, Serialize};

use super::{Design, Formula, Wave};
use crate::reading::{ParseError, ensure};

pub const MAX_WAVES: usize = 100;
/// Each preset's name, number of waves, difficulty curve and intensity curve. The first has
/// Nordengren's shape: rising, with peaks and rests.
const PRESETS: [(&str, usize, &[f64], &[f64]); 6] = [
    ("Peaks and rests", 10, &[0.1, 0.4, 0.2, 0.6, 0.35, 0.8], &[0.15, 0.3, 0.45, 0.4, 0.7, 0.7]),
    ("First watch", 4, &[0.05, 0.25], &[0.1, 0.3]),
    ("The swarm", 5, &[0.05, 0.3], &[0.4, 0.95]),
    ("Heavy going", 5, &[0.2, 0.75], &[0.1, 0.25]),
    ("Whiplash", 6, &[0.1, 0.5, 0.1, 0.65, 0.15, 0.8], &[0.5, 0.15, 0.7, 0.2, 0.9, 0.5]),
    ("Last stand", 3, &[0.6, 1.0], &[0.6, 1.0]),
];

/// The waves that a player faces, in order. This is the game's content.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Mission {
    pub name: String,
    pub waves: Vec<Wave>,
    pub design: Option<Design>,
}

impl Mission {
    /// A mission with the default name and no design.
    pub fn plain(waves: Vec<Wave>) -> Self {
        Self { name: "Mission".into(), waves, design: None }
    }

    pub fn evolved(name: &str, design: Design, count: usize) -> Self {
        Self { name: name.into(), waves: design.evolve(count), design: Some(design) }
    }

    pub fn presets() -> Vec<Self> {
        let evolve = |(name, count, difficulty, intensity)| {
            Self::evolved(name, Design::new(difficulty, intensity, 1), count)
        };
        PRESETS.map(evolve).into()
    }

    /// The mission's own design, or else one whose curves go through its waves, with all pinned.
    pub fn design(&self) -> Design {
        self.design.clone().unwrap_or_else(|| {
            let Formula { difficulty, intensity } = Formula::published();
            let [difficulty, intensity] = [difficulty, intensity].map(|sum| {
                self.waves.iter().map(|wave| sum.of(&wave.totals()).min(1.0)).collect::<Vec<_>>()
            });
            let constrained = self.waves.iter().all(|wave| wave.penalty() == 0);
            let pinned = (1..=self.waves.len()).collect();
            Design { constrained, pinned, ..Design::new(&difficulty, &intensity, 1) }
        })
    }
}

pub fn check_count(waves: usize) -> Result<(), ParseError> {
    let is_legal = (1..=MAX_WAVES).contains(&waves);
    ensure!(is_legal, "waves", "a mission has 1 to {MAX_WAVES}, but this has {waves}");
    Ok(())
}
