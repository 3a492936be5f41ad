//! A learned player in the plain rules, and the fight as it sees it.

use std::sync::Arc;

use super::fight::Fight;
use super::fighter::Cast;
use crate::games::sol::character::Ability;
use crate::games::sol::input::{Input, NO_NOISE};
use crate::games::sol::learned::state::{
    AbilityState, FightState, FighterState, HitboxState, Knockback, Mechanics, REFLECTED,
    StanceState,
};
use crate::games::sol::learned::{self, Decision, Network, Skill, TICKS_PER_DECISION};
use crate::games::sol::rules::TICK_SECONDS;
use crate::games::sol::stage::Arena;
use crate::games::sol::tactics::REACTION_TICKS;

/// A learned player in one seat.
pub struct LearnedPlayer(learned::Player<f32>);

impl LearnedPlayer {
    /// A player whose first ticks are already decided, on the opening state of `fight`.
    pub fn new(network: Arc<Network>, skill: Skill, seat: usize, fight: &Fight, seed: u64) -> Self {
        let mut player = learned::Player::new(0.0, network, skill, seat);
        player.load(0, fight.fighters.each_ref().map(|fighter| &fighter.character), seed);
        (0..REACTION_TICKS / TICKS_PER_DECISION).for_each(|_| player.decide(fight));
        Self(player)
    }

    /// Looks at `fight` if it is time to, and returns the decision that is due.
    pub fn act(&mut self, fight: &Fight) -> Input {
        let phase = fight.tick as usize % TICKS_PER_DECISION;
        if phase == 0 {
            self.0.decide(fight);
        }
        self.0.due(phase).into()
    }
}

impl From<&Decision<f32>> for Input {
    fn from(&Decision { keys, ability, aim }: &Decision<f32>) -> Self {
        Self {
            keys,
            buttons: [1.0, 2.0, 3.0].map(|each| ability == each),
            aim,
            aim_noise: NO_NOISE,
        }
    }
}

impl FightState<f32> for Fight {
    fn arena(&self) -> &Arena {
        &self.arena
    }

    fn is_classic(&self) -> bool {
        self.is_classic
    }

    fn stance(&self, seat: usize) -> StanceState<f32> {
        let fighter = &self.fighters[seat];
        StanceState {
            dash_left: (fighter.stance.dash_end - self.tick).max(0) as f32,
            guard_left: (fighter.stance.guard_end - self.tick).max(0) as f32,
            aim_length: fighter.aim.length(),
            abilities: fighter.character.abilities.each_ref().map(Mechanics::of),
        }
    }

    fn fighter(&self, seat: usize) -> FighterState<f32> {
        let fighter = &self.fighters[seat];
        let character = &fighter.character;
        // A hit ends a cast only in the next tick, but it is as good as over.
        let cast = fighter.cast.filter(|_| !fighter.knocked_back);
        let ability = |slot: usize| {
            let ability = &character.abilities[slot];
            let wait = match cast {
                Some(cast) if cast.slot == slot => {
                    ability.cast_time() + ability.recharge_time - cast.age
                }
                _ => fighter.cooldowns[slot],
            };
            ability_state(ability, character.radius, wait)
        };
        let wind_up =
            |Cast { slot, age }| (character.abilities[slot].startup_time + 1 - age).max(0);
        FighterState {
            radius: character.radius,
            pace: character.move_velocity,
            position: fighter.position,
            velocity: fighter.velocity,
            damage: fighter.damage,
            stocks: fighter.stocks as f32,
            lock: (fighter.lock_timer + 1 + i32::from(cast.is_some())) as f32,
            casting: f32::from(cast.is_some()),
            wind_up: cast.map_or(0, wind_up) as f32,
            cast_slot: cast.map_or(0, |cast| cast.slot) as f32,
            facing: fighter.facing(),
            abilities: [0, 1, 2].map(ability),
        }
    }

    fn hitbox_count(&self, seat: usize) -> usize {
        self.fighters[seat].hitboxes.len()
    }

    fn hitbox<const EXTENDED: bool>(&self, seat: usize, index: usize) -> HitboxState<f32> {
        let hitbox = &self.fighters[seat].hitboxes[index];
        let first_tick = hitbox.armed_tick.max(self.tick);
        HitboxState {
            slot: hitbox.slot as f32 + hitbox.reflector.map_or(0.0, |_| REFLECTED),
            position: hitbox.position,
            direction: hitbox.direction,
            stride: hitbox.stride,
            radii: hitbox.radius + self.fighters[1 - seat].character.radius,
            start: (first_tick - self.tick) as f32,
            life: if hitbox.spent { 0.0 } else { (hitbox.last_tick + 1 - first_tick) as f32 },
        }
    }
}

fn ability_state(ability: &Ability, body_radius: f32, wait: i32) -> AbilityState<f32> {
    let [damage, base, ratio] = ability.force();
    AbilityState {
        wait: wait as f32,
        until_fire: (ability.startup_time + 1) as f32,
        until_unlock: ability.cast_time() as f32,
        until_ready: (ability.cast_time() + 1 + ability.recharge_time) as f32,
        active_time: ability.hitbox_life() as f32,
        reach: ability.reach(body_radius),
        radius: ability.radius,
        distance: ability.distance_from_char,
        stride: ability.hitbox_speed() * TICK_SECONDS,
        knockback: Knockback {
            damage,
            base,
            ratio,
            point: ability.knockback_point,
            sign: if ability.knockback_toward_point { -1.0 } else { 1.0 },
        },
    }
}
