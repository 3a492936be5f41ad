//! The policies that steer the agent when a game is measured, and the training of the neural one.

use rand::{RngExt, SeedableRng};
use rayon::prelude::*;

use super::rules::{AGENT, COLOURS, Fate, Rules, SIDE, distance, neighbour, offset};
use super::world::World;
use crate::games::rulesets::learning::{LearningTask, Trainer};
use crate::games::rulesets::network::{Network, NetworkConfig, sigmoid};
use crate::games::rulesets::spec::Controller;
use crate::math::bits;
use crate::search::{Random, below};

static CONFIG: NetworkConfig = NetworkConfig {
    layers: &[2 * COLOURS, 5, 4],
    activation: sigmoid,
    initial_weight: 5.0,
    max_weight: 5.0,
    mutation_chance: 0.1,
    mutation_sd: 1.0,
};
pub const DEFAULT_PLAYS: u32 = 10;
const TRAINING_GENERATIONS: usize = 10;
/// A game is learnt when this many generations' scores have at most this standard deviation.
const STEADY_GENERATIONS: usize = 3;
const STEADY_SD: f64 = 5.0;

/// A [`Controller`] that is ready to play one game.
pub enum Policy {
    Rules,
    Neural(Network),
}

impl Policy {
    pub fn new(controller: Controller, rules: &Rules, seed: u64) -> Self {
        if controller == Controller::Rules {
            return Self::Rules;
        }
        let mut trainer = Trainer::new(Box::new(rules.clone()), seed);
        (0..TRAINING_GENERATIONS).for_each(|_| trainer.train());
        Self::Neural(trainer.best().clone())
    }

    /// Chooses a direction that is not blocked.
    pub fn steer(&self, world: &World, random: &mut Random) -> usize {
        let open = world.open_directions();
        let chosen = match self {
            Self::Rules => open.max_by_key(|&way| (preference(world, way), below(1 << 16, random))),
            Self::Neural(network) => {
                let outputs = network.outputs(network.sums(nearest_offsets(world).as_flattened()));
                open.max_by(|&a, &b| outputs[a].total_cmp(&outputs[b]))
            }
        };
        chosen.expect("no cell is shut in")
    }

    /// The final states of `count` plays.
    pub fn plays<'a>(
        &self,
        rules: &'a Rules,
        count: u32,
        seed: u64,
    ) -> impl Iterator<Item = World<'a>> {
        let mut random = Random::seed_from_u64(seed);
        (0..count).map(move |_| {
            let mut world = World::new(rules, random.random());
            while !world.is_over() {
                world.step(self.steer(&world, &mut random));
            }
            world
        })
    }

    pub fn mean_score(&self, rules: &Rules, count: u32, seed: u64) -> f64 {
        let scores = self.plays(rules, count, seed).map(|world| f64::from(world.score));
        scores.sum::<f64>() / f64::from(count)
    }
}

/// Ranks a direction by the nearest piece that way. Best is a near piece that scores; then no piece
/// and a far wall; then a far piece that scores nothing, one that costs, and one that kills.
fn preference(world: &World, direction: usize) -> (u8, i32) {
    let (mut cell, mut steps) = (world.agent(), 0);
    while let Some(next) = neighbour(cell, direction) {
        (cell, steps) = (next, steps + 1);
        let rank = |piece: u8| {
            let colour = world.entities[usize::from(piece)].colour;
            match (world.rules.fates[AGENT][colour], world.rules.scores[AGENT][colour]) {
                (Fate::Removal, _) => (0, steps),
                (_, ..0) => (1, steps),
                (_, 0) => (2, steps),
                _ => (4, -steps),
            }
        };
        if let Some(worst) = bits(world.occupants[usize::from(cell)]).map(rank).min() {
            return worst;
        }
    }
    (3, steps)
}

/// The offset to the nearest piece of each colour, or zero for a colour that is not there.
fn nearest_offsets(world: &World) -> [[f32; 2]; COLOURS] {
    let mut nearest = [(i32::MAX, world.agent()); COLOURS];
    for piece in bits(world.alive & !1).map(|index| &world.entities[usize::from(index)]) {
        let candidate = (distance(world.agent(), piece.cell), piece.cell);
        nearest[piece.colour] = nearest[piece.colour].min(candidate);
    }
    nearest.map(|(_, cell)| offset(world.agent(), cell).map(|axis| axis as f32 / (SIDE - 1) as f32))
}

impl LearningTask for Rules {
    fn config(&self) -> &'static NetworkConfig {
        &CONFIG
    }

    fn max_generations(&self) -> usize {
        1000
    }

    fn fitnesses(&self, population: &[Network], seed: u64) -> Vec<f64> {
        let policies = population.par_iter().cloned().map(Policy::Neural);
        policies.map(|policy| policy.mean_score(self, DEFAULT_PLAYS, seed)).collect()
    }

    fn progress(&self, _: &Network, fitness: f64, _: u64) -> f64 {
        fitness.round()
    }

    fn is_learnt(&self, _: &[Network], _: &[f64], curve: &[f64], _: u64) -> bool {
        curve.last_chunk::<STEADY_GENERATIONS>().is_some_and(|last| {
            let mean = last.iter().sum::<f64>() / STEADY_GENERATIONS as f64;
            let squares: f64 = last.iter().map(|score| (score - mean) * (score - mean)).sum();
            squares / (STEADY_GENERATIONS - 1) as f64 <= STEADY_SD * STEADY_SD
        })
    }
}
