//! A run of the atlas. Its result is a function of its config.

use std::ops::RangeInclusive;

use rand::{RngExt, SeedableRng};
use serde::{Deserialize, Serialize};

use super::archive::Archive;
use super::map;
use super::settings::AtlasSettings;
use super::statistics::Statistics;
use crate::game::{Job, KeepGoing};
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Engine, Progress, Tournament};
use crate::reading::{ParseError, check_range, ensure};
use crate::search::Random;
use crate::search::atlas::{Atlas, Evaluation, Problem};
use crate::share::{Link, LinkKind};

/// All that decides a run of the atlas.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AtlasConfig {
    pub settings: AtlasSettings,
    /// The budget of matches, including those that confirm elites.
    pub games: u64,
    pub seed: u64,
    /// Characters to breed from at first, in place of random ones.
    pub founders: Vec<Character>,
}

impl AtlasConfig {
    /// As many matches as a run in Skjærseth and Vinje (2020).
    pub const DEFAULT_GAMES: u64 = 48_000;
    const GAMES: RangeInclusive<u64> = 200..=1_000_000_000;
    const MAX_FOUNDERS: usize = 24;

    /// A run with the default settings and no founders.
    pub fn new(games: u64, seed: u64) -> Self {
        Self { settings: AtlasSettings::default(), games, seed, founders: Vec::new() }
    }

    /// Runs the whole search.
    pub fn run(self, engine: Engine) -> Archive {
        AtlasRun::new(self, Archive::default(), engine).finish()
    }

    /// Refuses a stored archive that a run with this config could not have made.
    pub fn check_archive(&self, archive: &Archive) -> Result<(), ParseError> {
        let Archive { atlas, rounds, progress, extra_games } = archive;
        let fits = |statistics: &Statistics| statistics.is_valid(&self.settings);
        let is_valid = atlas.is_valid::<Self>(|character| character.check().is_ok(), fits)
            && progress.is_valid()
            && (*rounds..=self.games.saturating_add(*extra_games)).contains(&progress.games);
        ensure!(is_valid, "", "its progress does not fit its settings");
        Ok(())
    }
}

impl Link for AtlasConfig {
    const KIND: LinkKind = LinkKind::ATLAS_RUN;

    fn check(&self) -> Result<(), ParseError> {
        check_range("games", self.games, Self::GAMES)?;
        let (count, max) = (self.founders.len(), Self::MAX_FOUNDERS);
        ensure!(count <= max, "like", "an atlas starts from at most {max} characters");
        self.founders.iter().try_for_each(Character::check)?;
        self.settings.check()
    }
}

impl Problem for AtlasConfig {
    type Genome = Character;
    type Statistics = Statistics;
    const CELLS: usize = map::CELLS;

    fn sample(&self, index: usize, random: &mut Random) -> Character {
        let founder = |index: usize| self.founders.get(index % self.founders.len().max(1));
        match founder(index).zip(founder(index + 1)) {
            Some((founder, mate)) => self.settings.bounds.vary(founder, mate, random),
            None => self.settings.bounds.random_character(random),
        }
    }

    fn vary(&self, parent: &Character, mate: &Character, random: &mut Random) -> Character {
        self.settings.bounds.vary(parent, mate, random)
    }

    fn merge(statistics: &mut Statistics, more: &Statistics) {
        statistics.merge(more);
    }

    fn evaluate(&self, statistics: &Statistics) -> Evaluation {
        statistics.evaluation(&self.settings)
    }

    fn cost(&self, samples: u32) -> u64 {
        self.settings.cost(samples)
    }

    fn distance(a: usize, b: usize) -> usize {
        map::steps_between(a, b)
    }
}

/// The job that fills an archive, one round of matches at a time.
pub struct AtlasRun {
    pub config: AtlasConfig,
    pub archive: Archive,
    /// The search as it asked for the matches under way. `archive` keeps its state before that.
    asking: Option<Atlas<Character, Statistics>>,
    tournament: Tournament,
}

impl AtlasRun {
    pub fn new(config: AtlasConfig, archive: Archive, engine: Engine) -> Self {
        let tournament = Tournament::new(config.settings.player, engine, archive.progress);
        let mut run = Self { config, archive, asking: None, tournament };
        run.ask();
        run
    }

    pub fn progress(&self) -> Progress {
        self.tournament.progress()
    }

    /// How many matches the run may play in all.
    pub fn budget(&self) -> u64 {
        self.config.games.saturating_add(self.archive.extra_games)
    }

    pub fn is_finished(&self) -> bool {
        self.asking.is_none()
    }

    fn ask(&mut self) {
        let (budget, Self { config, archive, .. }) = (self.budget(), &*self);
        // Each round has its own generator, so a checkpoint need hold none.
        let run_seed: u64 = Random::seed_from_u64(config.seed).random();
        let mut random = Random::seed_from_u64(run_seed.wrapping_add(archive.rounds));
        let mut atlas = archive.atlas.clone();
        let asked = atlas.ask(config, budget.saturating_sub(archive.progress.games), &mut random);
        let pairings = |(each, matches)| config.settings.pairings(each, random.random(), matches);
        let pairings: Vec<_> = asked.into_iter().flat_map(pairings).collect();
        self.asking = (!pairings.is_empty()).then_some(atlas);
        self.tournament.start(pairings);
    }
}

impl Job for AtlasRun {
    type Output = Archive;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Archive> {
        while let Some(atlas) = &mut self.asking
            && let Some(sums) = self.tournament.advance(keep_going)
        {
            atlas.tell(&self.config, &self.config.settings.statistics(&sums));
            self.archive.atlas = std::mem::take(atlas);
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
