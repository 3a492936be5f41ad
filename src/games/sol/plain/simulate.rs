//! Plays and records a whole match between two computer players.

use std::sync::Arc;

use super::{Fight, LearnedPlayer, Player};
use crate::games::sol::character::Character;
use crate::games::sol::input::Input;
use crate::games::sol::measure::record::{
    self, CELLS, MAX_TICKS, NEAR_DEATH_GAP, Record, lead_score,
};
use crate::games::sol::profile::Strategy;
use crate::games::sol::stage::Arena;

/// The player of one seat.
enum Seat {
    Heuristic(Box<Player>),
    Learned(Box<LearnedPlayer>),
}

impl Seat {
    fn new(strategy: &Strategy, seat: usize, fight: &Fight, seed: u64) -> Self {
        match strategy.clone() {
            Strategy::Heuristic(heuristic) => {
                Self::Heuristic(Box::new(Player::new(heuristic, seat, fight, seed)))
            }
            Strategy::Learned(network, skill) => {
                Self::Learned(Box::new(LearnedPlayer::new(network, skill, seat, fight, seed)))
            }
        }
    }

    fn act(&mut self, fight: &Fight) -> Input {
        match self {
            Self::Heuristic(player) => player.act(fight),
            Self::Learned(player) => player.act(fight),
        }
    }
}

/// Plays a match on the published stage.
pub fn simulate(characters: [&Character; 2], strategies: &[Strategy; 2], seed: u64) -> Record {
    simulate_watched(Arena::published(), characters, strategies, seed, |_| ())
}

/// Like [`simulate`] on any stage, and `watch` sees the state before each tick.
pub fn simulate_watched(
    arena: Arc<Arena>,
    characters: [&Character; 2],
    strategies: &[Strategy; 2],
    seed: u64,
    mut watch: impl FnMut(&Fight),
) -> Record {
    let mut fight = Fight::on(arena, characters);
    let strategies = Strategy::both_for_match(strategies, fight.is_classic);
    let [mut first, mut second] =
        [0, 1].map(|seat| Seat::new(&strategies[seat], seat, &fight, seed));
    let mut record = Record::default();
    let mut visited = [false; CELLS];
    let mut behind = false;

    while fight.winner.is_none() && fight.tick < MAX_TICKS {
        watch(&fight);
        let [candidate, opponent] = &fight.fighters;
        visited[record::cell(candidate.position) as usize] = true;
        record.near_death_ticks += i32::from(fight.pit_near(candidate).gap <= NEAR_DEATH_GAP);
        let now_behind = lead_score(candidate.stocks as f32, candidate.damage)
            < lead_score(opponent.stocks as f32, opponent.damage);
        record.lead_changes += i32::from(now_behind != behind);
        behind = now_behind;

        let inputs = [first.act(&fight), second.act(&fight)];
        fight.step(&inputs);
    }
    Record {
        won: fight.winner == Some(0),
        ticks: fight.tick,
        cells: visited.iter().filter(|&&seen| seen).count() as i32,
        casts: fight.fighters[0].casts,
        hits: fight.fighters[0].hits,
        hit_ranges: fight.fighters[0].hit_ranges,
        ..record
    }
}
