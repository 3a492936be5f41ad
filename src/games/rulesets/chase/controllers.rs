//! What steers the agent when a game is measured.

use rayon::prelude::*;

use super::field::Field;
use super::metrics::{USUAL_PLAYS, mean_score};
use super::rules::{AGENT, COLOURS, Fate, Rules, SIDE, distance, neighbour, offset};
use crate::games::rulesets::learning::{LearningTask, Trainer};
use crate::games::rulesets::network::{Design, Network, sigmoid};
use crate::games::rulesets::spec::Controller;
use crate::math::bits;
use crate::search::{Random, below};

static DESIGN: Design = Design {
    layers: &[2 * COLOURS, 5, 4],
    squash: sigmoid,
    first_weights: 5.0,
    most_weight: 5.0,
    mutation_chance: 0.1,
    mutation_spread: 1.0,
};
const TRAINING_GENERATIONS: usize = 10;
/// It counts as learnt when so many generations' scores have at most this standard deviation.
const STEADY_GENERATIONS: usize = 3;
const STEADY_SPREAD: f64 = 5.0;

pub enum Pilot {
    Rules,
    Neural(Network),
}

impl Pilot {
    pub fn new(controller: Controller, rules: &Rules, seed: u64) -> Self {
        if controller == Controller::Rules {
            return Self::Rules;
        }
        let mut trainer = Trainer::new(Box::new(rules.clone()), seed);
        (0..TRAINING_GENERATIONS).for_each(|_| trainer.train());
        Self::Neural(trainer.best().clone())
    }

    /// An open direction.
    pub fn steer(&self, field: &Field, random: &mut Random) -> usize {
        let open = (0..4).filter(|&direction| neighbour(field.agent(), direction).is_some());
        let chosen = match self {
            Self::Rules => {
                open.max_by_key(|&direction| (appeal(field, direction), below(1 << 16, random)))
            }
            Self::Neural(network) => {
                let outputs = network.outputs(network.sums(bearings(field).as_flattened()));
                open.max_by(|&a, &b| outputs[a].total_cmp(&outputs[b]))
            }
        };
        chosen.expect("no cell is shut in")
    }
}

/// By the nearest piece that way. From the best: one that scores, and near; none, and a far wall;
/// and then as far as can be from one that scores nothing, that costs, or that kills.
fn appeal(field: &Field, direction: usize) -> (u8, i32) {
    let (mut cell, mut steps) = (field.agent(), 0);
    while let Some(next) = neighbour(cell, direction) {
        (cell, steps) = (next, steps + 1);
        let class = |piece: u8| {
            let colour = field.entities[usize::from(piece)].colour;
            match (field.rules.fates[AGENT][colour], field.rules.scores[AGENT][colour]) {
                (Fate::Removal, _) => (0, steps),
                (_, ..0) => (1, steps),
                (_, 0) => (2, steps),
                _ => (4, -steps),
            }
        };
        if let Some(worst) = bits(field.occupants[usize::from(cell)]).map(class).min() {
            return worst;
        }
    }
    (3, steps)
}

/// To the nearest of each colour; zero for a colour that is not there.
fn bearings(field: &Field) -> [[f32; 2]; COLOURS] {
    let mut nearest = [(i32::MAX, field.agent()); COLOURS];
    for piece in bits(field.alive & !1).map(|index| &field.entities[usize::from(index)]) {
        nearest[piece.colour] =
            nearest[piece.colour].min((distance(field.agent(), piece.cell), piece.cell));
    }
    nearest.map(|(_, cell)| offset(field.agent(), cell).map(|axis| axis as f32 / (SIDE - 1) as f32))
}

impl LearningTask for Rules {
    fn design(&self) -> &'static Design {
        &DESIGN
    }

    fn most_generations(&self) -> usize {
        1000
    }

    fn marks(&self, class: &[Network], seed: u64) -> Vec<f64> {
        class
            .par_iter()
            .map(|network| mean_score(self, &Pilot::Neural(network.clone()), USUAL_PLAYS, seed))
            .collect()
    }

    fn progress(&self, _: &Network, mark: f64, _: u64) -> f64 {
        mark.round()
    }

    fn is_learnt(&self, _: &[Network], _: &[f64], curve: &[f64], _: u64) -> bool {
        curve.last_chunk::<STEADY_GENERATIONS>().is_some_and(|last| {
            let mean = last.iter().sum::<f64>() / STEADY_GENERATIONS as f64;
            let squares: f64 = last.iter().map(|score| (score - mean) * (score - mean)).sum();
            squares / (STEADY_GENERATIONS - 1) as f64 <= STEADY_SPREAD * STEADY_SPREAD
        })
    }
}
