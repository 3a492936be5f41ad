//! Plays matches with either of the two learned players in both seats.

use serde::{Deserialize, Serialize};

use crate::game::{Job, KeepGoing};
use crate::games::sol::measure::record::Record;
use crate::games::sol::measure::{
    Accumulator, Engine, Pairing, Progress, Rounds, Sums, Tournament,
};
use crate::games::sol::profile::Profile;

/// One of the two players. A search breeds by the first, and so could fool it, but not the second.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Judge {
    First,
    Second,
}

impl Judge {
    pub const BOTH: [Self; 2] = [Self::First, Self::Second];
}

/// The sums over one pairing's matches, for the character in seat 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Counts {
    pub sums: Sums,
    pub casts: [u64; 3],
    pub hits: [u64; 3],
}

impl Accumulator for Counts {
    fn add(&mut self, record: &Record) {
        self.sums.add(record);
        for slot in 0..3 {
            self.casts[slot] += record.casts[slot] as u64;
            self.hits[slot] += record.hits[slot] as u64;
        }
    }

    fn games(&self) -> u64 {
        self.sums.games
    }
}

/// The job that plays a list of pairings, each by its judge. It can be started again with another.
pub struct Judges {
    tournaments: [Tournament<Counts>; 2],
    results: [Option<Vec<Counts>>; 2],
    order: Vec<Judge>,
}

impl Judges {
    /// Makes an idle job, whose counts start from `progress`.
    pub fn new([first, second]: [Profile; 2], engine: Engine, progress: Progress) -> Self {
        let tournament = |player: Profile, progress| {
            Tournament::accumulating(player.in_both_seats(), engine, progress)
        };
        let tournaments = [tournament(first, progress), tournament(second, Progress::default())];
        Self { tournaments, results: [None, None], order: Vec::new() }
    }
}

impl Rounds for Judges {
    type Request = Vec<(Judge, Pairing)>;

    fn start(&mut self, pairings: Self::Request) {
        self.order = pairings.iter().map(|(judge, _)| *judge).collect();
        let mut lists = [Vec::new(), Vec::new()];
        pairings.into_iter().for_each(|(judge, pairing)| lists[judge as usize].push(pairing));
        self.tournaments.iter_mut().zip(lists).for_each(|(each, list)| each.start(list));
        self.results = [None, None];
    }

    fn progress(&self) -> Progress {
        let [first, second] = self.tournaments.each_ref().map(Tournament::progress);
        Progress { games: first.games + second.games, ticks: first.ticks + second.ticks }
    }

    fn are_results(counts: &Vec<Counts>, pairings: &Self::Request) -> bool {
        let is_valid = |Counts { sums, casts, hits }: &Counts| {
            sums.is_valid() && casts.iter().chain(hits).all(|&count| count <= sums.ticks())
        };
        let matches = pairings.iter().map(|(_, each)| u64::from(each.matches));
        counts.iter().all(is_valid) && counts.iter().map(Counts::games).eq(matches)
    }
}

impl Job for Judges {
    /// Each pairing's counts.
    type Output = Vec<Counts>;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Vec<Counts>> {
        for (tournament, result) in self.tournaments.iter_mut().zip(&mut self.results) {
            if result.is_none() {
                *result = Some(tournament.advance(keep_going)?);
            }
        }
        let mut results = self.results.each_ref().map(|each| each.iter().flatten());
        self.order.iter().map(|&judge| results[judge as usize].next().copied()).collect()
    }

    fn done(&self) -> f64 {
        let sizes = self.tournaments.each_ref().map(|each| each.schedule().len() as f64);
        let played = self.tournaments.iter().zip(sizes).map(|(each, size)| each.done() * size);
        played.sum::<f64>() / (sizes[0] + sizes[1]).max(1.0)
    }
}
