//! What a step is worth to each seat.

use crate::games::sol::learned::state::FightState;
use crate::math::Real;

/// The weights of the events that are rewarded.
#[derive(Clone, Copy, Debug)]
pub struct Rewards {
    /// Gained for winning the match, and lost for losing it.
    pub win: f32,
    /// Gained when the foe falls, and lost for falling.
    pub fall: f32,
    /// Gained for each point of damage dealt, and lost for each one taken.
    pub damage_dealt: f32,
    pub damage_taken: f32,
}

/// The stocks and the damage of each seat.
#[derive(Clone, Copy)]
pub struct Score<R> {
    stocks: [R; 2],
    damage: [R; 2],
}

impl<R: Real> Score<R> {
    #[inline(always)]
    pub fn of(fight: &impl FightState<R>) -> Self {
        let (first, second) = (fight.fighter(0), fight.fighter(1));
        Self { stocks: [first.stocks, second.stocks], damage: [first.damage, second.damage] }
    }

    /// 1 if seat 0 has won, −1 if it has lost, and else 0. If both fall last, seat 0 loses.
    #[inline(always)]
    pub fn outcome(&self) -> R {
        let [first, second] = self.stocks;
        first.if_positive(-second.step() + 1.0, first.constant(-1.0))
    }
}

impl Rewards {
    /// Each seat's reward for a step. Damage in a step with a fall does not count, as a fall wipes it.
    #[inline(always)]
    pub fn between<R: Real>(&self, before: &Score<R>, after: &Score<R>) -> [R; 2] {
        let falls = [before.stocks[0] - after.stocks[0], before.stocks[1] - after.stocks[1]];
        let counts = -(falls[0] + falls[1]).step() + 1.0;
        let first_hurt = (after.damage[0] - before.damage[0]) * counts;
        let second_hurt = (after.damage[1] - before.damage[1]) * counts;
        let lead = (falls[1] - falls[0]) * self.fall + after.outcome() * self.win;
        [
            lead + second_hurt * self.damage_dealt - first_hurt * self.damage_taken,
            -lead + first_hurt * self.damage_dealt - second_hurt * self.damage_taken,
        ]
    }
}
