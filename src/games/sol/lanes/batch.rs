//! Keeps one thread's lanes busy: a lane whose match ends takes the next one at once.

use fearless_simd::{Simd, dispatch};

use super::fight::Fight;
use super::players::Players;
use super::recorder::Recorder;
use super::vector::{Lanes, MAX_LANES, lane_count};
use super::width::Width;
use crate::games::sol::character::{Character, designed};
use crate::games::sol::measure::record::{MAX_TICKS, Record};
use crate::games::sol::plain;
use crate::games::sol::tactics::{Profile, REACTION_TICKS};

const TICKS_PER_COMPACTION: usize = 32;
const COMPACTIONS_PER_ROUND: usize = 16;

/// The source of the matches that a batch plays. Each match has a number.
pub trait MatchQueue {
    /// The number of a match that nobody has started, if one is left.
    fn claim(&mut self) -> Option<u64>;
    /// A match's characters by seat, and its seed.
    fn setup(&self, number: u64) -> ([&Character; 2], u64);
    fn report(&mut self, number: u64, record: Record);
}

/// The matches that one thread plays at once, whatever the vector width.
pub trait Batch: Send {
    /// Plays for a few hundred ticks, and says whether any match is still under way.
    fn play_round(&mut self, queue: &mut dyn MatchQueue) -> bool;
}

pub fn batch(width: Width, profile: Profile) -> Box<dyn Batch> {
    dispatch!(width.level, simd => Box::new(VectorBatch::new(simd, profile)))
}

struct VectorBatch<S: Simd> {
    simd: S,
    profile: Profile,
    fight: Fight<S>,
    players: Players<S>,
    recorder: Recorder<S>,
    /// The number of each lane's match. A lane without one plays a filler that nobody records.
    playing: [Option<u64>; MAX_LANES],
}

impl<S: Simd> Batch for VectorBatch<S> {
    fn play_round(&mut self, queue: &mut dyn MatchQueue) -> bool {
        for lane in 0..lane_count::<S>() {
            if self.playing[lane].is_none() {
                self.start_next(lane, queue);
            }
        }
        if self.is_busy() {
            self.simd.vectorize(
                #[inline(always)]
                || self.play(queue),
            );
        }
        self.is_busy()
    }
}

impl<S: Simd> VectorBatch<S> {
    fn new(simd: S, profile: Profile) -> Self {
        Self {
            simd,
            profile,
            fight: Fight::new(simd),
            players: Players::new(simd, profile),
            recorder: Recorder::new(simd),
            playing: [None; MAX_LANES],
        }
    }

    fn is_busy(&self) -> bool {
        self.playing.iter().any(Option::is_some)
    }

    #[inline(always)]
    fn play(&mut self, queue: &mut dyn MatchQueue) {
        for _ in 0..COMPACTIONS_PER_ROUND {
            for _ in 0..TICKS_PER_COMPACTION {
                self.recorder.sample(&self.fight);
                let (inputs, aim_noises) = self.players.act(&self.fight);
                self.fight.step(inputs, aim_noises);
                let ended = self.fight.over | self.fight.tick.eq(MAX_TICKS);
                if ended.any() {
                    self.replace_finished(queue);
                }
            }
            self.fight.compact();
        }
    }

    #[cold]
    #[inline(never)]
    fn replace_finished(&mut self, queue: &mut dyn MatchQueue) {
        for lane in 0..lane_count::<S>() {
            if self.fight.over.get(lane) || self.fight.tick.get(lane) == MAX_TICKS {
                if let Some(number) = self.playing[lane] {
                    queue.report(number, self.record(lane, queue.setup(number)));
                }
                self.start_next(lane, queue);
            }
        }
    }

    fn record(&mut self, lane: usize, (characters, seed): ([&Character; 2], u64)) -> Record {
        if self.fight.out_of_bounds.get(lane) {
            return plain::simulate(characters, self.profile, seed);
        }
        self.recorder.record(lane, &self.fight)
    }

    fn start_next(&mut self, lane: usize, queue: &mut dyn MatchQueue) {
        self.playing[lane] = queue.claim();
        let (characters, seed) = match self.playing[lane] {
            Some(number) => queue.setup(number),
            None => ([&designed()[0]; 2], 0),
        };
        // Nothing moves without input, so starting early lets the players decide their first
        // ticks on the opening state, in step with the other lanes.
        self.fight.load(lane, characters, -(REACTION_TICKS as i32));
        self.players.load(lane, seed);
        self.recorder.clear(lane);
    }
}
