//! A match that is played as it is watched, with a person or a computer in each seat.

use serde::{Deserialize, Serialize};

use super::character::Character;
use super::input::Input;
use super::plain::{Cast, Fight, Fighter, Player};
use super::tactics::Profile;
use crate::games::math::Vec2;

/// Who can take a seat in place of a person: the measuring computers, and two harder ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub enum Computer {
    Classic,
    Described,
    Beginner,
    Sharp,
    Strong,
}

impl Computer {
    fn take_seat(self, seat: usize, fight: &Fight, seed: u64) -> Option<Player> {
        Some(match self {
            Self::Classic => Player::new(Profile::Classic, seat, fight, seed),
            Self::Described => Player::new(Profile::Described, seat, fight, seed),
            Self::Beginner => Player::new(Profile::Beginner, seat, fight, seed),
            Self::Sharp => Player::sharp(seat, fight, seed),
            Self::Strong => return None,
        })
    }
}

pub struct LiveMatch {
    fight: Fight,
    computers: [Option<Player>; 2],
}

/// What there is to draw after a tick.
#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Scene {
    pub tick: i32,
    pub winner: Option<usize>,
    pub fighters: [FighterView; 2],
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct FighterView {
    position: Vec2,
    facing: Vec2,
    damage: f32,
    stocks: i32,
    pit_gap: f32,
    /// It was hit in this tick.
    knocked_back: bool,
    stunned: bool,
    cast: Option<Cast>,
    cooldowns: [i32; 3],
    hitboxes: Vec<HitboxView>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct HitboxView {
    slot: usize,
    position: Vec2,
    direction: Vec2,
    /// Ticks since it was made.
    age: i32,
    spent: bool,
}

impl LiveMatch {
    /// A seat without a computer is a person's. The strong player's inputs come from outside too.
    pub fn new(characters: [&Character; 2], computers: [Option<Computer>; 2], seed: u64) -> Self {
        let fight = Fight::new(characters);
        let computers = [0, 1].map(|seat| computers[seat]?.take_seat(seat, &fight, seed));
        Self { fight, computers }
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
    }

    pub fn fight(&self) -> &Fight {
        &self.fight
    }

    pub fn scene(&self) -> Scene {
        let Fight { fighters, tick, winner } = &self.fight;
        Scene {
            tick: *tick,
            winner: *winner,
            fighters: fighters.each_ref().map(|f| view(f, *tick)),
        }
    }
}

fn view(fighter: &Fighter, tick: i32) -> FighterView {
    let hitboxes = fighter.hitboxes.iter().map(|hitbox| HitboxView {
        slot: hitbox.slot,
        position: hitbox.position,
        direction: hitbox.direction,
        age: tick - 1 - hitbox.made_tick,
        spent: hitbox.spent,
    });
    FighterView {
        position: fighter.position,
        // Between casts a computer's aim shakes every tick, to no effect; that would only flicker.
        facing: if fighter.cast.is_some() { fighter.facing() } else { fighter.aim.unit() },
        damage: fighter.damage,
        stocks: fighter.stocks.max(0),
        pit_gap: fighter.pit_gap(),
        knocked_back: fighter.knocked_back,
        stunned: fighter.locked && fighter.cast.is_none(),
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

    #[test]
    fn a_watched_match_is_the_one_that_would_be_measured() {
        let characters = [&designed()[1], &designed()[2]];
        let record = simulate(characters, Profile::Classic, 1);
        let mut live = LiveMatch::new(characters, [Some(Computer::Classic); 2], 1);
        for _ in 0..record.ticks + 10 {
            live.step(Default::default());
        }
        let scene = live.scene();
        assert_eq!((scene.tick, scene.winner), (record.ticks, Some(usize::from(!record.won))));
    }

    #[test]
    fn the_opponents_run_from_gentle_to_hard() {
        let share_won = |stronger, weaker| {
            let won = (0..400_u64).filter(|&seed| {
                let seat = seed as usize / 4 % 2;
                let computers =
                    [0, 1].map(|each| Some(if each == seat { stronger } else { weaker }));
                let mut live = LiveMatch::new([&designed()[seed as usize % 4]; 2], computers, seed);
                (0..30_000).for_each(|_| live.step(Default::default()));
                live.fight().winner == Some(seat)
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
