//! A computer player for one seat.

use super::fight::Fight;
use super::fighter::Fighter;
use crate::games::sol::input::Input;
use crate::games::sol::math::{Dice, Vec2};
use crate::games::sol::rules::{CENTRE, TICK_SECONDS};
use crate::games::sol::tactics::{
    self, BEGINNER_CHANCES, BUTTON_SLIP, DODGE_RANGE, KEY_SLIP, KEY_SLOPE, Profile, REACTION_TICKS,
    WANDER_WEIGHT, Whims,
};

#[derive(Clone, Debug)]
pub struct Player {
    profile: Profile,
    seat: usize,
    wander: Vec2,
    /// Decisions that wait out the reaction time; `next` is the oldest.
    pending: [Input; REACTION_TICKS],
    next: usize,
}

impl Player {
    /// Players for the seats that have a profile, each with its first ticks already decided on
    /// the opening state.
    pub fn take_seats(
        profiles: [Option<Profile>; 2],
        fight: &Fight,
        dice: &mut Dice,
    ) -> [Option<Self>; 2] {
        let mut players = [0, 1].map(|seat| {
            let pending = [Input::default(); REACTION_TICKS];
            profiles[seat].map(|profile| Self {
                profile,
                seat,
                wander: Vec2::ZERO,
                pending,
                next: 0,
            })
        });
        for _ in 0..REACTION_TICKS {
            for player in players.iter_mut().flatten() {
                player.act(fight, dice);
            }
        }
        players
    }

    /// Looks at `fight`, and returns what it decided a reaction time ago.
    pub fn act(&mut self, fight: &Fight, dice: &mut Dice) -> Input {
        let decision =
            self.decide(&fight.fighters[self.seat], &fight.fighters[1 - self.seat], dice);
        let due = std::mem::replace(&mut self.pending[self.next], decision);
        self.next = (self.next + 1) % REACTION_TICKS;
        due
    }

    fn decide(&mut self, me: &Fighter, foe: &Fighter, dice: &mut Dice) -> Input {
        let roll = dice.roll();
        let whims = Whims::of(dice.roll());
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
            dodge_urge = tactics::dodge_urge(clearance.abs());
            heading += (me.velocity - to_threat.unit() * clearance).unit() * dodge_urge;
        }

        let attack_urge = tactics::attack_urge(self.profile, foe_gap);
        let mut buttons = [false; 3];
        if attack_urge >= pit_urge
            && attack_urge > dodge_urge
            && let Some(slot) = self.choose_ability(me, foe_gap, whims.choice())
        {
            buttons[slot] = true;
        }
        let mut aim = foe.position;
        if self.profile == Profile::Described {
            aim += foe.velocity.scaled(REACTION_TICKS as f32 * TICK_SECONDS);
            for button in &mut buttons {
                *button ^= dice.roll() > BUTTON_SLIP;
            }
        }
        Input { keys: keys(heading, &whims), buttons, aim, shake: roll }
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

    fn choose_ability(&self, me: &Fighter, foe_gap: f32, choice: f32) -> Option<usize> {
        if self.profile == Profile::Beginner {
            return Some((choice * BEGINNER_CHANCES as f32) as usize).filter(|&slot| slot < 3);
        }
        let reaches = me.character.abilities.each_ref().map(|a| a.reach(me.character.radius));
        let mut in_reach = (0..3).filter(|&slot| foe_gap < reaches[slot]);
        let count = in_reach.clone().count();
        in_reach.nth((choice * count as f32) as usize)
    }
}

fn keys(heading: Vec2, whims: &Whims<i32>) -> Vec2 {
    let axis = |along: f32, across: f32, [back_slip, forth_slip]: [i32; 2]| {
        let held = along.abs() >= across.abs() * KEY_SLOPE;
        let back = (held && along < 0.0) ^ (back_slip > KEY_SLIP);
        let forth = (held && along > 0.0) ^ (forth_slip > KEY_SLIP);
        f32::from(i8::from(forth) - i8::from(back))
    };
    let [left, right, up, down] = whims.key_slips;
    Vec2::new(axis(heading.x, heading.y, [left, right]), axis(heading.y, heading.x, [up, down]))
}
