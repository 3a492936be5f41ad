//! A run of the balanced search. Its result is a function of its config.

use super::archive::Archive;
use super::config::BalancedConfig;
use super::judges::{Counts, Judge, Judges};
use crate::game::Job;
use crate::games::sol::map_run::{MapRun, MapSearch};
use crate::games::sol::measure::{Engine, Pairing, Progress};
use crate::search::Random;

/// The job that fills the balanced search's map.
pub type BalancedRun = MapRun<BalancedConfig>;

impl BalancedConfig {
    /// Runs the whole search.
    pub fn run(self, engine: Engine) -> Archive {
        BalancedRun::new(self, Archive::default(), engine).finish()
    }
}

impl MapSearch for BalancedConfig {
    type Archive = Archive;
    type Matches = Judges;
    const NAME: &str = "balanced";

    fn seed(&self) -> u64 {
        self.seed
    }

    fn budget(&self, archive: &Archive) -> u64 {
        self.games.saturating_add(archive.extra_games)
    }

    fn played(archive: &Archive) -> (u64, Progress) {
        (archive.rounds, archive.progress)
    }

    fn confirmed_count(archive: &Archive) -> usize {
        archive.confirmed().count()
    }

    fn fits(&self, archive: &Archive) -> bool {
        archive.is_valid(&self.settings)
    }

    fn matches(&self, engine: Engine, progress: Progress) -> Judges {
        Judges::new(self.settings.judges(), engine, progress)
    }

    fn ask(
        &self,
        archive: &mut Archive,
        left: u64,
        random: &mut Random,
    ) -> Option<Vec<(Judge, Pairing)>> {
        Some(archive.ask(self, left, random)).filter(|pairings| !pairings.is_empty())
    }

    fn tell(
        &self,
        archive: &mut Archive,
        counts: Vec<Counts>,
        progress: Progress,
        random: &mut Random,
    ) {
        archive.tell(self, counts, random);
        (archive.rounds, archive.progress) = (archive.rounds + 1, progress);
    }
}
