//! Guesses how far a character is from balance without playing it, by its nearest neighbours.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use crate::games::sol::character::Character;
use crate::games::sol::evolve::Place;
use crate::share::Link;

/// A checkpoint holds them all, and older ones lie where the search has moved on from.
const MAX_REMEMBERED: usize = 400;
const NEIGHBOURS: usize = 5;

/// The characters whose races ended last, with their shortfalls.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Surrogate(VecDeque<(Character, f64)>);

impl Surrogate {
    pub fn add(&mut self, character: &Character, shortfall: f64) {
        self.0.truncate(MAX_REMEMBERED - 1);
        self.0.push_front((character.clone(), shortfall));
    }

    /// Returns a function that is lower for a character that is likely to be nearer to balance.
    pub fn guesser(&self) -> impl Fn(&Character) -> f64 {
        let known: Vec<_> =
            self.0.iter().map(|(it, shortfall)| (Place::of(it), *shortfall)).collect();
        move |character| {
            let place = Place::of(character);
            let mut others: Vec<_> = known.iter().map(|it| (place.distance(&it.0), it.1)).collect();
            others.sort_by(|a, b| a.0.total_cmp(&b.0));
            others.iter().take(NEIGHBOURS).map(|(_, shortfall)| shortfall).sum()
        }
    }

    pub fn is_valid(&self) -> bool {
        let is_valid = |(it, shortfall): &(Character, f64)| it.check().is_ok() && *shortfall >= 0.0;
        self.0.len() <= MAX_REMEMBERED && self.0.iter().all(is_valid)
    }
}
