//! Training networks on a game, and the learnability test: how long until they have learnt it.

use rand::{RngExt, SeedableRng};
use serde::Serialize;

use super::network::{Design, Network};
use crate::game::{Job, KeepGoing};
use crate::search::Random;
use crate::search::lineages::{Lineages, Survival};

const PARENTS: usize = 10;

/// What learning means for one game.
pub trait LearningTask: Send + Sync {
    fn design(&self) -> &'static Design;
    fn most_generations(&self) -> usize;
    /// Higher is better.
    fn marks(&self, class: &[Network], seed: u64) -> Vec<f64>;
    /// A generation's point on the learning curve, from its best network and that one's mark.
    fn progress(&self, best: &Network, mark: f64, seed: u64) -> f64;
    fn is_learnt(&self, class: &[Network], marks: &[f64], curve: &[f64], seed: u64) -> bool;
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Learnability {
    pub curve: Vec<f64>,
    /// The generation in which the published test was first passed.
    pub learnt: Option<usize>,
    pub finished: bool,
}

pub struct Trainer {
    learning_task: Box<dyn LearningTask>,
    search: Lineages<Network, f64>,
    random: Random,
    pub learnability: Learnability,
}

impl Trainer {
    /// A flat start passes the test at once, so the curve goes on at least this far to show that.
    const FEWEST_GENERATIONS: usize = 30;

    pub fn new(learning_task: Box<dyn LearningTask>, seed: u64) -> Self {
        let mut random = Random::seed_from_u64(seed);
        let founders =
            (0..PARENTS).map(|_| Network::random(learning_task.design(), &mut random)).collect();
        let mut trainer = Self {
            learning_task,
            search: Lineages::new(founders, Survival::Score(0)),
            random,
            learnability: Learnability::default(),
        };
        // The founders are ranked in the first generation, together with their children.
        trainer.tell(vec![0.0; PARENTS]);
        trainer
    }

    pub fn best(&self) -> &Network {
        &self.search.parents[0].0
    }

    pub fn most_generations(&self) -> usize {
        self.learning_task.most_generations()
    }

    pub fn train(&mut self) {
        let marks = self.learning_task.marks(self.search.ask(), self.random.random());
        self.tell(marks);
    }

    fn tell(&mut self, marks: Vec<f64>) {
        self.search.tell(marks, |&mark| [mark], |parent| parent.mutated(&mut self.random));
    }
}

impl Job for Trainer {
    type Output = Learnability;

    /// Trains for one generation, however long that takes, and adds a point to the curve.
    fn advance(&mut self, _: KeepGoing) -> Option<Learnability> {
        let class = self.search.ask().to_vec();
        let marks = self.learning_task.marks(&class, self.random.random());
        self.tell(marks.clone());
        let Self {
            learning_task,
            search,
            random,
            learnability: Learnability { curve, learnt, finished },
        } = self;
        let (best, mark) = &search.parents[0];
        curve.push(learning_task.progress(best, *mark, random.random()));
        if learnt.is_none() && learning_task.is_learnt(&class, &marks, curve, random.random()) {
            *learnt = Some(curve.len());
        }
        *finished = curve.len()
            >= learnt.map_or(learning_task.most_generations(), |_| Self::FEWEST_GENERATIONS);
        finished.then(|| self.learnability.clone())
    }

    fn done(&self) -> f64 {
        self.learnability.curve.len() as f64
            / self.most_generations().max(Self::FEWEST_GENERATIONS) as f64
    }
}
