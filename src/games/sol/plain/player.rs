//! A computer player for one seat.

use super::fight::Fight;
use super::fighter::Fighter;
use crate::games::sol::input::Input;
use crate::games::sol::rules::{CENTRE, TICK_SECONDS};
use crate::games::sol::tactics::{
    self, BEGINNER_CHANCES, BUTTON_SLIP, DODGE_RANGE, Dodge, KEY_SLIP, Profile, REACTION_TICKS,
    WANDER_WEIGHT, Whims,
};
use crate::math::{PlayerRng, Vec2};

#[derive(Clone, Debug)]
pub struct Player {
    profile: Profile,
    seat: usize,
    rng: PlayerRng,
    reaches: [f32; 3],
    wander: Vec2,
    /// Decisions that wait out the reaction time; `next` is the oldest.
    pending: [Input; REACTION_TICKS],
    next: usize,
    reaction_ticks: usize,
    /// A roll above this flips a key.
    key_slip: i32,
}

impl Player {
    /// A player whose first ticks are already decided, on the opening state of `fight`.
    pub fn new(profile: Profile, seat: usize, fight: &Fight, seed: u64) -> Self {
        Self::with_hands(profile, REACTION_TICKS, KEY_SLIP, seat, fight, seed)
    }

    /// The `described` player with half the reaction time and no fumbled keys. It only ever
    /// plays live, so the lanes have no twin of it.
    pub fn sharp(seat: usize, fight: &Fight, seed: u64) -> Self {
        Self::with_hands(Profile::Described, REACTION_TICKS / 2, i32::MAX, seat, fight, seed)
    }

    fn with_hands(
        profile: Profile,
        reaction_ticks: usize,
        key_slip: i32,
        seat: usize,
        fight: &Fight,
        seed: u64,
    ) -> Self {
        let character = &fight.fighters[seat].character;
        let mut player = Self {
            profile,
            seat,
            rng: PlayerRng::seeded(seed)[seat],
            reaches: character.abilities.each_ref().map(|ability| ability.reach(character.radius)),
            wander: Vec2::ZERO,
            pending: [Input::default(); REACTION_TICKS],
            next: 0,
            reaction_ticks,
            key_slip,
        };
        for _ in 0..reaction_ticks {
            player.act(fight);
        }
        player
    }

    /// Looks at `fight`, and returns what it decided a reaction time ago.
    pub fn act(&mut self, fight: &Fight) -> Input {
        let decision = self.decide(&fight.fighters[self.seat], &fight.fighters[1 - self.seat]);
        let due = std::mem::replace(&mut self.pending[self.next], decision);
        self.next = if self.next + 1 == self.reaction_ticks { 0 } else { self.next + 1 };
        // Noise depends on no state, so it need not wait; that keeps the lanes' queue small.
        Input { shake: decision.shake, ..due }
    }

    fn decide(&mut self, me: &Fighter, foe: &Fighter) -> Input {
        let roll = self.rng.roll();
        let whims = Whims::of(self.rng.roll());
        self.wander = tactics::wander(self.wander, roll);

        let to_foe = foe.position - me.position;
        let clearance = to_foe.length() - (me.character.radius + foe.character.radius);
        let foe_gap = clearance.abs();
        // The gap vector turns round when the bodies overlap, and is zero when they just touch.
        let side = if clearance == 0.0 { 0.0 } else { clearance.signum() };
        let mut heading = to_foe.unit() * (side * tactics::closing_urge(foe_gap));

        let pit_gap = me.pit_gap();
        let pit_urge = if pit_gap > 0.0 { tactics::pit_urge(pit_gap) } else { 0.0 };
        heading.y += if me.position.y < CENTRE.y { pit_urge } else { -pit_urge };
        heading += self.wander.scaled(WANDER_WEIGHT);

        let mut dodge_urge = 0.0;
        if let Some((to_threat, clearance)) = self.threat(me, foe) {
            let dodge = Dodge::new(me.velocity, to_threat, to_threat.length(), clearance);
            dodge_urge = dodge.urge;
            heading = dodge.added_to(heading);
        }

        let attack_urge = tactics::attack_urge(self.profile, foe_gap);
        let mut buttons = [false; 3];
        if attack_urge >= pit_urge
            && attack_urge > dodge_urge
            && let Some(slot) = self.choose_ability(foe_gap, whims.choice())
        {
            buttons[slot] = true;
        }
        let mut aim = foe.position;
        if self.profile == Profile::Described {
            aim += foe.velocity.scaled(self.reaction_ticks as f32 * TICK_SECONDS);
            for button in &mut buttons {
                *button ^= self.rng.roll() > BUTTON_SLIP;
            }
        }
        Input { keys: keys(heading, &whims, self.key_slip), buttons, aim, shake: roll }
    }

    /// The way to the hitbox that this player minds and the clearance from it, if it is near
    /// enough to dodge.
    fn threat(&self, me: &Fighter, foe: &Fighter) -> Option<(Vec2, f32)> {
        let farthest = self.profile.minds_farthest_threat();
        let foresight = self.profile.foresight(self.seat);
        let mut threat: Option<(Vec2, f32)> = None;
        for hitbox in &foe.hitboxes {
            let offset = hitbox.position + hitbox.stride * foresight - me.position;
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

    fn choose_ability(&self, foe_gap: f32, choice: f32) -> Option<usize> {
        if self.profile == Profile::Beginner {
            return Some((choice * BEGINNER_CHANCES as f32) as usize).filter(|&slot| slot < 3);
        }
        let (mut in_reach, mut count) = ([None; 4], 0);
        for (slot, &reach) in self.reaches.iter().enumerate() {
            if foe_gap < reach {
                in_reach[count] = Some(slot);
                count += 1;
            }
        }
        in_reach[(choice * count as i32 as f32) as i32 as usize]
    }
}

fn keys(heading: Vec2, whims: &Whims<i32>, key_slip: i32) -> Vec2 {
    let axis = |along: f32, across: f32, [back_slip, forth_slip]: [i32; 2]| {
        let threshold = tactics::key_threshold(across);
        let back = (-along >= threshold) ^ (back_slip > key_slip);
        let forth = (along >= threshold) ^ (forth_slip > key_slip);
        f32::from(i8::from(forth) - i8::from(back))
    };
    let [left, right, up, down] = whims.key_slips;
    Vec2::new(axis(heading.x, heading.y, [left, right]), axis(heading.y, heading.x, [up, down]))
}
