//! The thesis's experiments and ours, in units that can be run anywhere and in any order.

use std::collections::HashSet;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::atlas::map::cell_of;
use super::atlas::{AtlasConfig, AtlasSettings, roster};
use super::character::{Character, designed};
use super::evolve::{Init, NoveltyRun, NoveltySettings};
use super::measure::{CRITERIA, Candidate, Engine, Evaluator, Measurement};
use super::strong::wins_mirror;
use super::tactics::Profile;
use crate::game::Job;
use crate::search::Algorithm;

/// 2,000 matches.
const CHECKING_REPEATS: u32 = 500;
const MEASUREMENTS: u32 = 100;
const MIRRORED_CHARACTERS: usize = 20;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, clap::ValueEnum,
)]
#[serde(rename_all = "lowercase")]
pub enum Experiment {
    /// The thesis's first: how much a measurement varies, at 1, 10 and 50 repeats
    Noise,
    /// The thesis's second: FINS and FI2NS, from random and from existing characters
    Novelty,
    /// FINS against the atlas, with every find measured again on 2,000 fresh matches
    Atlas,
    /// The strong player against classic, in mirror matches
    Strong,
    /// How even a roster of eight comes out
    Roster,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Design {
    experiments: Vec<Experiment>,
    runs: Option<u32>,
    seed: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Observation {
    pub experiment: Experiment,
    pub condition: String,
    pub run: u32,
    /// The repeats, or the generation.
    pub step: Option<u32>,
    pub measure: String,
    pub value: f64,
}

#[derive(Clone, Copy)]
pub struct Unit {
    experiment: Experiment,
    condition: usize,
    run: u32,
    seed: u64,
}

impl Design {
    /// With all experiments, if none is named.
    pub fn new(only: &[Experiment], runs: Option<u32>, seed: u64) -> Self {
        let all = <Experiment as clap::ValueEnum>::value_variants().iter().copied();
        Self {
            experiments: all.filter(|each| only.is_empty() || only.contains(each)).collect(),
            runs,
            seed,
        }
    }

    pub fn is_valid(&self) -> bool {
        *self == Self::new(&self.experiments, self.runs.map(|runs| runs.min(1000)), self.seed)
    }

    pub fn units(&self) -> Vec<Unit> {
        let mut units = Vec::new();
        for &experiment in &self.experiments {
            let (conditions, runs) = match experiment {
                Experiment::Noise => (designed().len(), 1),
                Experiment::Novelty => (4, self.runs.unwrap_or(20)),
                Experiment::Atlas => (3, self.runs.unwrap_or(10)),
                Experiment::Strong | Experiment::Roster => (1, self.runs.unwrap_or(10)),
            };
            for (condition, run) in
                (0..conditions).flat_map(|condition| (1..=runs).map(move |run| (condition, run)))
            {
                units.push(Unit {
                    experiment,
                    condition,
                    run,
                    seed: self.seed.wrapping_add((run - 1).into()),
                });
            }
        }
        units
    }
}

impl Unit {
    pub fn run(self, engine: Engine) -> Vec<Observation> {
        match self.experiment {
            Experiment::Noise => self.noise(engine),
            Experiment::Novelty => self.novelty(engine),
            Experiment::Atlas => self.comparison(engine),
            Experiment::Strong => self.strong(engine),
            Experiment::Roster => self.roster(engine),
        }
    }

    fn note(self, condition: &str, step: Option<u32>, figures: &[(&str, f64)]) -> Vec<Observation> {
        let observation = |&(measure, value): &(&str, f64)| Observation {
            experiment: self.experiment,
            condition: condition.to_owned(),
            run: self.run,
            step,
            measure: measure.to_owned(),
            // Few enough digits to come back from a shard's JSON to the bit.
            value: (value * 1e6).round() / 1e6,
        };
        figures.iter().map(observation).collect()
    }

    /// On matches that no search with this seed has played.
    fn measure(self, characters: &[Character], repeats: u32, engine: Engine) -> Vec<Measurement> {
        let first = !self.seed.wrapping_mul(1 << 32).wrapping_add(u64::from(repeats) << 16);
        let candidates = characters
            .iter()
            .zip(0..)
            .map(|(each, n)| Candidate::new(each.clone(), first.wrapping_sub(n)));
        Evaluator::new(candidates.collect(), repeats, Profile::Classic, engine).finish()
    }

    fn noise(self, engine: Engine) -> Vec<Observation> {
        let character = &designed()[self.condition];
        let copies = vec![character.clone(); MEASUREMENTS as usize];
        let mut observations = Vec::new();
        for repeats in [1, 10, 50] {
            for (measurement, run) in self.measure(&copies, repeats, engine).iter().zip(1..) {
                let figures =
                    CRITERIA.map(|each| (each.metric.name(), each.metric.of(&measurement.metrics)));
                for condition in [character.name.as_str(), "pooled"] {
                    observations.extend(Self { run, ..self }.note(
                        condition,
                        Some(repeats),
                        &figures,
                    ));
                }
            }
        }
        observations
    }

    fn novelty(self, engine: Engine) -> Vec<Observation> {
        let (name, algorithm, init) = [
            ("FINS from random", Algorithm::Fins, Init::Random),
            ("FINS from existing", Algorithm::Fins, Init::Existing),
            ("FI2NS from random", Algorithm::Fi2ns, Init::Random),
            ("FI2NS from existing", Algorithm::Fi2ns, Init::Existing),
        ][self.condition];
        let mut run = NoveltyRun::new(
            NoveltySettings { algorithm, init, ..NoveltySettings::DEFAULT },
            self.seed,
            engine,
        )
        .expect("they are valid");
        let generations = run.generations().flat_map(|each| {
            self.note(
                name,
                Some(each.number),
                &[("feasible", each.feasible().len() as f64), ("diversity", each.diversity)],
            )
        });
        generations.collect()
    }

    fn atlas(self, games: u64, engine: Engine) -> Vec<(usize, Character)> {
        let config = AtlasConfig {
            settings: AtlasSettings::default(),
            games,
            seed: self.seed,
            founders: Vec::new(),
        };
        config.run(engine).holders()
    }

    fn comparison(self, engine: Engine) -> Vec<Observation> {
        let games = NoveltySettings::DEFAULT.games();
        let of_atlas =
            |games| self.atlas(games, engine).into_iter().map(|(_, character)| character).collect();
        let (name, found): (_, Vec<Character>) = match self.condition {
            0 => {
                let mut run = NoveltyRun::new(NoveltySettings::DEFAULT, self.seed, engine)
                    .expect("they are valid");
                let last = run.generations().last().expect("a run has a generation");
                (
                    "FINS at 48000",
                    last.feasible().iter().map(|member| member.character.clone()).collect(),
                )
            }
            1 => ("atlas at 48000", of_atlas(games)),
            _ => ("atlas at 480000", of_atlas(10 * games)),
        };
        let mut kept = self.measure(&found, CHECKING_REPEATS, engine);
        kept.retain(|measurement| measurement.feasible);
        let cells: HashSet<usize> =
            kept.iter().map(|measurement| cell_of(&measurement.style)).collect();
        let counts =
            [("found", found.len()), ("stay feasible", kept.len()), ("cells", cells.len())];
        let mut observations =
            self.note(name, None, &counts.map(|(measure, count)| (measure, count as f64)));
        let mut held: Vec<usize> = cells.into_iter().collect();
        held.sort_unstable();
        observations.extend(self.note(
            name,
            None,
            &held.into_iter().map(|cell| ("held cell", cell as f64)).collect::<Vec<_>>(),
        ));
        observations
    }

    fn strong(self, engine: Engine) -> Vec<Observation> {
        let evolved = roster::most_unlike(
            self.atlas(NoveltySettings::DEFAULT.games(), engine),
            MIRRORED_CHARACTERS,
        );
        let evolved: Vec<Character> = evolved.into_iter().map(|(_, character)| character).collect();
        let share = |characters: &[Character]| {
            let matches = 2 * MIRRORED_CHARACTERS;
            let wins = |&n: &usize| {
                wins_mirror(
                    &characters[n / 2 % characters.len()],
                    n % 2,
                    (self.seed << 8) + n as u64,
                )
            };
            (0..matches).into_par_iter().filter(wins).count() as f64 / matches as f64
        };
        let groups = [("strong, designed", &designed()[..]), ("strong, evolved", &evolved)];
        let filled = groups.into_iter().filter(|(_, characters)| !characters.is_empty());
        filled
            .flat_map(|(name, characters)| self.note(name, None, &[("won", share(characters))]))
            .collect()
    }

    fn roster(self, engine: Engine) -> Vec<Observation> {
        let pool = self.atlas(NoveltySettings::DEFAULT.games(), engine);
        let made = roster::roster(pool, 8, AtlasSettings::default(), self.seed, engine)
            .ok()
            .map(|mut task| task.finish());
        let Some(made) = made else {
            return self.note("roster", None, &[("members feasible", 0.0)]);
        };
        let leads: Vec<f64> = made
            .match_ups
            .iter()
            .enumerate()
            .flat_map(|(row, all)| &all[..row])
            .map(|share| share.max(1.0 - share))
            .collect();
        let figures = [
            (
                "members feasible",
                made.measurements.iter().filter(|each| each.feasible).count() as f64,
            ),
            ("worst match-up", leads.iter().copied().fold(0.5, f64::max)),
            ("match-ups within 45-55%", leads.iter().filter(|&&lead| lead <= 0.55).count() as f64),
        ];
        self.note("roster", None, &figures)
    }
}
