//! Training networks on a game, and the learnability test: how long until they have learnt it.

use rand::{RngExt, SeedableRng};
use serde::Serialize;

use super::network::{Network, NetworkConfig};
use crate::game::{Job, KeepGoing};
use crate::search::Random;
use crate::search::lineages::{Lineages, Survival};

const PARENTS: usize = 10;

/// What learning means for one game.
pub trait LearningTask: Send + Sync {
    fn config(&self) -> &'static NetworkConfig;
    fn max_generations(&self) -> usize;
    /// Each network's fitness, of which higher is better.
    fn fitnesses(&self, population: &[Network], seed: u64) -> Vec<f64>;
    /// A generation's point on the learning curve, from its best network and that one's fitness.
    fn progress(&self, best: &Network, fitness: f64, seed: u64) -> f64;
    /// Whether the population passes Halim and Baig's test of having learnt the game.
    fn is_learnt(&self, networks: &[Network], fitnesses: &[f64], curve: &[f64], seed: u64) -> bool;
}

/// The result of the learnability test: a learning curve, with a point for each generation.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Learnability {
    pub curve: Vec<f64>,
    /// The generation in which the published test was first passed.
    pub learnt: Option<usize>,
    pub finished: bool,
}

/// Evolves networks to play one game.
pub struct Trainer {
    task: Box<dyn LearningTask>,
    search: Lineages<Network, f64>,
    random: Random,
    pub learnability: Learnability,
}

impl Trainer {
    /// A flat start passes the test at once, so the curve goes on at least this far to show that.
    const MIN_GENERATIONS: usize = 30;

    pub fn new(task: Box<dyn LearningTask>, seed: u64) -> Self {
        let mut random = Random::seed_from_u64(seed);
        let founders = (0..PARENTS).map(|_| Network::random(task.config(), &mut random)).collect();
        let search = Lineages::new(founders, Survival::Score(0));
        let mut trainer = Self { task, search, random, learnability: Learnability::default() };
        // The founders are ranked in the first generation, together with their children.
        trainer.tell(vec![0.0; PARENTS]);
        trainer
    }

    pub fn best(&self) -> &Network {
        &self.search.parents[0].0
    }

    pub fn train(&mut self) {
        let fitnesses = self.task.fitnesses(self.search.ask(), self.random.random());
        self.tell(fitnesses);
    }

    fn tell(&mut self, fitnesses: Vec<f64>) {
        let mutate = |parent: &Network| parent.mutated(&mut self.random);
        self.search.tell(fitnesses, |&fitness| [fitness], mutate);
    }
}

impl Job for Trainer {
    type Output = Learnability;

    /// Trains for one generation, however long that takes, and adds a point to the curve.
    fn advance(&mut self, _: KeepGoing) -> Option<Learnability> {
        let population = self.search.ask().to_vec();
        let fitnesses = self.task.fitnesses(&population, self.random.random());
        self.tell(fitnesses.clone());
        let Learnability { curve, learnt, finished } = &mut self.learnability;
        let (best, fitness) = &self.search.parents[0];
        curve.push(self.task.progress(best, *fitness, self.random.random()));
        if learnt.is_none()
            && self.task.is_learnt(&population, &fitnesses, curve, self.random.random())
        {
            *learnt = Some(curve.len());
        }
        let end =
            if learnt.is_some() { Self::MIN_GENERATIONS } else { self.task.max_generations() };
        *finished = curve.len() >= end;
        finished.then(|| self.learnability.clone())
    }

    fn done(&self) -> f64 {
        let end = self.task.max_generations().max(Self::MIN_GENERATIONS);
        self.learnability.curve.len() as f64 / end as f64
    }
}
