//! What a run's seed decides: the fighters to pick from, the stages, the foes and how hard they are.
//!
//! Stored runs and daily scores depend on all of it, so none of it may change.

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};

use super::first_foes::FIRST_FOES;
use super::foe::{Foe, pool};
use crate::game::stable_hash;
use crate::games::sol::character::Character;
use crate::games::sol::computer::Computer;
use crate::games::sol::learned::Skill::{self, Amateur, Expert, Novice, Skilled};
use crate::games::sol::learned::shipped;
use crate::games::sol::live::Format;
use crate::games::sol::replay::MatchReplay;
use crate::games::sol::stage::{Stage, stages};
use crate::search::Random;

pub const ROUNDS: usize = 10;
/// A run ends at so many lost fights.
pub const LIVES: usize = 3;
/// The first round, counted from 0, whose foe is bred against the player.
pub const FIRST_BRED_ROUND: usize = 4;
/// The steps of power that the first foe has.
const FIRST_HANDICAP: i8 = -8;
/// Each later round's computer player, and the steps of power that its foe has over an even match.
const DIFFICULTY: [(Skill, i8); ROUNDS - 1] = [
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

/// A generator for one purpose in one round, so that no draw depends on another.
pub fn random_for(seed: u64, purpose: &str, number: usize) -> Random {
    let numbers = [seed, number as u64].into_iter().flat_map(u64::to_le_bytes);
    Random::seed_from_u64(stable_hash(purpose.bytes().chain(numbers)))
}

/// A newcomer needs a plain attack, and a first foe that has one. Mutations keep one.
pub fn has_plain_attack(fighter: &Character) -> bool {
    fighter.abilities.iter().any(|each| each.kind.is_classic())
}

/// The pool's indices: three unlike fighters to pick from, and then the later foes in their order.
pub fn line_up(seed: u64) -> Vec<usize> {
    let mut order: Vec<usize> = (0..pool().len()).collect();
    order.shuffle(&mut random_for(seed, "line-up", 0));
    let kinds = |index: usize| {
        pool()[index].abilities.iter().fold(0_u8, |set, each| set | 1 << each.kind as u8)
    };
    for place in 0..3 {
        let suits = |&index: &usize| {
            has_plain_attack(&pool()[index])
                && order[..place].iter().all(|&other| kinds(other) != kinds(index))
        };
        let found = order[place..].iter().position(suits).expect("the pool is varied");
        order.swap(place, place + found);
    }
    order
}

/// Of the foes that suit the fighter that was picked, the one least likely to be met again.
pub fn first_foe(seed: u64, starter: usize) -> Foe {
    let order = line_up(seed);
    let place = |foe: &u8| order.iter().position(|&each| each == usize::from(*foe));
    Foe::of(FIRST_FOES[order[starter]].into_iter().max_by_key(place).expect("there are three"))
}

/// The foe of a later round in which none is bred, before its power is tuned. If it does not suit,
/// the spares from 1 on are tried, which no round has as its first choice.
pub fn seeded_foe(seed: u64, round: usize, spare: usize) -> Foe {
    let mut random = random_for(seed, "foe", round);
    let changes = (0..round / 4).map(|_| random.random()).collect();
    let (order, first_spare) = (line_up(seed), 2 + ROUNDS);
    let place = match spare {
        0 => 2 + round,
        _ => first_spare + (3 * round + spare) % (order.len() - first_spare),
    };
    Foe { changes, ..Foe::of(order[place] as u8) }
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
fn computer(round: usize) -> Computer {
    match round {
        0 => Computer::Beginner,
        _ => Computer::learned(shipped::FIRST.id, DIFFICULTY[round - 1].0),
    }
}

/// The foe as it fights in a round.
pub fn handicapped(foe: &Foe, round: usize) -> Character {
    if round > 0 {
        return foe.character(DIFFICULTY[round - 1].1);
    }
    // A newcomer seldom lands a hit, and weaker attacks alone would only make that fight longer.
    let character = foe.character(FIRST_HANDICAP);
    Character { move_velocity: 270.0, radius: character.radius + 24.0, ..character }
}

/// A newcomer falls into the fire unaided, so has more lives at first. The later fights are whole.
fn format(round: usize) -> Format {
    let stocks = match round {
        0 => [3, 1],
        1 => [3, 2],
        2..FIRST_BRED_ROUND => [2, 2],
        _ => [3, 3],
    };
    Format { stocks, time_limit: Some(TIME_LIMIT) }
}

/// A round's fight, before its first tick. `play_seed` decides the foe's random choices.
pub fn fight(
    seed: u64,
    round: usize,
    fighter: Character,
    foe: &Foe,
    play_seed: u64,
) -> MatchReplay {
    let (characters, computers) =
        ([fighter, handicapped(foe, round)], [None, Some(computer(round))]);
    MatchReplay::unplayed(stage(seed, round), characters, computers, format(round), play_seed)
}
