//! Two seats that are each played in their own way.
//!
//! Learned players decide every few ticks, in all lanes at once. So a match can start only when a
//! decision is due.

use fearless_simd::Simd;

use super::fight::Fight;
use super::fighter::Input;
use super::players::Players;
use super::vector::{Floats, Ints, Lanes};
use crate::games::sol::character::Character;
use crate::games::sol::input::NO_NOISE;
use crate::games::sol::learned::{self, Controller, TICKS_PER_DECISION};
use crate::games::sol::profile::Strategy;
use crate::math::Vec2;

/// Who plays a seat in all lanes.
pub enum Seat<S: Simd> {
    Heuristic(Box<Players<S>>),
    Learned(Box<learned::Player<Floats<S>>>),
    /// Its owner observes and chooses for it, whenever a decision is due.
    Agent(Box<Controller<Floats<S>>>),
    Idle,
}

impl<S: Simd> Seat<S> {
    pub fn new(simd: S, strategy: &Strategy, seat: usize) -> Self {
        match strategy {
            Strategy::Heuristic(heuristic) => {
                Self::Heuristic(Box::new(Players::new(simd, *heuristic)))
            }
            Strategy::Learned(network, skill) => {
                let like = Floats::splat(simd, 0.0);
                Self::Learned(Box::new(learned::Player::new(like, network.clone(), *skill, seat)))
            }
        }
    }
}

/// The players of both seats, and their inputs for the present tick.
pub struct Seats<S: Simd> {
    simd: S,
    pub seats: [Seat<S>; 2],
    /// The ticks since the last decision.
    phase: usize,
    inputs: [Input<S>; 2],
    aim_noises: [Ints<S>; 2],
}

impl<S: Simd> Seats<S> {
    pub fn new(simd: S, seats: [Seat<S>; 2]) -> Self {
        let (inputs, aim_noises) = ([Input::idle(simd); 2], [Ints::splat(simd, NO_NOISE); 2]);
        Self { simd, seats, phase: 0, inputs, aim_noises }
    }

    pub fn is_decision_due(&self) -> bool {
        self.phase == 0
    }

    pub fn load(&mut self, lane: usize, characters: [&Character; 2], seed: u64) {
        for seat in &mut self.seats {
            match seat {
                Seat::Heuristic(players) => players.load(lane, seed),
                Seat::Learned(player) => player.load(lane, characters, seed),
                Seat::Agent(controller) => controller.load(lane, seed),
                Seat::Idle => {}
            }
        }
    }

    /// Looks at `fight`, and returns the inputs that are due, and the aims' noise.
    #[inline(always)]
    pub fn act<const EXTENDED: bool>(
        &mut self,
        fight: &Fight<S>,
    ) -> (&[Input<S>; 2], [Ints<S>; 2]) {
        self.prepare_inputs::<EXTENDED>(fight);
        (&self.inputs, self.aim_noises)
    }

    /// Like [`act`](Self::act), for a loop that has no other players to make room for.
    #[cfg(any(feature = "python", test))]
    #[inline(always)]
    pub fn act_inline<const EXTENDED: bool>(
        &mut self,
        fight: &Fight<S>,
    ) -> (&[Input<S>; 2], [Ints<S>; 2]) {
        self.prepare_input::<EXTENDED>(0, fight);
        self.prepare_input::<EXTENDED>(1, fight);
        self.phase = (self.phase + 1) % TICKS_PER_DECISION;
        (&self.inputs, self.aim_noises)
    }

    // Out of line, so that the loop of two rule-based players stays as small as it can be.
    #[inline(never)]
    fn prepare_inputs<const EXTENDED: bool>(&mut self, fight: &Fight<S>) {
        self.simd.vectorize(
            #[inline(always)]
            || {
                for seat in 0..2 {
                    self.prepare_input::<EXTENDED>(seat, fight);
                }
            },
        );
        self.phase = (self.phase + 1) % TICKS_PER_DECISION;
    }

    #[inline(always)]
    fn prepare_input<const EXTENDED: bool>(&mut self, seat: usize, fight: &Fight<S>) {
        let input = &mut self.inputs[seat];
        match &mut self.seats[seat] {
            Seat::Heuristic(players) => {
                (*input, self.aim_noises[seat]) = players.act_alone::<EXTENDED>(seat, fight);
            }
            Seat::Learned(player) => {
                if self.phase == 0 {
                    decide(self.simd, player, fight);
                }
                *input = player.due(self.phase).into();
            }
            Seat::Agent(controller) => {
                *input = controller.due(self.phase).into();
                // With a short delay, its first decisions are due before the match begins.
                let early = fight.tick.lt(0);
                input.keys.set_where(early, Vec2::ZERO);
                for button in &mut input.buttons {
                    *button = *button & !early;
                }
            }
            Seat::Idle => {}
        }
    }
}

#[inline(never)]
fn decide<S: Simd>(simd: S, player: &mut learned::Player<Floats<S>>, fight: &Fight<S>) {
    simd.vectorize(
        #[inline(always)]
        || player.decide(fight),
    );
}
