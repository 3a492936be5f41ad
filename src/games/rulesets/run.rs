//! Evolving games. A run is a function of its brief.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use rand::{RngExt, SeedableRng};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::archive::Archive;
use super::spec::{Controller, Figures, published};
use super::{Genre, Ruleset};
use crate::game::{Job, KeepGoing};
use crate::reading::{ParseError, check_range};
use crate::search::lineages::{Lineages, Survival};
use crate::search::ranking::{front_numbers, rank_sums};
use crate::search::{Random, best_first};

const PARENTS: usize = 10;
/// For what is reported: plays that had no part in choosing it.
pub const FRESH_PLAYS: u32 = 200;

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
    pub const USUAL_GENERATIONS: u32 = 100;
    const GENERATIONS: RangeInclusive<u32> = 1..=10_000;

    pub fn usual(game: Genre, seed: u64) -> Self {
        Self {
            game,
            objective: "combined".into(),
            controller: Controller::Rules,
            generations: Self::USUAL_GENERATIONS,
            seed,
        }
    }

    pub fn check(&self) -> Result<(), ParseError> {
        check_range("generations", self.generations, Self::GENERATIONS)?;
        self.survival().map(drop)
    }

    fn survival(&self) -> Result<Survival, ParseError> {
        let metrics = &self.game.spec().figure_names()[..4];
        let objective = self.objective.to_lowercase();
        match (objective.as_str(), self.game) {
            ("combined", Genre::Board) => Ok(Survival::Ratios),
            ("combined", Genre::Chase) => Ok(Survival::Ranks),
            ("pareto", _) => Ok(Survival::Fronts),
            (name, _) => {
                metrics.iter().position(|&metric| metric == name).map(Survival::Score).ok_or_else(
                    || {
                        ParseError::new(
                            "objective",
                            format!("must be one of combined, pareto, {}", metrics.join(", ")),
                        )
                    },
                )
            }
        }
    }
}

/// A game with its figures.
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
    fn new(ruleset: &Ruleset, figures: &Figures) -> Self {
        let metrics = ruleset.spec().figure_names().into_iter().zip(*figures).collect();
        Self { ruleset: ruleset.clone(), metrics, flags: Vec::new(), showcased: false }
    }

    pub fn of(ruleset: &Ruleset, controller: Controller, plays: u32, seed: u64) -> Self {
        let (kind, genes) = (ruleset.spec(), &ruleset.genes);
        Self {
            flags: kind.flags(genes),
            ..Self::new(ruleset, &kind.measure(genes, controller, plays, seed))
        }
    }

    pub fn figures(&self) -> Figures {
        self.ruleset.spec().figure_names().map(|name| self.metrics[name])
    }
}

pub struct Run {
    pub settings: RunSettings,
    survival: Survival,
    search: Lineages<Ruleset, Figures>,
    archive: Archive,
    random: Random,
    /// A seed for each game that is asked about, and its figures once it is measured.
    pending: Vec<(u64, Option<Figures>)>,
    /// After the first parents, and then each generation: the parents' means, and how many are new.
    pub history: Vec<([f64; 4], usize)>,
}

impl Run {
    pub fn new(settings: RunSettings) -> Result<Self, ParseError> {
        settings.check()?;
        let (survival, mut random) = (settings.survival()?, Random::seed_from_u64(settings.seed));
        let founders = (0..PARENTS).map(|_| Ruleset::random(settings.game, &mut random)).collect();
        let search = Lineages::new(founders, survival);
        Ok(Self {
            settings,
            survival,
            search,
            archive: Archive::default(),
            random,
            pending: Vec::new(),
            history: Vec::new(),
        })
    }

    pub fn is_finished(&self) -> bool {
        self.history.len() > self.settings.generations as usize
    }

    fn tell(&mut self, measured: Vec<Figures>) {
        self.search
            .ask()
            .iter()
            .zip(&measured)
            .for_each(|(ruleset, figures)| self.archive.offer(ruleset, figures));
        let survivors =
            self.search.tell(measured, published, |parent| parent.mutated(&mut self.random));
        let mean = |axis: usize| {
            self.search.parents.iter().map(|(_, figures)| figures[axis]).sum::<f64>()
                / PARENTS as f64
        };
        self.history.push((std::array::from_fn(mean), survivors));
        self.pending.clear();
    }

    /// Its best so far, by the figures that they were chosen on.
    pub fn standings(&self) -> Vec<EvaluatedRuleset> {
        if self.survival == Survival::Ratios {
            let showcased = self.archive.showcased();
            let assess = |(ruleset, figures): &(Ruleset, Figures)| EvaluatedRuleset {
                showcased: showcased.contains(&ruleset),
                ..EvaluatedRuleset::new(ruleset, figures)
            };
            return self.archive.games().into_iter().map(assess).collect();
        }
        let mut games: Vec<EvaluatedRuleset> = Vec::new();
        for (ruleset, figures) in &self.search.parents {
            if games.iter().all(|other| other.ruleset != *ruleset) {
                games.push(EvaluatedRuleset::new(ruleset, figures));
            }
        }
        games
    }

    /// The same on fresh plays, the best first. Of a Pareto search, those that are still on the front.
    pub fn results(&self) -> Vec<EvaluatedRuleset> {
        let again = |old: &EvaluatedRuleset| EvaluatedRuleset {
            showcased: old.showcased,
            ..EvaluatedRuleset::of(
                &old.ruleset,
                self.settings.controller,
                FRESH_PLAYS,
                !self.settings.seed,
            )
        };
        let games: Vec<EvaluatedRuleset> =
            self.standings().par_iter().with_max_len(1).map(again).collect();
        let scores: Vec<[f64; 4]> = games.iter().map(|game| published(&game.figures())).collect();
        let worths = match self.survival {
            Survival::Score(axis) => scores.iter().map(|each| each[axis]).collect(),
            _ => rank_sums(&scores),
        };
        let fronts = front_numbers(&scores);
        let is_shown = |&index: &usize| self.survival != Survival::Fronts || fronts[index] == 0;
        best_first(&worths).into_iter().filter(is_shown).map(|index| games[index].clone()).collect()
    }
}

impl Job for Run {
    /// The [`Run::results`].
    type Output = Vec<EvaluatedRuleset>;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Self::Output> {
        // Measuring the results again is slow, so it has a slice of its own.
        if self.is_finished() {
            return Some(self.results());
        }
        let kind = self.settings.game.spec();
        while !self.is_finished() {
            let asked = self.search.ask();
            self.pending.resize_with(asked.len(), || (self.random.random(), None));
            let open: Vec<_> = asked
                .iter()
                .zip(&mut self.pending)
                .filter(|(_, (_, figures))| figures.is_none())
                .collect();
            open.into_par_iter().with_max_len(1).enumerate().for_each(
                |(place, (ruleset, (seed, figures)))| {
                    // The first is done however late it is, so that every call gets somewhere.
                    if place == 0 || keep_going() {
                        *figures = Some(kind.measure(
                            &ruleset.genes,
                            self.settings.controller,
                            kind.usual_plays(),
                            *seed,
                        ));
                    }
                },
            );
            if let Some(measured) = self.pending.iter().map(|&(_, figures)| figures).collect() {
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
