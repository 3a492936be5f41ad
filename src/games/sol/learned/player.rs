//! A network at the controls of one seat.

use std::sync::Arc;

use super::action::{Action, Decision};
use super::controller::Controller;
use super::description::describe;
use super::inference::{Inference, Logits};
use super::network::Network;
use super::skill::{Limits, Skill};
use super::state::{FightState, in_slot};
use crate::games::sol::character::Character;
use crate::math::{Real, Word};

/// A learned player in one seat, in each lane.
pub struct Player<R: Real> {
    inference: Inference<R::Word>,
    limits: Limits,
    seat: usize,
    controller: Controller<R>,
}

impl<R: Real> Player<R> {
    /// `like` is any value with the right number of lanes.
    pub fn new(like: R, network: Arc<Network>, skill: Skill, seat: usize) -> Self {
        let limits = skill.limits();
        let features = network.widths.features;
        let controller = Controller::new(like, seat, features, limits.delay, limits.aim_spread);
        Self { inference: Inference::new(like.bits(), network), limits, seat, controller }
    }

    /// Starts a match in `lane`, between `characters` by seat.
    pub fn load(&mut self, lane: usize, characters: [&Character; 2], seed: u64) {
        self.controller.load(lane, seed);
        self.inference.load(lane, &describe(characters[self.seat], characters[1 - self.seat]));
    }

    #[inline(always)]
    pub fn decide(&mut self, fight: &impl FightState<R>) {
        self.controller.observe(fight);
        let logits = self.inference.evaluate(&self.controller.observation);
        let mut action = self.draw(&logits);
        let Limits { lapse_chance, restraint, .. } = self.limits;
        let mut lapse = None;
        if lapse_chance > 0.0 {
            let [chance, hold_back] = self.uniform_pair();
            action[1] = action[1] * (hold_back - restraint).step();
            lapse = Some(-chance + lapse_chance);
        }
        self.controller.choose(action);
        if let Some(lapse) = lapse {
            self.controller.hesitate(lapse);
        }
    }

    /// The decision that is in effect `ticks` after the newest one was made.
    #[inline(always)]
    pub fn due(&self, ticks: usize) -> &Decision<R> {
        self.controller.due(ticks)
    }

    #[inline(always)]
    fn draw(&mut self, Logits { direction, casts }: &Logits<R>) -> Action<R> {
        /// A score so low that its option is never drawn.
        const BARRED: f32 = -1e6;
        let ([first, second], [third, fourth]) = (self.uniform_pair(), self.uniform_pair());
        let mut abilities = [first.constant(0.0); 4];
        for (slot, [castable, ..]) in self.controller.observation.abilities.iter().enumerate() {
            abilities[slot + 1] = castable.if_positive(casts[slot][0], first.constant(BARRED));
        }
        let ability = sample(&abilities, second);
        let mut aims = [[first; 3]; 2];
        for (index, logit) in aims.as_flattened_mut().iter_mut().enumerate() {
            let at = index + 1;
            *logit = in_slot(ability - 1.0, [casts[0][at], casts[1][at], casts[2][at]]);
        }
        [sample(direction, first), ability, sample(&aims[0], third), sample(&aims[1], fourth)]
    }

    /// Two numbers that are uniform between 0 and 1, and are neither.
    #[inline(always)]
    fn uniform_pair(&mut self) -> [R; 2] {
        const STEP: f32 = 1.0 / 65_536.0;
        let word = self.controller.rng.next_word();
        [(word.shifted_right(16).to_real() + 0.5) * STEP, ((word & 0xffff).to_real() + 0.5) * STEP]
    }
}

/// Draws the index of an option, with chances in proportion to e to the power of its logit.
#[inline(always)]
pub(super) fn sample<R: Real, const N: usize>(logits: &[R; N], uniform: R) -> R {
    let mut highest = logits[0];
    for logit in &logits[1..] {
        highest = highest.greater(*logit);
    }
    let mut running = *logits;
    let mut total = uniform.constant(0.0);
    for entry in &mut running {
        total = total + exp_below_zero(*entry - highest);
        *entry = total;
    }
    let mut index = uniform.constant(0.0);
    for below in &running[..N - 1] {
        index = index + (uniform * total - *below).step();
    }
    index
}

/// e to the power of `x`, nearly: as (1 + x/32)³². The floor keeps the result a normal float.
#[inline(always)]
fn exp_below_zero<R: Real>(x: R) -> R {
    let mut power = x.at_least(-24.0) * (1.0 / 32.0) + 1.0;
    for _ in 0..5 {
        power = power * power;
    }
    power
}
