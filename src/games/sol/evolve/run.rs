//! A run of FINS or FI2NS. Its result is a function of its config.

use rand::{RngExt, SeedableRng};
use serde::{Deserialize, Serialize};

use super::settings::{NoveltyConfig, NoveltySettings};
use super::variation::CharacterSpace;
use crate::game::{Job, KeepGoing};
use crate::games::sol::character::{Character, designed};
use crate::games::sol::measure::{
    CRITERIA, Candidate, Engine, Measurement, Pairing, Progress, Sums, Totals, Tournament,
};
use crate::reading::{ParseError, ensure};
use crate::search::{ConstrainedNovelty, Parameters, Random, diversity};
use crate::share::Link;

/// A character of a population, with its measurement.
#[derive(Clone, Debug, PartialEq)]
pub struct Member {
    pub character: Character,
    pub measurement: Measurement,
}

/// A population that has been measured.
#[derive(Clone, Debug, PartialEq)]
pub struct Generation {
    /// Generations count from 1.
    pub number: u32,
    /// The feasible ones first, then the rest from the nearest miss down.
    pub members: Vec<Member>,
    /// The mean distance between two feasible members.
    pub diversity: f64,
}

impl Generation {
    pub fn feasible(&self) -> &[Member] {
        &self.members[..self.members.partition_point(|member| member.measurement.feasible)]
    }
}

/// The size and diversity of a generation's feasible population.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct GenerationStats {
    pub feasible: usize,
    pub diversity: f64,
}

/// The results of a run's matches so far. A run is resumed by breeding again from them, which is
/// quick and gives the same populations.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Log {
    /// By generation, how many criteria each character met.
    met: Vec<Vec<u8>>,
    /// The results of the pairings that the generation under way has finished.
    played: Vec<Sums>,
    progress: Progress,
}

/// The job that evolves a population, one generation at a time.
pub struct NoveltyRun {
    search: ConstrainedNovelty<CharacterSpace>,
    tournament: Tournament,
    match_seeds: Random,
    log: Log,
    pub history: Vec<GenerationStats>,
    /// The generation that the last slice of work finished, if it finished one.
    pub latest: Option<Generation>,
}

impl NoveltyRun {
    pub fn new(settings: NoveltySettings, seed: u64, engine: Engine) -> Result<Self, ParseError> {
        let config = NoveltyConfig { settings, seed, founders: Vec::new() };
        Self::resume(&config, Log::default(), engine)
    }

    /// Goes on from the end of `log`.
    pub fn resume(config: &NoveltyConfig, log: Log, engine: Engine) -> Result<Self, ParseError> {
        config.check()?;
        let &NoveltyConfig { settings, seed, ref founders } = config;
        log.check(&settings)?;
        let mut random = Random::seed_from_u64(seed);
        let match_seeds = Random::seed_from_u64(random.random());
        let space = CharacterSpace { settings };
        let first = space.first_population(founders, &mut random);
        let parameters = Parameters {
            algorithm: settings.algorithm,
            neighbours: settings.neighbours as usize,
            archived: settings.archived as usize,
            offspring_boost: settings.offspring_boost,
        };
        let mut run = Self {
            search: ConstrainedNovelty::new(space, parameters, first, random),
            tournament: Tournament::new(settings.player, engine, log.progress),
            match_seeds,
            log: Log::default(),
            history: Vec::new(),
            latest: None,
        };
        for met in &log.met {
            // Skip the seeds that this generation's matches had.
            for _ in run.search.ask() {
                run.match_seeds.random::<u64>();
            }
            run.finish_generation(met);
        }
        run.log = log;
        run.schedule();
        Ok(run)
    }

    pub fn progress(&self) -> Progress {
        self.tournament.progress()
    }

    pub fn is_finished(&self) -> bool {
        self.history.len() == self.search.space().settings.generations as usize
    }

    /// The log from which an unfinished run can be resumed.
    pub fn log(&self) -> Log {
        let mut log = self.log.clone();
        for sums in self.tournament.finished() {
            log.progress.games += sums.games;
            log.progress.ticks += sums.ticks();
            log.played.push(sums);
        }
        log
    }

    /// Works until a generation is measured, and returns it; or until `keep_going` says no.
    pub fn next_generation(&mut self, keep_going: KeepGoing) -> Option<Generation> {
        if self.is_finished() {
            return None;
        }
        let rest = self.tournament.advance(keep_going)?;
        let sums = [std::mem::take(&mut self.log.played), rest].concat();
        let mut members = members(self.search.ask(), &sums);
        let count_met = |metrics| CRITERIA.iter().filter(|each| each.holds(metrics)).count() as u8;
        let met: Vec<u8> =
            members.iter().map(|each| count_met(&each.measurement.metrics)).collect();
        let GenerationStats { diversity, .. } = self.finish_generation(&met);
        self.log.met.push(met);
        self.log.progress = self.progress();
        if !self.is_finished() {
            self.schedule();
        }
        members.sort_by(|Member { measurement: a, .. }, Member { measurement: b, .. }| {
            let by_shortfall = a.shortfall(0.0).total_cmp(&b.shortfall(0.0));
            b.feasibility.total_cmp(&a.feasibility).then(by_shortfall)
        });
        Some(Generation { number: self.history.len() as u32, members, diversity })
    }

    /// Runs the remaining generations, without pauses.
    pub fn generations(&mut self) -> impl Iterator<Item = Generation> {
        std::iter::from_fn(|| self.next_generation(&|| true))
    }

    fn schedule(&mut self) {
        let repeats = self.search.space().settings.repeats;
        let pairings = pairings(self.search.ask(), repeats, &mut self.match_seeds);
        self.tournament.start(pairings.into_iter().skip(self.log.played.len()).collect());
    }

    fn finish_generation(&mut self, met: &[u8]) -> GenerationStats {
        let scores: Vec<_> = met.iter().map(|&n| f64::from(n) / CRITERIA.len() as f64).collect();
        let scored = self.search.ask().iter().zip(&scores);
        let feasible: Vec<_> = scored.filter(|(_, score)| **score == 1.0).map(|(c, _)| c).collect();
        let diversity = diversity(self.search.space(), feasible.iter().copied());
        let stats = GenerationStats { feasible: feasible.len(), diversity };
        self.history.push(stats);
        if !self.is_finished() {
            self.search.tell(&scores);
        }
        stats
    }
}

impl Job for NoveltyRun {
    /// The last generation.
    type Output = Generation;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Generation> {
        self.latest = self.next_generation(keep_going);
        self.latest.clone().filter(|_| self.is_finished())
    }

    fn done(&self) -> f64 {
        self.progress().games as f64 / self.search.space().settings.games() as f64
    }
}

impl Log {
    fn check(&self, settings: &NoveltySettings) -> Result<(), ParseError> {
        let population = settings.population as usize;
        let fits = self.met.len() < settings.generations as usize
            && self.met.iter().all(|met| met.len() == population)
            && self.progress.is_valid()
            && self.played.iter().all(Sums::is_valid)
            && self.played.len() <= population * designed().len()
            && self.played.iter().all(|sums| sums.games == u64::from(settings.repeats));
        ensure!(fits, "", "its progress does not fit its settings");
        Ok(())
    }
}

/// The matches that measure each character against the designed ones, on a seed of its own.
pub(super) fn pairings(population: &[Character], repeats: u32, seeds: &mut Random) -> Vec<Pairing> {
    let candidates = population.iter().map(|each| Candidate::new(each.clone(), seeds.random()));
    candidates.flat_map(|each| each.pairings(designed(), repeats)).collect()
}

/// Measures each character by the results of those [`pairings`].
pub(super) fn members(population: &[Character], sums: &[Sums]) -> Vec<Member> {
    let member = |(character, sums): (&Character, &[Sums])| Member {
        character: character.clone(),
        measurement: Totals::from(sums).measurement(&CRITERIA),
    };
    population.iter().zip(sums.chunks(designed().len())).map(member).collect()
}
