//! Puts a person's limits between a fight and whatever chooses the actions: a network, or a program
//! in Python. It looks and decides every few ticks, acts late, and aims with some error.

use super::action::{Action, Aiming, Decision, TICKS_PER_DECISION};
use super::forecast::own_forecast;
use super::observation::{Features, Observation, Viewpoint, observe};
use super::state::FightState;
use crate::math::{PlayerRng, Real, Vec2, Word, normal_pair};

/// The longest reaction time, in ticks.
pub const MAX_DELAY: usize = 60;
/// The middle of the arena, on the grid of a person's aim.
const IDLE_AIM: Vec2 = Vec2::new(800.0, 448.0);

/// The controls of one seat, in each lane.
pub struct Controller<R: Real> {
    seat: usize,
    features: Features,
    delay: usize,
    aim_spread: f32,
    pub(super) rng: PlayerRng<R::Word>,
    /// The decisions that wait out the delay or are in effect, newest first.
    queue: Vec<Decision<R>>,
    /// From the last observation.
    aiming: Aiming<R>,
    pub observation: Observation<R>,
}

impl<R: Real> Controller<R> {
    /// `like` is any value with the right number of lanes. `delay` is at most [`MAX_DELAY`].
    pub fn new(like: R, seat: usize, features: Features, delay: usize, aim_spread: f32) -> Self {
        let zero = like.constant(0.0);
        let origin = Vec2::new(zero, zero);
        let idle = Decision { keys: origin, ability: zero, aim: origin };
        Self {
            seat,
            features,
            delay,
            aim_spread,
            rng: PlayerRng { state: [zero.bits(); 4] },
            queue: vec![idle; delay.div_ceil(TICKS_PER_DECISION) + 1],
            aiming: Aiming::blank(zero),
            observation: Observation::blank(zero),
        }
    }

    /// Starts a match in `lane`. The player does nothing until its first decision is due.
    pub fn load(&mut self, lane: usize, seed: u64) {
        let seeded = PlayerRng::seeded(seed)[self.seat];
        for (word, seeded) in self.rng.state.iter_mut().zip(seeded.state) {
            word.set_lane(lane, seeded);
        }
        for Decision { keys, ability, aim } in &mut self.queue {
            for value in [&mut keys.x, &mut keys.y, ability] {
                value.set_lane(lane, 0.0);
            }
            aim.x.set_lane(lane, IDLE_AIM.x);
            aim.y.set_lane(lane, IDLE_AIM.y);
        }
    }

    /// Looks at `fight` for the next decision, and sets [`observation`](Self::observation).
    #[inline(always)]
    pub fn observe(&mut self, fight: &impl FightState<R>) {
        let me = fight.fighter(self.seat);
        let mut view = Viewpoint {
            seat: self.seat,
            lock: me.lock,
            wind_up: me.wind_up,
            then: me,
            delay: self.delay as f32,
            last_keys: self.queue[0].keys,
            hold_ticks: TICKS_PER_DECISION as f32,
        };
        let pending = &self.queue[..self.queue.len() - 1];
        own_forecast(&mut view.then, pending, self.delay);
        if self.features == Features::Classic && fight.is_classic() {
            observe::<R, false>(fight, &view, &mut self.observation, &mut self.aiming);
        } else {
            observe::<R, true>(fight, &view, &mut self.observation, &mut self.aiming);
        }
    }

    /// Decides on `action`, which answers the last observation.
    #[inline(always)]
    pub fn choose(&mut self, action: Action<R>) {
        let error = normal_pair(self.rng.next_word()).scaled(self.aim_spread);
        let decision = self.aiming.decide(action, error);
        for index in (1..self.queue.len()).rev() {
            self.queue[index] = self.queue[index - 1];
        }
        self.queue[0] = decision;
    }

    /// Takes back the newest decision where `lapse` is above 0: the keys stay, and nothing is cast.
    #[inline(always)]
    pub(super) fn hesitate(&mut self, lapse: R) {
        let [new, old, ..] = &mut self.queue[..] else { return };
        let zero = lapse.constant(0.0);
        new.keys = Vec2::if_positive(lapse, old.keys, new.keys);
        new.ability = lapse.if_positive(zero, new.ability);
        new.aim = Vec2::if_positive(lapse, self.aiming.resting_aim(), new.aim);
    }

    /// The decision that is in effect `ticks` after the newest one was made.
    #[inline(always)]
    pub fn due(&self, ticks: usize) -> &Decision<R> {
        &self.queue[self.delay.saturating_sub(ticks).div_ceil(TICKS_PER_DECISION)]
    }
}
