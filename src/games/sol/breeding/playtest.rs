//! Simulated visitors with hidden tastes breed by hand, with the learning of taste and without it.

use rand::{RngExt, SeedableRng};
use rayon::prelude::*;
use serde::Serialize;

use super::children::first_brood;
use super::taste::{Judgement, TRAIT_COUNT, Taste, traits_of};
use crate::games::sol::balanced::{BalancedSettings, Moves, starters};
use crate::games::sol::character::Character;
use crate::games::sol::evolve::Place;
use crate::math::normal_pair;
use crate::search::Random;
use crate::search::preference::dot;

/// The broods that are bred after the first.
pub const BROODS: usize = 5;
/// A visitor misjudges each child by this many standard deviations of the shipped fighters' worth.
const NOISE: f64 = 0.5;
const PICKS: usize = 2;

/// The sorts of hidden taste.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum TasteKind {
    /// It likes or dislikes three of the traits that the model knows.
    Traits,
    /// It wants one fighter that it has in mind, by the distance of the genes. The model cannot
    /// express that.
    Ideal,
}

/// One simulated visitor's results. A brood's worth is the mean of its children's, in standard
/// deviations above the mean of the shipped fighters.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Visit {
    pub taste: TasteKind,
    pub with_learning: f64,
    pub without_learning: f64,
}

/// Breeds a brood from parents, a taste and a seed.
pub type Breed<'a> = &'a (dyn Fn(&[Character], &Taste, u64) -> Vec<Character> + Sync);

fn hidden_worth(kind: TasteKind, random: &mut Random) -> impl Fn(&Character) -> f64 + use<> {
    let ideal = Place::of(&BalancedSettings::default_bounds(Moves::All).random_character(random));
    let mut weights = [0.0; TRAIT_COUNT];
    for index in rand::seq::index::sample(random, TRAIT_COUNT, 3) {
        weights[index] = if random.random() { 1.0 } else { -1.0 };
    }
    let raw = move |fighter: &Character| match kind {
        TasteKind::Traits => dot(&weights, &traits_of(fighter)),
        TasteKind::Ideal => -ideal.distance(&Place::of(fighter)),
    };
    let shipped: Vec<f64> = starters(true).iter().map(&raw).collect();
    let mean = shipped.iter().sum::<f64>() / shipped.len() as f64;
    let squares: f64 = shipped.iter().map(|it| (it - mean) * (it - mean)).sum();
    let deviation = (squares / shipped.len() as f64).sqrt();
    move |fighter| (raw(fighter) - mean) / deviation
}

fn last_brood(worth: &impl Fn(&Character) -> f64, learns: bool, seed: u64, breed: Breed) -> f64 {
    let (mut random, mut picks) = (Random::seed_from_u64(seed), Vec::new());
    let mut brood = first_brood(&Taste::of(&[]), random.random());
    for _ in 0..BROODS {
        let mut noise = || NOISE * f64::from(normal_pair::<i32>(random.random()).x);
        let mut seen: Vec<_> = brood.iter().map(|it| (worth(it) + noise(), it.clone())).collect();
        seen.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut liked: Vec<Character> = seen.into_iter().map(|(_, child)| child).collect();
        let others = liked.split_off(PICKS.min(liked.len()));
        let parents = liked.clone();
        picks.extend(learns.then_some(Judgement { voter: None, liked, others }));
        // A visitor who gets no child picks from the last brood again.
        let next = breed(&parents, &Taste::of(&picks), random.random());
        brood = if next.is_empty() { brood } else { next };
    }
    brood.iter().map(worth).sum::<f64>() / brood.len() as f64
}

/// So many visitors of each sort. Each breeds twice from the same first brood.
pub fn visits(visitors: usize, seed: u64, breed: Breed) -> Vec<Visit> {
    let visit = |number: usize| {
        let taste = [TasteKind::Traits, TasteKind::Ideal][number / visitors];
        let mut random = Random::seed_from_u64(seed.wrapping_mul(1 << 20) ^ number as u64);
        let (worth, seed) = (hidden_worth(taste, &mut random), random.random());
        let [with_learning, without_learning] =
            [true, false].map(|learns| last_brood(&worth, learns, seed, breed));
        Visit { taste, with_learning, without_learning }
    };
    (0..2 * visitors).into_par_iter().with_max_len(1).map(visit).collect()
}
