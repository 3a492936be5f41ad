//! Board games for two with rules from chess and checkers, after Halim and Baig.

mod alpha_beta;
#[cfg(any(test, feature = "app"))]
pub mod benchmark;
pub mod insight;
mod learning;
mod metrics;
mod moves;
#[cfg(any(test, feature = "app"))]
mod plain;
pub mod players;
mod position;
pub mod rules;
pub mod scene;
mod sheet;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

use rand::RngExt;

use self::rules::{GENES, PLACEMENT, Rules, TYPES};
use super::learning::LearningTask;
use super::spec::{Clause, Controller, GenreSpec, Metrics, digits};
use crate::search::Random;

const MUTATION_CHANCE: f64 = 0.3;
/// Halim and Baig's placements cannot be recovered, so all four of their games have this one.
const PRINTED_PLACEMENT: &str = "61355316 42422424 00000000";
const PRINTED: [(&str, &str); 4] = [
    ("Game 1", "423663 101111 010011 5 650123 0"),
    ("Game 2", "411363 000110 101100 5 130021 1"),
    ("Game 3", "446621 101001 001111 0 523533 1"),
    ("Random control", "335265 101110 011100 5 015266 0"),
];

/// The genre of board games.
pub struct BoardGames;

impl GenreSpec for BoardGames {
    fn key(&self) -> &'static str {
        "board"
    }

    fn metric_names(&self) -> [&'static str; 6] {
        ["duration", "intelligence", "dynamism", "usability", "moves", "visited"]
    }

    fn genes(&self) -> Vec<(String, RangeInclusive<i8>)> {
        let by_type = |meaning: &'static str, range: RangeInclusive<i8>| {
            (1..=TYPES).map(move |kind| (format!("{meaning} of type {kind}"), range.clone()))
        };
        let squares = (0..PLACEMENT as u8)
            .map(|square| (format!("the type on {}", rules::square_name(square)), 0..=6));
        let moving = by_type("movement", 1..=6)
            .chain(by_type("step", 0..=1))
            .chain(by_type("capture", 0..=1));
        (squares.chain(moving))
            .chain([("the honour type".into(), 0..=6)])
            .chain(by_type("conversion", 0..=6))
            .chain([("mandatory capture".into(), 0..=1)])
            .collect()
    }

    fn is_viable(&self, genes: &[i8]) -> bool {
        genes[..PLACEMENT].iter().any(|&kind| kind != 0)
    }

    fn printed(&self) -> Vec<(&'static str, Vec<i8>)> {
        let genes = |rules| digits(PRINTED_PLACEMENT).chain(digits(rules)).collect();
        PRINTED.map(|(name, rules)| (name, genes(rules))).into()
    }

    fn gallery(&self) -> &'static str {
        include_str!("../../../../characters/games/board.jsonl")
    }

    fn genes_to_mutate(&self, random: &mut Random) -> Vec<usize> {
        (0..GENES).filter(|_| random.random_bool(MUTATION_CHANCE)).collect()
    }

    fn default_plays(&self) -> u32 {
        20
    }

    fn measure(&self, genes: &[i8], _: Controller, plays: u32, seed: u64) -> Metrics {
        metrics::measure(&Rules::new(genes), plays, seed)
    }

    fn flags(&self, genes: &[i8]) -> Vec<String> {
        insight::flags(&Rules::new(genes))
    }

    fn sheet(&self, genes: &[i8]) -> Vec<Clause> {
        sheet::Possibilities::of(&Rules::new(genes)).sheet()
    }

    fn learning_task(&self, genes: &[i8]) -> Box<dyn LearningTask> {
        Box::new(Rules::new(genes))
    }
}
