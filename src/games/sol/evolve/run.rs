//! A run: the search asks, the matches answer. It is a function of its settings and seed.

use rand::{RngExt, SeedableRng};
use serde::{Deserialize, Serialize};

use super::settings::{NoveltyConfig, NoveltySettings};
use super::variation::Characters;
use crate::game::{Job, KeepGoing};
use crate::games::sol::character::{Character, designed};
use crate::games::sol::measure::{
    CRITERIA, Candidate, Engine, Measurement, Progress, Sums, Totals, Tournament,
};
use crate::reading::ParseError;
use crate::search::{ConstrainedNovelty, Parameters, Random, diversity};
use crate::share::Link;

#[derive(Clone, Debug, PartialEq)]
pub struct Member {
    pub character: Character,
    pub measurement: Measurement,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Generation {
    /// From 1.
    pub number: u32,
    /// The feasible ones first, then the rest from the nearest miss down.
    pub members: Vec<Member>,
    /// Of the feasible members.
    pub diversity: f64,
}

impl Generation {
    pub fn feasible(&self) -> &[Member] {
        &self.members[..self.members.partition_point(|member| member.measurement.feasible)]
    }
}

/// A generation in brief.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct GenerationStats {
    pub feasible: usize,
    pub diversity: f64,
}

/// All that the matches have told a run so far. Breeding again from this is quick, and gives the
/// same populations.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Log {
    /// By generation, how many criteria each character met.
    met: Vec<Vec<u8>>,
    /// The first pairings of the generation under way.
    played: Vec<Sums>,
    /// Of all that.
    progress: Progress,
}

pub struct NoveltyRun {
    search: ConstrainedNovelty<Characters>,
    tournament: Tournament,
    match_seeds: Random,
    log: Log,
    pub history: Vec<GenerationStats>,
    /// The generation that the last slice of work finished, if it finished one.
    pub latest: Option<Generation>,
}

impl NoveltyRun {
    pub fn new(settings: NoveltySettings, seed: u64, engine: Engine) -> Result<Self, ParseError> {
        Self::resume(
            &NoveltyConfig { settings, seed, founders: Vec::new() },
            Log::default(),
            engine,
        )
    }

    /// Goes on from the end of `log`.
    pub fn resume(config: &NoveltyConfig, log: Log, engine: Engine) -> Result<Self, ParseError> {
        config.check()?;
        let &NoveltyConfig { settings, seed, ref founders } = config;
        log.check(&settings)?;
        let mut random = Random::seed_from_u64(seed);
        let match_seeds = Random::seed_from_u64(random.random());
        let space = Characters { settings };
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
            candidates(run.search.ask(), &mut run.match_seeds);
            run.close_generation(met);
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

    /// To resume an unfinished run from.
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
        let member = |(character, sums): (&Character, &[Sums])| Member {
            character: character.clone(),
            measurement: Totals::from(sums).measurement(&CRITERIA),
        };
        let mut members: Vec<Member> =
            self.search.ask().iter().zip(sums.chunks(designed().len())).map(member).collect();
        let count_met = |member: &Member| {
            CRITERIA.iter().filter(|c| c.holds(&member.measurement.metrics)).count() as u8
        };
        let met: Vec<u8> = members.iter().map(count_met).collect();
        let GenerationStats { diversity, .. } = self.close_generation(&met);
        self.log.met.push(met);
        self.log.progress = self.progress();
        if !self.is_finished() {
            self.schedule();
        }
        members.sort_by(|Member { measurement: a, .. }, Member { measurement: b, .. }| {
            b.feasibility
                .total_cmp(&a.feasibility)
                .then(a.shortfall(0.0).total_cmp(&b.shortfall(0.0)))
        });
        Some(Generation { number: self.history.len() as u32, members, diversity })
    }

    /// The generations that are still to come, unpaused.
    pub fn generations(&mut self) -> impl Iterator<Item = Generation> {
        std::iter::from_fn(|| self.next_generation(&|| true))
    }

    fn schedule(&mut self) {
        let repeats = self.search.space().settings.repeats;
        let candidates = candidates(self.search.ask(), &mut self.match_seeds);
        let pairings = candidates.iter().flat_map(|each| each.pairings(designed(), repeats));
        self.tournament.start(pairings.skip(self.log.played.len()).collect());
    }

    fn close_generation(&mut self, met: &[u8]) -> GenerationStats {
        let scores: Vec<f64> =
            met.iter().map(|&met| f64::from(met) / CRITERIA.len() as f64).collect();
        let scored = self.search.ask().iter().zip(&scores);
        let feasible: Vec<&Character> =
            scored.filter(|(_, score)| **score == 1.0).map(|(c, _)| c).collect();
        let stats = GenerationStats {
            feasible: feasible.len(),
            diversity: diversity(self.search.space(), feasible),
        };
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
        if fits {
            Ok(())
        } else {
            Err(ParseError::new("", "its progress does not fit its settings"))
        }
    }
}

pub(super) fn candidates(population: &[Character], seeds: &mut Random) -> Vec<Candidate> {
    population.iter().map(|character| Candidate::new(character.clone(), seeds.random())).collect()
}
