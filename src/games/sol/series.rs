//! A series of matches between two characters, each with its own computer player.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use rand::{RngExt, SeedableRng};
use rayon::prelude::*;
use serde::Serialize;

use super::character::Character;
use super::computer::LoadedComputer;
use super::measure::record::{MAX_TICKS, Record};
use super::measure::{Engine, Pairing, Progress, Sums, Tournament};
use super::replay::Match;
use super::stage::Arena;
use crate::game::{Job, KeepGoing};
use crate::search::Random;

/// A character and who plays it.
#[derive(Clone, Debug)]
pub struct Side {
    pub character: Character,
    pub player: LoadedComputer,
}

/// How a series ended for its first side.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct SeriesResult {
    pub games: u64,
    pub ticks: u64,
    /// Its share of the points, where a draw counts as half.
    pub points: f64,
    pub wins: u64,
    pub draws: u64,
    pub losses: u64,
}

/// The job that plays a series. The first side has seat 0 in the even matches, counting from 0.
pub struct Series {
    /// The even matches and the odd ones.
    halves: [Half; 2],
    games: u64,
}

/// The matches of a series in which the sides sit in one order.
enum Half {
    Lanes(Tournament),
    /// For the players that the lanes do not have.
    Plain {
        players: [LoadedComputer; 2],
        pairing: Box<Pairing>,
        sums: Sums,
    },
}

impl Series {
    /// The characters must be within the game's limits, and `games` must be at least 1.
    pub fn new(
        sides: &[Side; 2],
        arena: &Arc<Arena>,
        games: u32,
        seed: u64,
        engine: Engine,
    ) -> Self {
        // The seed is hashed, or else seeds 1 and 2 would share nearly all their matches' seeds.
        let first_seed: u64 = Random::seed_from_u64(seed).random();
        let half = |odd: usize| {
            let seated = [&sides[odd], &sides[1 - odd]];
            let pairing = Pairing {
                characters: seated.map(|side| side.character.clone()),
                matches: (games + 1 - odd as u32) / 2,
                seeds: (first_seed.wrapping_add(odd as u64), 2),
                arena: arena.clone(),
            };
            let [Some(first), Some(second)] = seated.map(|side| side.player.strategy.clone())
            else {
                let players = seated.map(|side| side.player.clone());
                return Half::Plain { players, pairing: Box::new(pairing), sums: Sums::default() };
            };
            let mut tournament = Tournament::between([first, second], engine, Progress::default());
            tournament.start(vec![pairing]);
            Half::Lanes(tournament)
        };
        Self { halves: [0, 1].map(half), games: games.into() }
    }

    pub fn games_played(&self) -> u64 {
        let played = |half: &Half| match half {
            Half::Lanes(tournament) => tournament.progress().games,
            Half::Plain { sums, .. } => sums.games,
        };
        self.halves.iter().map(played).sum()
    }
}

impl Half {
    /// It may be called again once it has its result.
    fn advance(&mut self, keep_going: KeepGoing) -> Option<Sums> {
        let (players, pairing, sums) = match self {
            Self::Lanes(tournament) => return tournament.advance(keep_going)?.pop(),
            Self::Plain { players, pairing, sums } => (&*players, &**pairing, sums),
        };
        let (next, end) = (AtomicU64::new(sums.games), u64::from(pairing.matches));
        let work = |_| {
            let mut records = Vec::new();
            while let number = next.fetch_add(1, Ordering::Relaxed)
                && number < end
            {
                records.push(play(players, pairing, number));
                if !keep_going() {
                    break;
                }
            }
            records
        };
        let threads = (0..rayon::current_num_threads()).into_par_iter();
        threads.flat_map_iter(work).collect::<Vec<_>>().iter().for_each(|record| sums.add(record));
        (sums.games == end).then_some(*sums)
    }
}

/// Only the winner and the length are recorded.
fn play(players: &[LoadedComputer; 2], pairing: &Pairing, number: u64) -> Record {
    let Pairing { characters, seeds: (first, step), arena, .. } = pairing;
    let seed = first.wrapping_add(number * step);
    let mut game =
        Match::between(arena.clone(), characters.clone(), players.clone().map(Some), seed)
            .expect("the characters were checked");
    while game.fight().winner.is_none() && game.fight().tick < MAX_TICKS {
        game.step(Default::default());
    }
    Record { won: game.fight().winner == Some(0), ticks: game.fight().tick, ..Record::default() }
}

impl Job for Series {
    type Output = SeriesResult;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<SeriesResult> {
        let even = self.halves[0].advance(keep_going)?;
        let odd = self.halves[1].advance(keep_going)?;
        let (wins, draws) = (even.wins() + odd.losses(), even.draws() + odd.draws());
        Some(SeriesResult {
            games: self.games,
            ticks: even.ticks() + odd.ticks(),
            points: (wins as f64 + draws as f64 / 2.0) / self.games as f64,
            wins,
            draws,
            losses: self.games - wins - draws,
        })
    }

    fn done(&self) -> f64 {
        self.games_played() as f64 / self.games as f64
    }
}
