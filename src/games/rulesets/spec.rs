//! What a genre of evolved games is built on, and what it must provide.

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

/// The four published metrics, and then two that help to read them.
pub type Figures = [f64; 6];

pub fn published(figures: &Figures) -> [f64; 4] {
    std::array::from_fn(|index| figures[index])
}

/// A rule in plain words.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Clause {
    /// The types or colours that it is about, from 0; none for the game as a whole.
    pub subjects: Vec<usize>,
    pub text: String,
}

/// All that sets a genre apart. Genes come to it checked.
pub trait GenreSpec: Sync {
    fn key(&self) -> &'static str;
    fn figure_names(&self) -> [&'static str; 6];
    /// Each gene's meaning and range.
    fn genes(&self) -> Vec<(String, RangeInclusive<i8>)>;
    /// The search draws again if not. Given by a user, such genes are still measured.
    fn is_worth_drawing(&self, _genes: &[i8]) -> bool {
        true
    }
    /// The games that the source prints, by name.
    fn printed(&self) -> Vec<(&'static str, Vec<i8>)>;
    /// As its gallery command wrote it.
    fn gallery(&self) -> &'static str;
    /// Its genes' indices, for one mutation.
    fn genes_to_mutate(&self, random: &mut Random) -> Vec<usize>;
    /// How many plays the published method takes its means over.
    fn usual_plays(&self) -> u32;
    fn measure(&self, genes: &[i8], controller: Controller, plays: u32, seed: u64) -> Figures;
    /// Why it may not be worth playing.
    fn flags(&self, genes: &[i8]) -> Vec<String>;
    /// Without the rules that can never apply.
    fn sheet(&self, genes: &[i8]) -> Vec<Clause>;
    fn learning_task(&self, genes: &[i8]) -> Box<dyn LearningTask>;
}

/// Reads genes as the source prints them: digits, with + and - for 1 and −1, and anything else between.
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
