//! Keeps one thread's lanes busy: a lane whose match ends takes the next one at once.

use fearless_simd::{Simd, dispatch};

use super::fight::{Fight, Rules};
use super::players::Players;
use super::recorder::Recorder;
use super::seats::{Seat, Seats};
use super::vector::{Lanes, MAX_LANES, lane_count};
use super::width::Width;
use crate::games::sol::character::{Ability, Character, Kind, designed};
use crate::games::sol::measure::record::{MAX_TICKS, Record};
use crate::games::sol::plain;
use crate::games::sol::profile::Strategy;
use crate::games::sol::tactics::REACTION_TICKS;

const TICKS_PER_COMPACTION: usize = 32;
/// A round is a whole number of the learned players' decisions, so the next can start matches.
const COMPACTIONS_PER_ROUND: usize = 15;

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

/// Every match that it is given must have these `rules`.
pub fn batch(width: Width, strategies: &[Strategy; 2], rules: Rules) -> Box<dyn Batch> {
    let strategies = Strategy::both_for_match(strategies, rules.is_classic);
    dispatch!(width.level, simd => Box::new(VectorBatch::new(simd, strategies, rules)))
}

/// The players of a batch. Two of one heuristic share work, and so are quicker together.
enum Lineup<S: Simd> {
    Alike(Box<Players<S>>),
    Mixed(Box<Seats<S>>),
}

struct VectorBatch<S: Simd> {
    simd: S,
    strategies: [Strategy; 2],
    fight: Fight<S>,
    lineup: Lineup<S>,
    recorder: Recorder<S>,
    /// The number of each lane's match. A lane without one plays a filler that nobody records.
    playing: [Option<u64>; MAX_LANES],
    /// Whether a lane is waiting for the next decision to start its match.
    is_waiting: bool,
    /// A filler for other than classic matches, which makes no work for the walls of those.
    filler: Character,
}

impl<S: Simd> Batch for VectorBatch<S> {
    fn play_round(&mut self, queue: &mut dyn MatchQueue) -> bool {
        self.fill_lanes(queue);
        match (self.is_busy(), self.fight.rules.is_classic) {
            (true, true) => self.play_vectorised::<false>(queue),
            (true, false) => self.play_vectorised::<true>(queue),
            (false, _) => {}
        }
        self.is_busy()
    }
}

impl<S: Simd> VectorBatch<S> {
    fn new(simd: S, strategies: [Strategy; 2], rules: Rules) -> Self {
        let lineup = match strategies {
            [Strategy::Heuristic(first), Strategy::Heuristic(second)] if first == second => {
                Lineup::Alike(Box::new(Players::new(simd, first)))
            }
            _ => {
                let seats = [0, 1].map(|seat| Seat::new(simd, &strategies[seat], seat));
                Lineup::Mixed(Box::new(Seats::new(simd, seats)))
            }
        };
        Self {
            simd,
            strategies,
            fight: Fight::new(simd, rules),
            lineup,
            recorder: Recorder::new(simd),
            playing: [None; MAX_LANES],
            is_waiting: false,
            filler: Character {
                abilities: [(); 3].map(|()| Ability { kind: Kind::Trap, ..Ability::default() }),
                ..designed()[0].clone()
            },
        }
    }

    fn is_busy(&self) -> bool {
        self.playing.iter().any(Option::is_some)
    }

    #[inline(always)]
    fn can_start(&self) -> bool {
        match &self.lineup {
            Lineup::Alike(_) => true,
            Lineup::Mixed(seats) => seats.is_decision_due(),
        }
    }

    #[inline(never)]
    fn play_vectorised<const EXTENDED: bool>(&mut self, queue: &mut dyn MatchQueue) {
        self.simd.vectorize(
            #[inline(always)]
            || self.play::<EXTENDED>(queue),
        );
    }

    #[inline(always)]
    fn play<const EXTENDED: bool>(&mut self, queue: &mut dyn MatchQueue) {
        for _ in 0..COMPACTIONS_PER_ROUND {
            for _ in 0..TICKS_PER_COMPACTION {
                self.recorder.sample::<EXTENDED>(&self.fight);
                let (inputs, aim_noises) = match &mut self.lineup {
                    Lineup::Alike(players) => players.act::<EXTENDED>(&self.fight),
                    Lineup::Mixed(seats) => seats.act::<EXTENDED>(&self.fight),
                };
                self.fight.step::<EXTENDED>(inputs, aim_noises);
                let ended = self.fight.over | self.fight.tick.eq(MAX_TICKS);
                if ended.any() {
                    self.report_finished(queue);
                }
                if self.is_waiting && self.can_start() {
                    self.fill_lanes(queue);
                }
            }
            self.fight.compact::<EXTENDED>();
        }
    }

    #[cold]
    #[inline(never)]
    fn report_finished(&mut self, queue: &mut dyn MatchQueue) {
        for lane in 0..lane_count::<S>() {
            if self.fight.over.get(lane) || self.fight.tick.get(lane) == MAX_TICKS {
                if let Some(number) = self.playing[lane].take() {
                    queue.report(number, self.record(lane, queue.setup(number)));
                }
                self.is_waiting = true;
            }
        }
    }

    fn record(&mut self, lane: usize, (characters, seed): ([&Character; 2], u64)) -> Record {
        if self.fight.out_of_bounds.get(lane) {
            return plain::simulate(characters, &self.strategies, seed);
        }
        self.recorder.record(lane, &self.fight)
    }

    /// Starts a match in every lane that has none.
    #[cold]
    #[inline(never)]
    fn fill_lanes(&mut self, queue: &mut dyn MatchQueue) {
        self.is_waiting = false;
        for lane in 0..lane_count::<S>() {
            if self.playing[lane].is_none() {
                self.start_next(lane, queue);
            }
        }
    }

    fn start_next(&mut self, lane: usize, queue: &mut dyn MatchQueue) {
        self.playing[lane] = queue.claim();
        let (characters, seed) = match self.playing[lane] {
            Some(number) => queue.setup(number),
            None if self.fight.rules.is_classic => ([&designed()[0]; 2], 0),
            None => ([&self.filler; 2], 0),
        };
        // Nothing moves without input, so starting early lets the players decide their first
        // ticks on the opening state, in step with the other lanes.
        self.fight.load(lane, characters, -(REACTION_TICKS as i32));
        match &mut self.lineup {
            Lineup::Alike(players) => players.load(lane, seed),
            Lineup::Mixed(seats) => seats.load(lane, characters, seed),
        }
        self.recorder.clear(lane);
    }
}
