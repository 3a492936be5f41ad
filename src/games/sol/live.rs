//! A match that is played as it is watched, with a person or a computer in each seat.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::character::Character;
use super::computer::Computer;
use super::input::Input;
use super::plain::{Cast, Fight, Fighter, Player};
use super::rules::STOCKS;
use super::stage::Arena;
use super::tactics::Heuristic;
use crate::math::Vec2;

fn rule_based(computer: Computer, seat: usize, fight: &Fight, seed: u64) -> Option<Player> {
    Some(match computer {
        Computer::Classic => Player::new(Heuristic::Classic, seat, fight, seed),
        Computer::Described => Player::new(Heuristic::Described, seat, fight, seed),
        Computer::Beginner => Player::new(Heuristic::Beginner, seat, fight, seed),
        Computer::Sharp => Player::sharp(seat, fight, seed),
        Computer::Strong | Computer::Learned(_) => return None,
    })
}

/// How long a match lasts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Format {
    /// The lives that each seat starts with.
    pub stocks: [i32; 2],
    /// After so many ticks, fewer falls win, then less damage, and then the second seat.
    pub time_limit: Option<i32>,
}

impl Format {
    pub const STANDARD: Self = Self { stocks: [STOCKS; 2], time_limit: None };
}

/// A fight together with the rule-based computer players that sit in it.
#[derive(Clone)]
pub struct LiveMatch {
    pub fight: Fight,
    computers: [Option<Player>; 2],
    format: Format,
}

/// The state of a match after a tick. The arena is 1600 by 900, with its origin at the top left.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Scene {
    /// How many ticks have been played.
    pub tick: i32,
    /// The winner's seat, once the match is over.
    pub winner: Option<usize>,
    /// The fighters, by seat.
    pub fighters: [FighterView; 2],
}

/// One fighter in a [`Scene`].
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FighterView {
    /// The centre of its body.
    pub position: Vec2,
    /// The direction of its aim.
    pub facing: Vec2,
    /// How far away it aims. A trap lands there, if it can be thrown so far.
    pub aim_distance: f32,
    /// The damage since it last fell. The more it has, the farther a hit throws it.
    pub damage: f32,
    /// The lives that it has left.
    pub stocks: i32,
    /// How far it is from falling into the pit.
    pub pit_gap: f32,
    /// Whether it was hit in this tick.
    pub knocked_back: bool,
    /// Whether a hit has taken its controls away.
    pub stunned: bool,
    /// Whether it is dashing.
    pub dashing: bool,
    /// Whether its guard is up.
    pub guarding: bool,
    /// Whether a block would now be a parry.
    pub parrying: bool,
    /// Whether its guard stopped an attack in this tick.
    pub blocked: bool,
    /// The ability that it is casting.
    pub cast: Option<Cast>,
    /// The ticks until each ability can be cast again.
    pub cooldowns: [i32; 3],
    /// Its attacks that are under way.
    pub hitboxes: Vec<HitboxView>,
}

/// An attack in a [`Scene`]: a circle with its ability's radius.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct HitboxView {
    /// The index of its ability. If it was reflected, that is one of the other fighter's.
    pub slot: usize,
    /// Its centre.
    pub position: Vec2,
    /// The direction in which it was aimed, or to which it has since curved or bounced.
    pub direction: Vec2,
    /// The ticks since it was made.
    pub age: i32,
    /// Whether it has hit, and so can hit no more.
    pub spent: bool,
    /// Whether a guard has sent it back.
    pub reflected: bool,
    /// How often it can still bounce.
    pub bounces: i32,
}

impl LiveMatch {
    /// A seat without a computer is a person's. The other computers' inputs come from outside too.
    pub fn new(
        arena: Arc<Arena>,
        characters: [&Character; 2],
        computers: [Option<Computer>; 2],
        seed: u64,
    ) -> Self {
        let fight = Fight::on(arena, characters);
        let computers = [0, 1].map(|seat| rule_based(computers[seat]?, seat, &fight, seed));
        Self { fight, computers, format: Format::STANDARD }
    }

    /// Changes the format of a match that has yet to start.
    pub fn in_format(mut self, format: Format) -> Self {
        self.fight
            .fighters
            .iter_mut()
            .zip(format.stocks)
            .for_each(|(it, stocks)| it.stocks = stocks);
        Self { format, ..self }
    }

    /// Plays a tick, unless the match is over. A computer's seat ignores its input.
    pub fn step(&mut self, mut inputs: [Input; 2]) {
        if self.fight.winner.is_some() {
            return;
        }
        for (input, computer) in inputs.iter_mut().zip(&mut self.computers) {
            if let Some(computer) = computer {
                *input = computer.act(&self.fight);
            }
        }
        self.fight.step(&inputs);
        if self.fight.winner.is_none() && self.format.time_limit == Some(self.fight.tick) {
            let [first, second] = [0, 1].map(|seat| {
                let Fighter { stocks, damage, .. } = self.fight.fighters[seat];
                (stocks > 0, stocks - self.format.stocks[seat], -damage)
            });
            self.fight.winner = Some(usize::from(first <= second));
        }
    }

    pub fn scene(&self) -> Scene {
        let Fight { tick, winner, .. } = self.fight;
        Scene {
            tick,
            winner,
            fighters: self.fight.fighters.each_ref().map(|each| view(each, &self.fight)),
        }
    }
}

fn view(fighter: &Fighter, fight: &Fight) -> FighterView {
    let tick = fight.tick;
    let hitboxes = fighter.hitboxes.iter().map(|hitbox| HitboxView {
        slot: hitbox.slot,
        position: hitbox.position,
        direction: hitbox.direction,
        age: tick - 1 - hitbox.made_tick,
        spent: hitbox.spent,
        reflected: hitbox.reflector.is_some(),
        bounces: hitbox.steering.bounces as i32,
    });
    FighterView {
        position: fighter.position,
        // Between casts a computer's aim noise changes every tick, and would only flicker.
        facing: if fighter.cast.is_some() { fighter.facing() } else { fighter.aim.unit() },
        aim_distance: fighter.aim.length(),
        damage: fighter.damage,
        stocks: fighter.stocks.max(0),
        pit_gap: fight.pit_near(fighter).gap,
        knocked_back: fighter.knocked_back,
        stunned: fighter.locked && fighter.cast.is_none(),
        dashing: tick < fighter.stance.dash_end,
        guarding: tick < fighter.stance.guard_end,
        parrying: tick < fighter.stance.parry_end,
        blocked: fighter.has_blocked,
        cast: fighter.cast,
        cooldowns: fighter.cooldowns,
        hitboxes: hitboxes.collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::games::sol::character::designed;
    use crate::games::sol::plain::simulate;
    use crate::games::sol::profile::Profile;

    #[test]
    fn a_watched_match_is_the_one_that_would_be_measured() {
        let characters = [&designed()[1], &designed()[2]];
        let record = simulate(characters, &Profile::Classic.in_both_seats(), 1);
        let mut live =
            LiveMatch::new(Arena::published(), characters, [Some(Computer::Classic); 2], 1);
        for _ in 0..record.ticks + 10 {
            live.step(Default::default());
        }
        let scene = live.scene();
        assert_eq!((scene.tick, scene.winner), (record.ticks, Some(usize::from(!record.won))));
    }

    #[test]
    fn the_opponents_run_from_easy_to_hard() {
        let share_won = |stronger, weaker| {
            let won = (0..400_u64).filter(|&seed| {
                let seat = seed as usize / 4 % 2;
                let computers =
                    [0, 1].map(|each| Some(if each == seat { stronger } else { weaker }));
                let mut live = LiveMatch::new(
                    Arena::published(),
                    [&designed()[seed as usize % 4]; 2],
                    computers,
                    seed,
                );
                (0..30_000).for_each(|_| live.step(Default::default()));
                live.fight.winner == Some(seat)
            });
            won.count() as f64 / 400.0
        };
        let shares = [
            share_won(Computer::Classic, Computer::Beginner),
            share_won(Computer::Sharp, Computer::Described),
            share_won(Computer::Sharp, Computer::Classic),
        ];
        // Three standard errors above even.
        assert!(shares.iter().all(|&share| share > 0.575), "{shares:?}");
    }
}
