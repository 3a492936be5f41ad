//! What the atlas and the balanced search share: a run that fills a map, one round of matches at a
//! time. Its result is a function of its config.

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use rand::{RngExt, SeedableRng};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::game::{Job, KeepGoing};
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Engine, Progress, Rounds};
use crate::reading::{ParseError, check_range, ensure};
use crate::search::Random;
use crate::share::Link;

const GAMES: RangeInclusive<u64> = 200..=1_000_000_000;
const MAX_FOUNDERS: usize = 24;

/// The config of a search that fills a map, with the search's steps.
pub trait MapSearch {
    /// What a run has found so far, and all that it needs to resume.
    type Archive: Clone + Default + Serialize + DeserializeOwned;
    type Matches: Rounds;
    /// Its name in a journal.
    const NAME: &str;

    fn seed(&self) -> u64;
    /// How many matches a run may play in all.
    fn budget(&self, archive: &Self::Archive) -> u64;
    /// The rounds and the matches that have been played.
    fn played(archive: &Self::Archive) -> (u64, Progress);
    fn confirmed_count(archive: &Self::Archive) -> usize;
    /// Whether a stored archive can go on without a panic.
    fn fits(&self, archive: &Self::Archive) -> bool;

    /// An idle job that plays matches, whose counts start from `progress`.
    fn matches(&self, engine: Engine, progress: Progress) -> Self::Matches;
    /// The next round's matches, at most `left` of them. The search is over when there are none.
    fn ask(
        &self,
        archive: &mut Self::Archive,
        left: u64,
        random: &mut Random,
    ) -> Option<<Self::Matches as Rounds>::Request>;
    /// Ends the round, with the results of the matches that were asked for.
    fn tell(
        &self,
        archive: &mut Self::Archive,
        results: <Self::Matches as Job>::Output,
        progress: Progress,
        random: &mut Random,
    );

    /// Refuses a stored archive that a run with this config could not have made.
    fn check_archive(&self, archive: &Self::Archive) -> Result<(), ParseError> {
        let (rounds, progress) = Self::played(archive);
        let is_valid = self.fits(archive)
            && progress.is_valid()
            && (rounds..=self.budget(archive)).contains(&progress.games);
        ensure!(is_valid, "", "its progress does not fit its settings");
        Ok(())
    }
}

/// Checks a config's budget and the designer's own founders. `search` names it in the error.
pub fn check_start(games: u64, founders: &[Character], search: &str) -> Result<(), ParseError> {
    check_range("games", games, GAMES)?;
    let max = MAX_FOUNDERS;
    ensure!(founders.len() <= max, "like", "{search} starts from at most {max} characters");
    founders.iter().try_for_each(Character::check)
}

/// Words each condition with how many of the nearest misses miss it, and how many of them were
/// tested for it. The most missed comes first.
pub fn report_misses(misses: impl IntoIterator<Item = (String, [usize; 2])>) -> Vec<String> {
    let mut misses: Vec<_> = misses.into_iter().filter(|&(_, [count, _])| count > 0).collect();
    if misses.is_empty() {
        return vec!["there were too few matches to confirm any".to_owned()];
    }
    // One miss in one test says less than many in many.
    misses.sort_by_key(|&(_, [count, tested])| Reverse(10_000 * count / (tested + 1)));
    let report = |(name, [count, tested]): (_, [_; 2])| {
        format!("{name}: missed by {count} of the {tested} nearest")
    };
    misses.into_iter().map(report).collect()
}

/// The job that fills an archive.
pub struct MapRun<S: MapSearch> {
    pub config: S,
    pub archive: S::Archive,
    /// The search as it asked for the matches under way. `archive` keeps its state before that.
    asking: Option<(S::Archive, Random)>,
    matches: S::Matches,
}

impl<S: MapSearch> MapRun<S> {
    pub fn new(config: S, archive: S::Archive, engine: Engine) -> Self {
        let matches = config.matches(engine, S::played(&archive).1);
        let mut run = Self { config, archive, asking: None, matches };
        run.ask();
        run
    }

    pub fn progress(&self) -> Progress {
        self.matches.progress()
    }

    /// How many matches the run may play in all.
    pub fn budget(&self) -> u64 {
        self.config.budget(&self.archive)
    }

    pub fn is_finished(&self) -> bool {
        self.asking.is_none()
    }

    fn ask(&mut self) {
        let (rounds, progress) = S::played(&self.archive);
        // Each round has its own generator, so a checkpoint need hold none.
        let run_seed: u64 = Random::seed_from_u64(self.config.seed()).random();
        let mut random = Random::seed_from_u64(run_seed.wrapping_add(rounds));
        let mut archive = self.archive.clone();
        let left = self.budget().saturating_sub(progress.games);
        let request = self.config.ask(&mut archive, left, &mut random);
        self.asking = request.is_some().then_some((archive, random));
        self.matches.start(request.unwrap_or_default());
    }
}

impl<S: MapSearch> Job for MapRun<S> {
    type Output = S::Archive;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<S::Archive> {
        while let Some((archive, random)) = &mut self.asking
            && let Some(results) = self.matches.advance(keep_going)
        {
            self.config.tell(archive, results, self.matches.progress(), random);
            self.archive = std::mem::take(archive);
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
