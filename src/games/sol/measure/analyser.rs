//! Measures one character for the editor, with a heat map of where it spends its time.

use super::record::{CELLS, cell};
use super::{Candidate, Engine, Evaluator, Measurement};
use crate::game::{Job, KeepGoing};
use crate::games::sol::character::Character;
use crate::games::sol::plain::simulate_watched;
use crate::games::sol::profile::Profile;
use crate::games::sol::stage::Arena;

/// The lanes keep no heat map, so one match in this many is played again by the plain rules.
const MATCHES_PER_WATCHED: u64 = 25;
/// The seed is fixed, so that the same character shows the same figures.
const SEED: u64 = 1;

/// The job that makes a character's measurement and heat map.
pub struct Analyser {
    evaluator: Evaluator,
    next_watched: u64,
    heat: Vec<u32>,
}

impl Analyser {
    pub fn new(character: Character, repeats: u32, engine: Engine) -> Self {
        let candidates = vec![Candidate::new(character, SEED)];
        let evaluator = Evaluator::new(candidates, repeats, Profile::Classic, engine);
        Self { evaluator, next_watched: 0, heat: vec![0; CELLS] }
    }
}

impl Job for Analyser {
    /// The measurement, and the ticks spent in each cell of the arena, row by row.
    type Output = (Measurement, Vec<u32>);

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Self::Output> {
        let schedule = self.evaluator.tournament.schedule();
        while self.next_watched < schedule.len() {
            let (characters, seed) = schedule.setup(self.next_watched);
            let players = Profile::Classic.in_both_seats();
            simulate_watched(Arena::published(), characters, &players, seed, |fight| {
                self.heat[cell(fight.fighters[0].position) as usize] += 1;
            });
            self.next_watched += MATCHES_PER_WATCHED;
            if !keep_going() {
                return None;
            }
        }
        Some((self.evaluator.advance(keep_going)?.pop()?, self.heat.clone()))
    }

    fn done(&self) -> f64 {
        self.evaluator.done()
    }
}
