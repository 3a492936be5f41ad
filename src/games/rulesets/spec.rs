//! What a genre of evolved games must provide, and the types that both genres use.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::learning::LearningTask;
use crate::reading::ParseError;
use crate::search::Random;

/// What plays a predator/prey game to measure it. Board games have players of their own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "app", derive(clap::ValueEnum))]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub enum Controller {
    /// Looks along its row and column
    #[default]
    Rules,
    /// A network trained for each game, which takes a hundred times as long
    Neural,
}

/// Halim and Baig's four metrics, and then two more that help to interpret them.
pub type Metrics = [f64; 6];

pub fn published(metrics: &Metrics) -> [f64; 4] {
    std::array::from_fn(|index| metrics[index])
}

/// A rule in plain words.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Clause {
    /// The types or colours that it is about, from 0; none for the game as a whole.
    pub subjects: Vec<usize>,
    pub text: String,
}

impl Clause {
    pub fn new(subjects: &[usize], text: impl Into<String>) -> Self {
        Self { subjects: subjects.into(), text: text.into() }
    }
}

/// All that sets a genre apart. The genes that its methods take have been checked.
pub trait GenreSpec: Sync {
    fn key(&self) -> &'static str;
    fn metric_names(&self) -> [&'static str; 6];
    /// Each gene's meaning and range.
    fn genes(&self) -> Vec<(String, RangeInclusive<i8>)>;
    /// If not, the search draws other genes. Such genes from a user are still measured.
    fn is_viable(&self, _genes: &[i8]) -> bool {
        true
    }
    /// The games that Halim and Baig print, by name.
    fn printed(&self) -> Vec<(&'static str, Vec<i8>)>;
    /// The gallery's games as lines of JSON, which the `gallery` subcommand wrote.
    fn gallery(&self) -> &'static str;
    /// Draws the indices of the genes that one mutation changes.
    fn genes_to_mutate(&self, random: &mut Random) -> Vec<usize>;
    /// How many plays the published method takes its means over.
    fn default_plays(&self) -> u32;
    fn measure(&self, genes: &[i8], controller: Controller, plays: u32, seed: u64) -> Metrics;
    /// Reasons why the game may not be worth playing.
    fn flags(&self, genes: &[i8]) -> Vec<String>;
    /// The rules in plain words, without those that can never apply.
    fn sheet(&self, genes: &[i8]) -> Vec<Clause>;
    fn learning_task(&self, genes: &[i8]) -> Box<dyn LearningTask>;
}

/// Reads genes as Halim and Baig print them: digits, with + and - for 1 and −1. It skips the rest.
pub fn digits(text: &str) -> impl Iterator<Item = i8> {
    text.chars().filter_map(|c| match c {
        '+' => Some(1),
        '-' => Some(-1),
        _ => c.to_digit(10).map(|digit| digit as i8),
    })
}

pub fn not_allowed(index: usize) -> ParseError {
    ParseError::new(format!("actions[{index}]"), "the rules do not allow it there")
}
