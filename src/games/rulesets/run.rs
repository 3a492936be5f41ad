//! Evolving games. A run is a function of its settings.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use rand::{RngExt, SeedableRng};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::archive::{Archive, distinct};
use super::spec::{Controller, Metrics, published};
use super::{Genre, Ruleset};
use crate::game::{Job, KeepGoing};
use crate::reading::{ParseError, bail, check_range};
use crate::search::lineages::{Lineages, Survival};
use crate::search::ranking::{front_numbers, rank_sums};
use crate::search::{Random, best_first};

const PARENTS: usize = 10;
/// Reported metrics are means over this many plays, none of which the search has seen.
pub const FRESH_PLAYS: u32 = 200;

/// What a run evolves, and for how long.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct RunSettings {
    pub game: Genre,
    /// `combined`, `pareto`, or a published metric's name.
    pub objective: String,
    pub controller: Controller,
    pub generations: u32,
    #[serde(with = "crate::reading::digits")]
    #[cfg_attr(feature = "web-arcade", tsify(type = "string"))]
    pub seed: u64,
}

impl RunSettings {
    pub const DEFAULT_GENERATIONS: u32 = 100;
    const GENERATIONS: RangeInclusive<u32> = 1..=10_000;

    /// The default settings, which are the published ones.
    pub fn new(game: Genre, seed: u64) -> Self {
        let (controller, generations) = (Controller::Rules, Self::DEFAULT_GENERATIONS);
        Self { game, objective: "combined".into(), controller, generations, seed }
    }

    pub fn check(&self) -> Result<(), ParseError> {
        check_range("generations", self.generations, Self::GENERATIONS)?;
        self.survival().map(drop)
    }

    fn survival(&self) -> Result<Survival, ParseError> {
        let metrics = &self.game.spec().metric_names()[..4];
        let objective = self.objective.to_lowercase();
        let metric = metrics.iter().position(|&metric| metric == objective);
        match (objective.as_str(), self.game, metric) {
            ("combined", Genre::Board, _) => Ok(Survival::Ratios),
            ("combined", Genre::Chase, _) => Ok(Survival::Ranks),
            ("pareto", ..) => Ok(Survival::Fronts),
            (.., Some(axis)) => Ok(Survival::Score(axis)),
            _ => bail!("objective", "must be one of combined, pareto, {}", metrics.join(", ")),
        }
    }
}

/// A game with its metrics, and with any reasons why it may not be worth playing.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct EvaluatedRuleset {
    #[serde(flatten)]
    pub ruleset: Ruleset,
    pub metrics: BTreeMap<&'static str, f64>,
    pub flags: Vec<String>,
    /// One of the three most unlike in a board run's archive.
    pub showcased: bool,
}

impl EvaluatedRuleset {
    fn new(ruleset: &Ruleset, metrics: &Metrics) -> Self {
        let metrics = ruleset.spec().metric_names().into_iter().zip(*metrics).collect();
        Self { ruleset: ruleset.clone(), metrics, flags: Vec::new(), showcased: false }
    }

    pub fn of(ruleset: &Ruleset, controller: Controller, plays: u32, seed: u64) -> Self {
        let metrics = ruleset.spec().measure(&ruleset.genes, controller, plays, seed);
        Self { flags: ruleset.spec().flags(&ruleset.genes), ..Self::new(ruleset, &metrics) }
    }

    pub fn values(&self) -> Metrics {
        self.ruleset.spec().metric_names().map(|name| self.metrics[name])
    }
}

/// A search for games, as a job that can be paused after any one game is measured.
pub struct Run {
    pub settings: RunSettings,
    survival: Survival,
    search: Lineages<Ruleset, Metrics>,
    archive: Archive,
    random: Random,
    /// A seed for each game of this generation, and its metrics once it is measured.
    pending: Vec<(u64, Option<Metrics>)>,
    /// For the first parents and then each generation: the parents' means, and how many are new.
    pub history: Vec<([f64; 4], usize)>,
}

impl Run {
    pub fn new(settings: RunSettings) -> Result<Self, ParseError> {
        settings.check()?;
        let (survival, mut random) = (settings.survival()?, Random::seed_from_u64(settings.seed));
        let founders = (0..PARENTS).map(|_| Ruleset::random(settings.game, &mut random)).collect();
        let search = Lineages::new(founders, survival);
        let (archive, pending, history) = Default::default();
        Ok(Self { settings, survival, search, archive, random, pending, history })
    }

    pub fn is_finished(&self) -> bool {
        self.history.len() > self.settings.generations as usize
    }

    fn tell(&mut self, measured: Vec<Metrics>) {
        for (ruleset, metrics) in self.search.ask().iter().zip(&measured) {
            self.archive.offer(ruleset, metrics);
        }
        let survivors =
            self.search.tell(measured, published, |game| game.mutated(&mut self.random));
        let parents = &self.search.parents;
        let values = |axis: usize| parents.iter().map(move |(_, metrics)| metrics[axis]);
        let mean = |axis| values(axis).sum::<f64>() / PARENTS as f64;
        self.history.push((std::array::from_fn(mean), survivors));
        self.pending.clear();
    }

    /// The best games so far, with the metrics that they were selected by.
    pub fn best_so_far(&self) -> Vec<EvaluatedRuleset> {
        if self.survival == Survival::Ratios {
            let showcased = self.archive.showcased();
            let evaluate = |(ruleset, metrics): &(Ruleset, Metrics)| EvaluatedRuleset {
                showcased: showcased.contains(&ruleset),
                ..EvaluatedRuleset::new(ruleset, metrics)
            };
            return self.archive.games().into_iter().map(evaluate).collect();
        }
        let parents = distinct(&self.search.parents).into_iter();
        parents.map(|(ruleset, metrics)| EvaluatedRuleset::new(ruleset, metrics)).collect()
    }

    /// The best games, ranked on fresh plays. A Pareto search keeps those still on the front.
    fn results(&self) -> Vec<EvaluatedRuleset> {
        let RunSettings { controller, seed, .. } = self.settings;
        let again = |old: &EvaluatedRuleset| EvaluatedRuleset {
            showcased: old.showcased,
            ..EvaluatedRuleset::of(&old.ruleset, controller, FRESH_PLAYS, !seed)
        };
        let games: Vec<_> = self.best_so_far().par_iter().with_max_len(1).map(again).collect();
        let scores: Vec<[f64; 4]> = games.iter().map(|game| published(&game.values())).collect();
        let fitnesses = match self.survival {
            Survival::Score(axis) => scores.iter().map(|each| each[axis]).collect(),
            _ => rank_sums(&scores),
        };
        let fronts = front_numbers(&scores);
        let is_shown = |&index: &usize| self.survival != Survival::Fronts || fronts[index] == 0;
        let shown = best_first(&fitnesses).into_iter().filter(is_shown);
        shown.map(|index| games[index].clone()).collect()
    }
}

impl Job for Run {
    type Output = Vec<EvaluatedRuleset>;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Self::Output> {
        // Measuring the results again is slow, so it has a slice of its own.
        if self.is_finished() {
            return Some(self.results());
        }
        let (spec, controller) = (self.settings.game.spec(), self.settings.controller);
        let plays = spec.default_plays();
        while !self.is_finished() {
            let asked = self.search.ask();
            self.pending.resize_with(asked.len(), || (self.random.random(), None));
            let games = asked.iter().zip(&mut self.pending);
            let open: Vec<_> = games.filter(|(_, (_, metrics))| metrics.is_none()).collect();
            let open = open.into_par_iter().with_max_len(1).enumerate();
            open.for_each(|(place, (ruleset, (seed, metrics)))| {
                // The first is done even if time is up, so that every slice makes progress.
                if place == 0 || keep_going() {
                    *metrics = Some(spec.measure(&ruleset.genes, controller, plays, *seed));
                }
            });
            if let Some(measured) = self.pending.iter().map(|&(_, metrics)| metrics).collect() {
                self.tell(measured);
            }
            if !keep_going() {
                break;
            }
        }
        None
    }

    fn done(&self) -> f64 {
        self.history.len() as f64 / f64::from(self.settings.generations + 1)
    }
}
