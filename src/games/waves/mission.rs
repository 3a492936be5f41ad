//! A mission: waves in order, and the design that they were made for.

use serde::{Deserialize, Serialize};

use super::design::{Curve, Design};
use super::formula::Formula;
use super::wave::Wave;
use crate::reading::{ParseError, ensure};

pub const MAX_WAVES: usize = 100;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Mission {
    pub name: String,
    pub waves: Vec<Wave>,
    pub design: Option<Design>,
}

impl Mission {
    /// With nothing that tells who made it, or for what.
    pub fn plain(waves: Vec<Wave>) -> Self {
        Self { name: "Mission".into(), waves, design: None }
    }

    pub fn evolved(name: &str, design: Design, count: usize) -> Self {
        Self { name: name.into(), waves: design.evolve(count), design: Some(design) }
    }

    /// Some to start from. The first has the thesis's shape: rising, with peaks and rests.
    pub fn presets() -> Vec<Self> {
        let preset = |name, count, difficulty: &[f64], intensity: &[f64]| {
            let design = Design::new(Curve::through(difficulty), Curve::through(intensity), 1);
            Self::evolved(name, design, count)
        };
        vec![
            preset(
                "Peaks and rests",
                10,
                &[0.1, 0.4, 0.2, 0.6, 0.35, 0.8],
                &[0.15, 0.3, 0.45, 0.4, 0.7, 0.7],
            ),
            preset("First watch", 4, &[0.05, 0.25], &[0.1, 0.3]),
            preset("The swarm", 5, &[0.05, 0.3], &[0.4, 0.95]),
            preset("Heavy going", 5, &[0.2, 0.75], &[0.1, 0.25]),
            preset(
                "Whiplash",
                6,
                &[0.1, 0.5, 0.1, 0.65, 0.15, 0.8],
                &[0.5, 0.15, 0.7, 0.2, 0.9, 0.5],
            ),
            preset("Last stand", 3, &[0.6, 1.0], &[0.6, 1.0]),
        ]
    }

    /// Its own, or else one whose curves go through its waves, and which leaves them as they are.
    pub fn design(&self) -> Design {
        self.design.clone().unwrap_or_else(|| {
            let Formula { difficulty, intensity } = Formula::published();
            let [difficulty, intensity] = [difficulty, intensity].map(|sum| {
                let value = |wave: &Wave| sum.of(&wave.totals()).min(1.0);
                Curve::through(&self.waves.iter().map(value).collect::<Vec<_>>())
            });
            let constrained = self.waves.iter().all(|wave| wave.penalty() == 0);
            Design {
                constrained,
                pinned: (1..=self.waves.len()).collect(),
                ..Design::new(difficulty, intensity, 1)
            }
        })
    }
}

pub fn check_count(waves: usize) -> Result<(), ParseError> {
    ensure!(
        (1..=MAX_WAVES).contains(&waves),
        "waves",
        "a mission has 1 to {MAX_WAVES}, but this has {waves}"
    );
    Ok(())
}
