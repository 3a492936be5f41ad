//! Makes the children of a brood: each visibly unlike its parents and its siblings.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::taste::{Taste, traits_of};
use crate::games::sol::balanced::{Brood, starters};
use crate::games::sol::character::Character;
use crate::games::sol::measure::Engine;
use crate::games::sol::mutation::Mutation;
use crate::search::{Random, below};

pub const BROOD_SIZE: usize = 6;
/// The taste picks each child from so many.
const OPTIONS: usize = 16;
/// Each place in the brood has so many children in line, in case the first cannot be made playable.
const TRIES_FOR_A_PLACE: usize = 4;
/// Two fighters whose traits differ by less than this in all look the same.
const MIN_DIFFERENCE: f64 = 0.45;
/// So many of a brood have other kinds of move than any relative, or all would soon play alike.
const NOVELTIES: usize = 3;
/// The chance that a child has a stranger's move instead of a mutation.
const NEW_MOVE_CHANCE: f64 = 0.5;

fn looks_new(child: &Character, known: &[Character]) -> bool {
    let traits = traits_of(child);
    let difference = |other| traits.iter().zip(traits_of(other)).map(|(a, b)| (a - b).abs()).sum();
    known.iter().map(difference).all(|it: f64| it >= MIN_DIFFERENCE)
}

fn kinds_of(fighter: &Character) -> [u8; 3] {
    let mut kinds = fighter.abilities.each_ref().map(|each| each.kind as u8);
    kinds.sort_unstable();
    kinds
}

/// Balanced fighters that come with Solarium, so that there is nothing to wait for.
pub fn first_brood(taste: &Taste, seed: u64) -> Vec<Character> {
    let (mut random, mut left) = (Random::seed_from_u64(seed), starters(true).to_vec());
    let draw = |_| Some(left.swap_remove(taste.choose(&left, &mut random)?));
    (0..BROOD_SIZE).filter_map(draw).collect()
}

fn child_of(parents: &[Character], random: &mut Random) -> Option<Character> {
    let (mut child, mate) = (parents.choose(random)?.clone(), parents.choose(random)?);
    let mut slot = || below(3, random);
    let [crossed, mates, replaced, strangers] = [(); 4].map(|()| slot());
    let is_crossed = child != *mate;
    if is_crossed {
        child.abilities[crossed] = mate.abilities[mates].clone();
        child.radius = f32::midpoint(child.radius, mate.radius);
        child.move_velocity = f32::midpoint(child.move_velocity, mate.move_velocity);
    }
    if random.random_bool(NEW_MOVE_CHANCE) {
        child.abilities[replaced] = starters(true).choose(random)?.abilities[strangers].clone();
    } else if !is_crossed || random.random() {
        child = Mutation::changes_for(&child).choose(random)?.applied(&child, mate);
    }
    child.name_from_genes();
    Some(child).filter(Character::is_varied)
}

/// For each place in the brood, the children to try in turn.
pub fn children(parents: &[Character], taste: &Taste, seed: u64) -> Vec<Vec<Character>> {
    let (mut random, mut known) = (Random::seed_from_u64(seed), parents.to_vec());
    let mut lines = vec![Vec::new(); BROOD_SIZE];
    for place in (0..TRIES_FOR_A_PLACE).flat_map(|_| 0..BROOD_SIZE) {
        let relatives = parents.iter().chain(lines.iter().filter_map(|line: &Vec<_>| line.first()));
        let taken: Vec<_> = relatives
            .filter(|_| place < NOVELTIES && lines[place].is_empty())
            .map(kinds_of)
            .collect();
        let suits =
            |child: &Character| looks_new(child, &known) && !taken.contains(&kinds_of(child));
        let tries = (0..20 * OPTIONS).filter_map(|_| child_of(parents, &mut random));
        let mut options: Vec<_> = tries.filter(suits).take(OPTIONS).collect();
        if let Some(index) = taste.choose(&options, &mut random) {
            known.push(options[index].clone());
            lines[place].push(options.swap_remove(index));
        }
    }
    lines
}

/// The job that breeds from one or more parents.
pub fn next_brood(parents: &[Character], taste: &Taste, seed: u64, engine: Engine) -> Brood {
    Brood::new(children(parents, taste, seed), seed, engine)
}
