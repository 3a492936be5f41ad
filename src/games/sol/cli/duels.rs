//! `solarium playtest duels`: simulated players duel over simulated networks.

use rayon::prelude::*;

use crate::cli::error::CliResult;
use crate::cli::report;
use crate::duel::network::{Conditions, Traffic};
use crate::duel::peer::delay_for;
use crate::games::sol::duel::playtest::{PlayedDuel, play_duel};

/// Each row's round trip, and whether it has the page's delay for that in place of two frames.
pub const NETWORKS: [(u32, bool); 4] = [(30, false), (130, false), (250, false), (250, true)];

pub fn play(count: usize, seed: u64, on_duel: impl Fn() + Sync) -> Vec<PlayedDuel> {
    let duel = |number: usize| {
        let (round_trip_milliseconds, adapts) = NETWORKS[number / count];
        let conditions =
            Conditions { round_trip_milliseconds, jitter_milliseconds: 20, fault_share: 0.05 };
        let delay = if adapts { delay_for(round_trip_milliseconds) } else { 2 };
        on_duel();
        play_duel(conditions, delay, seed.wrapping_mul(1 << 20).wrapping_add(number as u64))
    };
    (0..NETWORKS.len() * count).into_par_iter().map(duel).collect()
}

pub fn print(all: &[PlayedDuel]) -> CliResult {
    let row = |duels: &[PlayedDuel]| {
        let sum = |of: fn(&Traffic) -> u64| {
            duels.iter().flat_map(|it| &it.ends).map(of).sum::<u64>() as f64
        };
        let per_frame = |of| sum(of) / sum(|it| it.frames);
        let count = |test: fn(&&PlayedDuel) -> bool| {
            format!("{} of {}", duels.iter().filter(test).count(), duels.len())
        };
        vec![
            duels[0].conditions.round_trip_milliseconds.to_string(),
            duels[0].delay.to_string(),
            count(|it| it.ends_agree),
            count(|it| it.replay_agrees),
            format!("{:.3}%", 100.0 * per_frame(|it| it.stalls)),
            format!("{:.1}", per_frame(|it| it.corrected_frames)),
            format!("{:.0}", 60.0 * per_frame(|it| it.bytes)),
        ]
    };
    let header = [
        "round trip, ms",
        "delay",
        "ends agree",
        "replay agrees",
        "stalled",
        "ticks rolled back",
        "bytes a second",
    ];
    report::table(&header, all.chunks(all.len() / NETWORKS.len()).map(row))
}
