//! Predator/prey games on a grid, after Halim and Baig.

mod controllers;
mod metrics;
pub mod rules;
pub mod scene;
mod sheet;
#[cfg(test)]
mod tests;
mod world;

use std::ops::RangeInclusive;

use self::rules::{COLOURS, GENES, NAMES, Rules, SCORED_PAIRS};
use super::learning::LearningTask;
use super::spec::{Clause, Controller, GenreSpec, Metrics, digits};
use crate::search::{Random, below};

/// Named by objective and controller. Five were garbled in print, and are repaired from the text.
const PRINTED: [(&str, [i8; COLOURS], &str); 11] = [
    ("Duration, rules", [3, 17, 13], "303 2110 0102 1222 002 --0 -0- 0--"),
    ("Challenge, rules", [10, 0, 11], "003 1211 0020 2222 202 ++- 0+- -+0"),
    ("Diversity, rules", [0, 10, 0], "242 0121 2020 1102 102 -0- +0- 0--"),
    ("Usability, rules", [20, 18, 19], "122 2002 2120 2220 202 +-0 +00 -00"),
    ("Combined, rules", [15, 8, 3], "110 1200 1012 0220 000 ++- --- +--"),
    ("Duration, neural", [0, 18, 10], "013 2211 2001 1111 102 0+0 +0+ ---"),
    ("Challenge, neural", [7, 7, 8], "243 2022 0021 2000 202 -00 0++ ++0"),
    ("Diversity, neural", [0, 17, 0], "444 1200 0122 1121 020 -00 --- -+0"),
    ("Usability, neural", [19, 20, 20], "442 2022 2202 2202 202 --+ -++ 0--"),
    ("Combined, neural", [11, 20, 3], "242 2202 2201 1112 002 0++ --+ 0-0"),
    ("Random control", [0, 12, 20], "302 2100 0112 2111 111 0++ +0- 00-"),
];

/// The genre of predator/prey games.
pub struct ChaseGames;

impl GenreSpec for ChaseGames {
    fn key(&self) -> &'static str {
        "chase"
    }

    fn metric_names(&self) -> [&'static str; 6] {
        ["duration", "challenge", "diversity", "usability", "score", "visited"]
    }

    fn genes(&self) -> Vec<(String, RangeInclusive<i8>)> {
        let colours = || NAMES[..COLOURS].iter();
        let effect = |pair: usize| {
            (format!("what befalls {} on meeting {}", NAMES[pair / 4], NAMES[pair % 4]), 0..=2)
        };
        let score = |[a, b]: [usize; 2]| {
            (format!("the score when {} meets {}", NAMES[a], NAMES[b]), -1..=1)
        };
        (colours().map(|colour| (format!("the number of {colour}"), 0..=20)))
            .chain(colours().map(|colour| (format!("the movement of {colour}"), 0..=4)))
            .chain((0..15).map(effect))
            .chain(SCORED_PAIRS.map(score))
            .collect()
    }

    fn printed(&self) -> Vec<(&'static str, Vec<i8>)> {
        let genes = |counts: [i8; COLOURS], rest| counts.into_iter().chain(digits(rest)).collect();
        PRINTED.map(|(name, counts, rest)| (name, genes(counts, rest))).into()
    }

    fn gallery(&self) -> &'static str {
        include_str!("../../../../characters/games/chase.jsonl")
    }

    fn genes_to_mutate(&self, random: &mut Random) -> Vec<usize> {
        vec![below(GENES, random)]
    }

    fn default_plays(&self) -> u32 {
        controllers::DEFAULT_PLAYS
    }

    fn measure(&self, genes: &[i8], controller: Controller, plays: u32, seed: u64) -> Metrics {
        let rules = Rules::new(genes);
        metrics::measure(&rules, &controllers::Policy::new(controller, &rules, !seed), plays, seed)
    }

    fn flags(&self, genes: &[i8]) -> Vec<String> {
        sheet::flags(&Rules::new(genes))
    }

    fn sheet(&self, genes: &[i8]) -> Vec<Clause> {
        sheet::sheet(&Rules::new(genes))
    }

    fn learning_task(&self, genes: &[i8]) -> Box<dyn LearningTask> {
        Box::new(Rules::new(genes))
    }
}
