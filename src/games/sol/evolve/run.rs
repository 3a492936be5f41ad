//! A run: the search asks, the matches answer. It is a function of its settings and seed.

use rand::{RngExt, SeedableRng};

use super::settings::Settings;
use super::variation::Characters;
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Candidate, Engine, Evaluation, KeepGoing, Measurement, Progress};
use crate::reading::Fault;
use crate::search::{ConstrainedNovelty, Parameters, Random, diversity};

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

pub struct Run {
    search: ConstrainedNovelty<Characters>,
    evaluation: Evaluation,
    match_seeds: Random,
    generations_done: u32,
}

impl Run {
    pub fn new(settings: Settings, seed: u64, engine: Engine) -> Result<Self, Fault> {
        Self::founded(&[], settings, seed, engine)
    }

    /// With any `founders`, the first population is they and their mutants, whatever `init` says.
    pub fn founded(
        founders: &[Character],
        settings: Settings,
        seed: u64,
        engine: Engine,
    ) -> Result<Self, Fault> {
        settings.check()?;
        settings.check_founders(founders.len())?;
        let mut random = Random::seed_from_u64(seed);
        let mut match_seeds = Random::seed_from_u64(random.random());
        let space = Characters { settings };
        let first = space.first_population(founders, &mut random);
        let candidates = candidates(&first, &mut match_seeds);
        let parameters = Parameters {
            algorithm: settings.algorithm,
            neighbours: settings.neighbours as usize,
            archived: settings.archived as usize,
            offspring_boost: settings.offspring_boost,
        };
        Ok(Self {
            search: ConstrainedNovelty::new(space, parameters, first, random),
            evaluation: Evaluation::new(candidates, settings.repeats, settings.player, engine),
            match_seeds,
            generations_done: 0,
        })
    }

    pub fn progress(&self) -> Progress {
        self.evaluation.progress()
    }

    pub fn is_finished(&self) -> bool {
        self.generations_done == self.search.space().settings.generations
    }

    /// Works until a generation is measured, and returns it; or until `keep_going` says no.
    pub fn advance(&mut self, keep_going: KeepGoing) -> Option<Generation> {
        if self.is_finished() {
            return None;
        }
        let measurements = self.evaluation.advance(keep_going)?;
        self.generations_done += 1;
        let generation = self.summarise(&measurements);
        if !self.is_finished() {
            self.search.tell(&measurements.iter().map(|m| m.feasibility).collect::<Vec<_>>());
            self.evaluation.follow_with(candidates(self.search.ask(), &mut self.match_seeds));
        }
        Some(generation)
    }

    /// The generations that are still to come, unpaused.
    pub fn generations(&mut self) -> impl Iterator<Item = Generation> {
        std::iter::from_fn(|| self.advance(&|| true))
    }

    fn summarise(&self, measurements: &[Measurement]) -> Generation {
        let measured = self.search.ask().iter().cloned().zip(measurements.iter().copied());
        let mut members: Vec<Member> =
            measured.map(|(character, measurement)| Member { character, measurement }).collect();
        members.sort_by(|Member { measurement: a, .. }, Member { measurement: b, .. }| {
            b.feasibility
                .total_cmp(&a.feasibility)
                .then(a.shortfall(0.0).total_cmp(&b.shortfall(0.0)))
        });
        let feasible = members.iter().filter(|member| member.measurement.feasible);
        let diversity = diversity(self.search.space(), feasible.map(|member| &member.character));
        Generation { number: self.generations_done, members, diversity }
    }
}

pub(super) fn candidates(population: &[Character], seeds: &mut Random) -> Vec<Candidate> {
    population.iter().map(|character| Candidate::new(character.clone(), seeds.random())).collect()
}
