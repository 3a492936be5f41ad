//! What a run's seed decides: the fighters to pick from, the stages, the foes and how hard they are.
//!
//! Stored runs and daily scores depend on all of it, so none of it may change.

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};

use super::foe::Foe;
use crate::game::stable_hash;
use crate::games::sol::balanced::starters;
use crate::games::sol::character::Character;
use crate::games::sol::computer::Computer;
use crate::games::sol::learned::Skill::{self, Amateur, Expert, Novice, Skilled};
use crate::games::sol::learned::shipped;
use crate::games::sol::live::Format;
use crate::games::sol::stage::{Stage, stages};
use crate::search::Random;

pub const ROUNDS: usize = 10;
/// A run ends at so many lost fights.
pub const LIVES: usize = 3;
/// The first round, counted from 0, whose foe is bred against the player.
pub const FIRST_BRED_ROUND: usize = 4;
/// Each round's computer player, and the steps of power that its foe has over an even match.
const DIFFICULTY: [(Skill, i8); ROUNDS] = [
    (Novice, -8),
    (Novice, -6),
    (Novice, 2),
    (Amateur, -5),
    (Amateur, 0),
    (Amateur, 4),
    (Skilled, -3),
    (Skilled, 0),
    (Skilled, 3),
    (Expert, -2),
];
const TIME_LIMIT: i32 = 150 * 60;

/// The evolved fighters that every run draws on.
pub fn pool() -> &'static [Character] {
    starters(true)
}

/// A generator for one purpose in one round, so that no draw depends on another.
pub fn random_for(seed: u64, purpose: &str, number: usize) -> Random {
    let numbers = [seed, number as u64].into_iter().flat_map(u64::to_le_bytes);
    Random::seed_from_u64(stable_hash(purpose.bytes().chain(numbers)))
}

/// The pool's indices: three unlike fighters to pick from, and then the foes in their order.
pub fn line_up(seed: u64) -> Vec<usize> {
    let mut order: Vec<usize> = (0..pool().len()).collect();
    order.shuffle(&mut random_for(seed, "line-up", 0));
    let kinds = |index: usize| {
        pool()[index].abilities.iter().fold(0_u8, |set, each| set | 1 << each.kind as u8)
    };
    for place in 0..4 {
        // A newcomer needs a plain attack, and a first foe that has one. Mutations keep one.
        let suits = |&index: &usize| {
            pool()[index].abilities.iter().any(|each| each.kind.is_classic())
                && order[..place].iter().all(|&other| kinds(other) != kinds(index))
        };
        let found = order[place..].iter().position(suits).expect("the pool is varied");
        order.swap(place, place + found);
    }
    order
}

/// The foe of a round in which none is bred, before its power is tuned.
pub fn seeded_foe(seed: u64, round: usize) -> Foe {
    let mut random = random_for(seed, "foe", round);
    let changes = (0..round / 4).map(|_| random.random()).collect();
    Foe { ancestor: line_up(seed)[3 + round] as u8, changes, power: 0, habit: None }
}

/// A run starts on an open floor, since a newcomer walks straight into the published stage's pillar.
/// It then visits the seven other stages, and ends on the published one.
pub fn stage(seed: u64, round: usize) -> Stage {
    let mut others = [1, 2, 3, 4, 5, 6, 7];
    others.shuffle(&mut random_for(seed, "stages", 0));
    match round {
        0 => Stage { name: "Open floor".into(), walls: Vec::new(), ..Stage::published() },
        _ if round == ROUNDS - 1 => Stage::published(),
        _ => stages()[others[(round - 1) % 7]].clone(),
    }
}

/// The first foe follows rules, because a learned one would wait for a player who does not come.
pub fn computer(round: usize) -> Computer {
    match round {
        0 => Computer::Beginner,
        _ => Computer::learned(shipped::FIRST.id, DIFFICULTY[round].0),
    }
}

/// The foe as it fights in a round.
pub fn handicapped(foe: &Foe, round: usize) -> Character {
    let mut character = foe.character(DIFFICULTY[round].1);
    // A newcomer seldom lands a hit, and weaker attacks alone would only make that fight longer.
    if round == 0 {
        (character.move_velocity, character.radius) = (270.0, character.radius + 24.0);
    }
    character
}

/// A newcomer falls into the fire unaided, so has more lives at first. The later fights are whole.
pub fn format(round: usize) -> Format {
    let stocks = match round {
        0 => [3, 1],
        1 => [3, 2],
        2..FIRST_BRED_ROUND => [2, 2],
        _ => [3, 3],
    };
    Format { stocks, time_limit: Some(TIME_LIMIT) }
}
