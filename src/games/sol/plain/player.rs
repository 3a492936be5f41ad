//! The rule-based computer players.

use super::fight::Fight;
use super::fighter::Fighter;
use crate::games::sol::character::Kind;
use crate::games::sol::input::Input;
use crate::games::sol::rules::{CENTRE, TICK_SECONDS};
use crate::games::sol::tactics::{
    self, BEGINNER_CHANCES, BUTTON_FLIP, DODGE_RANGE, Dodge, GUARD_RANGE, Heuristic, InputNoise,
    KEY_FLIP, REACTION_TICKS, WANDER_WEIGHT,
};
use crate::math::{PlayerRng, Vec2};

/// A computer player in one seat.
#[derive(Clone, Debug)]
pub struct Player {
    heuristic: Heuristic,
    seat: usize,
    rng: PlayerRng,
    reaches: [f32; 3],
    /// Which of its abilities are guards.
    guards: [bool; 3],
    wander: Vec2,
    /// A ring of the decisions that wait out the reaction time. `next` is the index of the oldest.
    pending: [Input; REACTION_TICKS],
    next: usize,
    reaction_ticks: usize,
    /// A random word above this flips a key.
    key_flip: i32,
}

impl Player {
    /// A player whose first ticks are already decided, on the opening state of `fight`.
    pub fn new(heuristic: Heuristic, seat: usize, fight: &Fight, seed: u64) -> Self {
        Self::idle(heuristic, seat, fight, seed).warmed_up(fight)
    }

    /// The `described` player with half the reaction time and no flipped keys. It only ever
    /// plays live, so the lanes have no version of it.
    pub fn sharp(seat: usize, fight: &Fight, seed: u64) -> Self {
        let described = Self::idle(Heuristic::Described, seat, fight, seed);
        Self { reaction_ticks: REACTION_TICKS / 2, key_flip: i32::MAX, ..described }
            .warmed_up(fight)
    }

    fn idle(heuristic: Heuristic, seat: usize, fight: &Fight, seed: u64) -> Self {
        let character = &fight.fighters[seat].character;
        Self {
            heuristic,
            seat,
            rng: PlayerRng::seeded(seed)[seat],
            reaches: character.abilities.each_ref().map(|ability| ability.reach(character.radius)),
            guards: character.abilities.each_ref().map(|ability| ability.kind == Kind::Guard),
            wander: Vec2::ZERO,
            pending: [Input::default(); REACTION_TICKS],
            next: 0,
            reaction_ticks: REACTION_TICKS,
            key_flip: KEY_FLIP,
        }
    }

    fn warmed_up(mut self, fight: &Fight) -> Self {
        for _ in 0..self.reaction_ticks {
            self.act(fight);
        }
        self
    }

    /// Looks at `fight`, and returns what it decided a reaction time ago.
    pub fn act(&mut self, fight: &Fight) -> Input {
        let decision = self.decide(fight);
        let due = std::mem::replace(&mut self.pending[self.next], decision);
        self.next = if self.next + 1 == self.reaction_ticks { 0 } else { self.next + 1 };
        // Noise depends on no state, so it need not wait; that keeps the lanes' queue small.
        Input { aim_noise: decision.aim_noise, ..due }
    }

    fn decide(&mut self, fight: &Fight) -> Input {
        let (me, foe) = (&fight.fighters[self.seat], &fight.fighters[1 - self.seat]);
        let word = self.rng.next_word();
        let noise = InputNoise::of(self.rng.next_word());
        self.wander = tactics::wander(self.wander, word);

        let to_foe = foe.position - me.position;
        let clearance = to_foe.length() - (me.character.radius + foe.character.radius);
        let foe_gap = clearance.abs();
        // The gap vector turns round when the bodies overlap, and is zero when they just touch.
        let side = if clearance == 0.0 { 0.0 } else { clearance.signum() };
        let mut heading = to_foe.unit() * (side * tactics::closing_urge(foe_gap));

        let pit = fight.pit_near(me);
        let pit_urge;
        if fight.arena.geometry.is_published {
            pit_urge = if pit.gap > 0.0 { tactics::pit_urge(pit.gap) } else { 0.0 };
            heading.y += if me.position.y < CENTRE.y { pit_urge } else { -pit_urge };
        } else {
            let detour = fight.arena.detour(me.position, foe.position);
            (heading, pit_urge) = tactics::navigate(heading, detour, me.velocity, &pit);
        }
        heading += self.wander.scaled(WANDER_WEIGHT);

        let mut dodge_urge = 0.0;
        if let Some((to_threat, clearance)) = self.threat(me, foe) {
            let dodge = Dodge::new(me.velocity, to_threat, to_threat.length(), clearance);
            dodge_urge = dodge.urge;
            heading = dodge.added_to(heading);
        }

        let attack_urge = tactics::attack_urge(self.heuristic, foe_gap);
        let mut buttons = [false; 3];
        if attack_urge >= pit_urge
            && attack_urge > dodge_urge
            && let Some(slot) = self.choose_ability(foe, foe_gap, noise.choice())
        {
            buttons[slot] = true;
        }
        if attack_urge <= dodge_urge && self.heuristic != Heuristic::Beginner {
            buttons = self.guards;
        }
        let mut aim = foe.position;
        if self.heuristic == Heuristic::Described {
            aim += foe.velocity.scaled(self.reaction_ticks as f32 * TICK_SECONDS);
            for button in &mut buttons {
                *button ^= self.rng.next_word() > BUTTON_FLIP;
            }
        }
        Input { keys: keys(heading, &noise, self.key_flip), buttons, aim, aim_noise: word }
    }

    /// The offset to the hitbox that this player would dodge, and the clearance from it, if it is
    /// near enough.
    fn threat(&self, me: &Fighter, foe: &Fighter) -> Option<(Vec2, f32)> {
        let farthest = self.heuristic.dodges_farthest_threat();
        let lookahead = self.heuristic.lookahead(self.seat);
        let mut threat: Option<(Vec2, f32)> = None;
        for hitbox in &foe.hitboxes {
            let offset = hitbox.position + hitbox.stride * lookahead - me.position;
            let clearance = offset.length() - (hitbox.radius + me.character.radius);
            let gap = clearance.abs();
            if gap >= DODGE_RANGE {
                if farthest {
                    return None;
                }
            } else if threat.is_none_or(|(_, best)| match farthest {
                true => gap > best.abs(),
                false => gap < best.abs(),
            }) {
                threat = Some((offset, clearance));
            }
        }
        threat
    }

    fn choose_ability(&self, foe: &Fighter, foe_gap: f32, choice: f32) -> Option<usize> {
        if self.heuristic == Heuristic::Beginner {
            return Some((choice * BEGINNER_CHANCES as f32) as usize).filter(|&slot| slot < 3);
        }
        let (mut in_reach, mut count) = ([None; 4], 0);
        for (slot, &reach) in self.reaches.iter().enumerate() {
            let reach = match self.guards[slot] {
                true if foe.cast.is_some() && !foe.knocked_back => GUARD_RANGE,
                true => 0.0,
                false => reach,
            };
            if foe_gap < reach {
                in_reach[count] = Some(slot);
                count += 1;
            }
        }
        in_reach[(choice * count as i32 as f32) as i32 as usize]
    }
}

fn keys(heading: Vec2, noise: &InputNoise<i32>, key_flip: i32) -> Vec2 {
    let axis = |along: f32, across: f32, [back_flip, forth_flip]: [i32; 2]| {
        let threshold = tactics::key_threshold(across);
        let back = (-along >= threshold) ^ (back_flip > key_flip);
        let forth = (along >= threshold) ^ (forth_flip > key_flip);
        f32::from(i8::from(forth) - i8::from(back))
    };
    let [left, right, up, down] = noise.key_flips;
    Vec2::new(axis(heading.x, heading.y, [left, right]), axis(heading.y, heading.x, [up, down]))
}
