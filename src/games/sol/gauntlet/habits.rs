//! How a player fights, and a fighter with which a computer fights in that way.

use serde::{Deserialize, Serialize};

use crate::games::sol::character::{Character, Kind};
use crate::games::sol::summary::SideSummary;

/// A player who walks for less than this share of the time is said to stand still.
const MIN_WALKING: f32 = 0.4;
/// A shot that flies so far is a long one.
const LONG_SHOT: f32 = 600.0;

/// What a player did in the fights so far. Each fight counts twice as much as the one before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Habits {
    /// By slot.
    pub casts: [u16; 3],
    free_ticks: u16,
    walking_ticks: u16,
}

/// A player's most marked habit. Runs store it, so variants are only added at the end.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Habit {
    StandingStill,
    LongShots,
    /// The kind of the move that is cast most.
    Favourite(Kind),
}

impl Habit {
    /// It completes "bred to punish …".
    pub fn words(self) -> &'static str {
        match self {
            Self::StandingStill => "your standing still",
            Self::LongShots => "your long shots",
            Self::Favourite(kind) => {
                ["your close strikes", "your shots", "your dashes", "your guarding", "your traps"]
                    [kind as usize]
            }
        }
    }
}

impl Habits {
    pub fn add(&mut self, side: &SideSummary) {
        let blend = |old: u16, new: i32| (old / 2).saturating_add(new as u16);
        self.casts = [0, 1, 2].map(|slot| blend(self.casts[slot], side.casts[slot]));
        self.free_ticks = blend(self.free_ticks, side.free_ticks);
        self.walking_ticks = blend(self.walking_ticks, side.walking_ticks);
    }

    pub fn favourite(&self) -> usize {
        (0..3).max_by_key(|&slot| self.casts[slot]).unwrap_or(0)
    }

    /// Names the habit, and builds it into a copy of `fighter`: one that can hardly walk, or whose
    /// other moves are seldom ready.
    pub fn imitation(&self, fighter: &Character) -> (Habit, Character) {
        let mut copy = fighter.clone();
        let walking = f32::from(self.walking_ticks) / f32::from(self.free_ticks.max(1));
        if walking < MIN_WALKING {
            copy.move_velocity *= walking.max(0.2);
            return (Habit::StandingStill, copy);
        }
        let favourite = self.favourite();
        for (slot, ability) in copy.abilities.iter_mut().enumerate() {
            let rarity = self.casts[favourite] / self.casts[slot].max(1);
            let period = (ability.cast_time() + ability.recharge_time).max(60);
            if slot != favourite {
                ability.recharge_time = (period * i32::from(rarity.clamp(4, 12))).min(1800);
            }
        }
        let ability = &fighter.abilities[favourite];
        let is_long = ability.kind == Kind::Projectile && ability.travel() >= LONG_SHOT;
        (if is_long { Habit::LongShots } else { Habit::Favourite(ability.kind) }, copy)
    }
}
