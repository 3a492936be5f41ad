//! The experiments of Skjærseth and Vinje (2020) and our own, in units that can be run anywhere
//! and in any order.

use std::collections::{BTreeMap, BTreeSet};

use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use statrs::statistics::Statistics;

use super::atlas::map::cell_of;
use super::atlas::{AtlasConfig, AtlasSettings, roster};
use super::balanced::{self, Moves};
use super::character::{Character, designed};
use super::evolve::{Init, NoveltyRun, NoveltySettings};
use super::measure::{CRITERIA, Candidate, Engine, Evaluator, Measurement};
use super::profile::Profile;
use super::strong::wins_mirror;
use crate::game::Job;
use crate::search::Algorithm;

/// Against four opponents, this makes 2,000 matches.
const CHECKING_REPEATS: u32 = 500;
const NOISE_MEASUREMENTS: usize = 100;
const MIRRORED_CHARACTERS: usize = 20;

/// One of the experiments.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, clap::ValueEnum,
)]
#[serde(rename_all = "lowercase")]
pub enum Experiment {
    /// Skjærseth and Vinje's first: how much a measurement varies, at 1, 10 and 50 repeats
    Noise,
    /// Skjærseth and Vinje's second: FINS and FI2NS, from random and from existing characters
    Novelty,
    /// FINS against the atlas, with every find measured again on 2,000 fresh matches
    Atlas,
    /// The strong player against classic, in mirror matches
    Strong,
    /// How even a roster of eight comes out
    Roster,
    /// The balanced search with classic moves: its finds are assessed again, and a sample is audited; not run by default
    Balanced,
    /// The same with all moves
    #[serde(rename = "balanced-all")]
    BalancedAll,
}

/// Which experiments to run, how often, and from which seed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Design {
    experiments: Vec<Experiment>,
    runs: Option<u32>,
    seed: u64,
}

/// One figure from one run: a row of `observations.csv`.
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

/// One figure over all the runs of a condition: a row of `summary.csv`.
#[derive(Serialize)]
pub struct Summary<'a> {
    pub experiment: Experiment,
    pub condition: &'a str,
    pub step: Option<u32>,
    pub measure: &'a str,
    pub n: usize,
    pub mean: f64,
    pub sd: f64,
    pub least: f64,
    pub most: f64,
}

pub fn summarise(observations: &[Observation]) -> Vec<Summary<'_>> {
    let mut groups: BTreeMap<_, Vec<f64>> = BTreeMap::new();
    // A cell's number is a name, and has no mean.
    for each in observations.iter().filter(|each| each.measure != "held cell") {
        let key = (each.experiment, each.condition.as_str(), each.step, each.measure.as_str());
        groups.entry(key).or_default().push(each.value);
    }
    let summaries = groups.into_iter().map(|((experiment, condition, step, measure), values)| {
        let (n, mean) = (values.len(), (&values).mean());
        let sd = if n > 1 { (&values).std_dev() } else { 0.0 };
        let (least, most) = (Statistics::min(&values), Statistics::max(&values));
        Summary { experiment, condition, step, measure, n, mean, sd, least, most }
    });
    summaries.collect()
}

/// One run of one condition of an experiment: the smallest piece of work.
#[derive(Clone, Copy)]
pub struct Unit {
    experiment: Experiment,
    condition: usize,
    run: u32,
    seed: u64,
}

impl Design {
    /// An empty `only` stands for all experiments but the balanced ones, which are slow.
    pub fn new(only: &[Experiment], runs: Option<u32>, seed: u64) -> Self {
        let all = <Experiment as clap::ValueEnum>::value_variants().iter().copied();
        let slow = [Experiment::Balanced, Experiment::BalancedAll];
        let is_default = |each: &Experiment| only.is_empty() && !slow.contains(each);
        let experiments = all.filter(|each| is_default(each) || only.contains(each)).collect();
        Self { experiments, runs, seed }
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
                Experiment::Balanced | Experiment::BalancedAll => (1, self.runs.unwrap_or(5)),
            };
            for condition in 0..conditions {
                let seed = |run: u32| self.seed.wrapping_add((run - 1).into());
                let unit = |run| Unit { experiment, condition, run, seed: seed(run) };
                units.extend((1..=runs).map(unit));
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
            Experiment::Balanced => self.balanced(Moves::Classic, engine),
            Experiment::BalancedAll => self.balanced(Moves::All, engine),
        }
    }

    fn balanced(self, moves: Moves, engine: Engine) -> Vec<Observation> {
        let condition = if moves == Moves::All { "balanced with all moves" } else { "balanced" };
        self.observe(condition, None, &balanced::experiment::run(moves, self.seed, engine))
    }

    fn observe(
        self,
        condition: &str,
        step: Option<u32>,
        figures: &[(&str, f64)],
    ) -> Vec<Observation> {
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

    /// Measures characters on matches that no search with this seed has played.
    fn measure(self, characters: &[Character], repeats: u32, engine: Engine) -> Vec<Measurement> {
        let first = !self.seed.wrapping_mul(1 << 32).wrapping_add(u64::from(repeats) << 16);
        let candidate =
            |(each, n): (&Character, _)| Candidate::new(each.clone(), first.wrapping_sub(n));
        let candidates = characters.iter().zip(0..).map(candidate).collect();
        Evaluator::new(candidates, repeats, Profile::Classic, engine).finish()
    }

    fn noise(self, engine: Engine) -> Vec<Observation> {
        let character = &designed()[self.condition];
        let copies = vec![character.clone(); NOISE_MEASUREMENTS];
        let mut observations = Vec::new();
        for repeats in [1, 10, 50] {
            for (measurement, run) in self.measure(&copies, repeats, engine).iter().zip(1..) {
                let figures =
                    CRITERIA.map(|each| (each.metric.name(), each.metric.of(&measurement.metrics)));
                let unit = Self { run, ..self };
                observations.extend(unit.observe(&character.name, Some(repeats), &figures));
                observations.extend(unit.observe("pooled", Some(repeats), &figures));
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
        let settings = NoveltySettings { algorithm, init, ..NoveltySettings::DEFAULT };
        let mut run = NoveltyRun::new(settings, self.seed, engine).expect("they are valid");
        let observations = run.generations().flat_map(|each| {
            let figures =
                [("feasible", each.feasible().len() as f64), ("diversity", each.diversity)];
            self.observe(name, Some(each.number), &figures)
        });
        observations.collect()
    }

    /// The confirmed characters of an atlas that may play as many matches as `runs` of FINS.
    fn atlas(self, runs: u64, engine: Engine) -> Vec<(usize, Character)> {
        let games = runs * NoveltySettings::DEFAULT.games();
        AtlasConfig::new(games, self.seed).run(engine).confirmed()
    }

    fn comparison(self, engine: Engine) -> Vec<Observation> {
        let of_atlas = |runs| self.atlas(runs, engine).into_iter().map(|(_, c)| c).collect();
        let (name, found): (_, Vec<Character>) = match self.condition {
            0 => {
                let run = NoveltyRun::new(NoveltySettings::DEFAULT, self.seed, engine);
                let last = run.expect("they are valid").finish();
                ("FINS at 48000", last.feasible().iter().map(|m| m.character.clone()).collect())
            }
            1 => ("atlas at 48000", of_atlas(1)),
            _ => ("atlas at 480000", of_atlas(10)),
        };
        let mut kept = self.measure(&found, CHECKING_REPEATS, engine);
        kept.retain(|measurement| measurement.feasible);
        let cells: BTreeSet<usize> = kept.iter().map(|each| cell_of(&each.style)).collect();
        let counts =
            [("found", found.len()), ("stay feasible", kept.len()), ("cells", cells.len())];
        let counts = counts.into_iter().chain(cells.into_iter().map(|cell| ("held cell", cell)));
        let figures: Vec<_> = counts.map(|(measure, count)| (measure, count as f64)).collect();
        self.observe(name, None, &figures)
    }

    fn strong(self, engine: Engine) -> Vec<Observation> {
        let evolved = roster::farthest_first(self.atlas(1, engine), MIRRORED_CHARACTERS);
        let evolved: Vec<Character> = evolved.into_iter().map(|(_, character)| character).collect();
        let share = |characters: &[Character]| {
            let matches = 2 * MIRRORED_CHARACTERS;
            let wins = |&n: &usize| {
                let seed = (self.seed << 8) + n as u64;
                wins_mirror(&characters[n / 2 % characters.len()], n % 2, seed)
            };
            (0..matches).into_par_iter().filter(wins).count() as f64 / matches as f64
        };
        let groups = [("strong, designed", &designed()[..]), ("strong, evolved", &evolved)];
        let filled = groups.into_iter().filter(|(_, group)| !group.is_empty());
        filled
            .flat_map(|(name, group)| self.observe(name, None, &[("won", share(group))]))
            .collect()
    }

    fn roster(self, engine: Engine) -> Vec<Observation> {
        let (pool, settings) = (self.atlas(1, engine), AtlasSettings::default());
        let Ok(mut job) = roster::roster(pool, 8, settings, self.seed, engine) else {
            return self.observe("roster", None, &[("members feasible", 0.0)]);
        };
        let roster::Roster { measurements, match_ups, .. } = job.finish();
        let shares = match_ups.iter().enumerate().flat_map(|(row, all)| &all[..row]);
        let leads: Vec<f64> = shares.map(|share| share.max(1.0 - share)).collect();
        let figures = [
            ("members feasible", measurements.iter().filter(|each| each.feasible).count() as f64),
            ("worst match-up", leads.iter().copied().fold(0.5, f64::max)),
            ("match-ups within 45-55%", leads.iter().filter(|&&lead| lead <= 0.55).count() as f64),
        ];
        self.observe("roster", None, &figures)
    }
}
