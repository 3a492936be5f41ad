//! A run of the balanced search. Its result is a function of its config.

use std::ops::RangeInclusive;

use rand::{RngExt, SeedableRng};
use serde::{Deserialize, Serialize};

use super::archive::Archive;
use super::judges::Judges;
use super::settings::BalancedSettings;
use super::shipped;
use crate::game::{Job, KeepGoing};
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Engine, Progress, Rounds};
use crate::reading::{ParseError, check_range, ensure};
use crate::search::Random;
use crate::share::{Link, LinkKind};

/// All that decides a run of the balanced search.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BalancedConfig {
    pub settings: BalancedSettings,
    /// The budget of matches, including those that confirm elites.
    pub games: u64,
    pub seed: u64,
    pub start: Start,
}

/// What a run breeds from at first. Links store it, so variants are only added at the end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Start {
    Random,
    /// The balanced characters that come with Solarium.
    Shipped,
    Like(Vec<Character>),
}

impl BalancedConfig {
    pub const DEFAULT_GAMES: u64 = 100_000;
    const GAMES: RangeInclusive<u64> = 200..=1_000_000_000;
    const MAX_FOUNDERS: usize = 24;

    /// A run with the default settings.
    pub fn new(games: u64, seed: u64) -> Self {
        Self { settings: BalancedSettings::default(), games, seed, start: Start::Shipped }
    }

    /// Runs the whole search.
    pub fn run(self, engine: Engine) -> Archive {
        BalancedRun::new(self, Archive::default(), engine).finish()
    }

    pub fn founders(&self) -> &[Character] {
        match &self.start {
            Start::Random => &[],
            Start::Shipped => shipped::starters(),
            Start::Like(founders) => founders,
        }
    }

    /// How often a founder is a parent, where a confirmed character counts 1.
    pub(super) fn founder_weight(&self) -> f64 {
        /// Together, a designer's own founders count as much as so many results.
        const LIKE_WEIGHT: f64 = 20.0;
        match &self.start {
            Start::Like(founders) => LIKE_WEIGHT / founders.len() as f64,
            Start::Random | Start::Shipped => 1.0,
        }
    }

    /// Refuses a stored archive that a run with this config could not have made.
    pub fn check_archive(&self, archive: &Archive) -> Result<(), ParseError> {
        let budget = self.games.saturating_add(archive.extra_games);
        let is_valid = archive.is_valid(&self.settings)
            && (archive.rounds..=budget).contains(&archive.progress.games);
        ensure!(is_valid, "", "its progress does not fit its settings");
        Ok(())
    }
}

impl Link for BalancedConfig {
    const KIND: LinkKind = LinkKind::BALANCED_RUN;

    fn check(&self) -> Result<(), ParseError> {
        check_range("games", self.games, Self::GAMES)?;
        if let Start::Like(founders) = &self.start {
            let max = Self::MAX_FOUNDERS;
            ensure!(founders.len() <= max, "like", "a search starts from at most {max} characters");
            founders.iter().try_for_each(Character::check)?;
        }
        self.settings.check()
    }
}

/// The job that fills an archive, one round of matches at a time.
pub struct BalancedRun {
    pub config: BalancedConfig,
    pub archive: Archive,
    /// The search as it asked for the matches under way. `archive` keeps its state before that.
    asking: Option<(Archive, Random)>,
    judges: Judges,
}

impl BalancedRun {
    pub fn new(config: BalancedConfig, archive: Archive, engine: Engine) -> Self {
        let judges = Judges::new(config.settings.judges(), engine, archive.progress);
        let mut run = Self { config, archive, asking: None, judges };
        run.ask();
        run
    }

    pub fn progress(&self) -> Progress {
        self.judges.progress()
    }

    /// How many matches the run may play in all.
    pub fn budget(&self) -> u64 {
        self.config.games.saturating_add(self.archive.extra_games)
    }

    pub fn is_finished(&self) -> bool {
        self.asking.is_none()
    }

    fn ask(&mut self) {
        // Each round has its own generator, so a checkpoint need hold none.
        let run_seed: u64 = Random::seed_from_u64(self.config.seed).random();
        let mut random = Random::seed_from_u64(run_seed.wrapping_add(self.archive.rounds));
        let mut archive = self.archive.clone();
        let left = self.budget().saturating_sub(archive.progress.games);
        let pairings = archive.ask(&self.config, left, &mut random);
        self.asking = (!pairings.is_empty()).then_some((archive, random));
        self.judges.start(pairings);
    }
}

impl Job for BalancedRun {
    type Output = Archive;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Archive> {
        while let Some((archive, random)) = &mut self.asking
            && let Some(results) = self.judges.advance(keep_going)
        {
            archive.tell(&self.config, results, random);
            self.archive = std::mem::take(archive);
            self.archive.rounds += 1;
            self.archive.progress = self.progress();
            self.ask();
            if !keep_going() {
                break;
            }
        }
        self.is_finished().then(|| self.archive.clone())
    }

    fn done(&self) -> f64 {
        self.progress().games as f64 / self.budget() as f64
    }
}
