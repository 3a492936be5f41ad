//! A player that tries its options in the simulator before it picks one.
//!
//! It is as slow to react as the other computers, and knows nothing of what its foe will press:
//! it imagines a `classic` player with dice of its own, or nobody if the foe has been standing still.

use std::collections::VecDeque;

use rand::{RngExt, SeedableRng};

use super::character::Character;
use super::input::{Input, STEADY};
use super::measure::record::MAX_TICKS;
use super::plain::{Fight, Fighter, Player};
use super::rules::{CENTRE, TICK_SECONDS};
use super::tactics::{Profile, REACTION_TICKS};
use crate::math::{Vec2, ramp};
use crate::search::Random;

/// It decides this many ticks at a time.
const STRIDE: usize = 6;
/// In its imagination an option's keys are held this long, before it heads for safety.
const HOLD: usize = 18;
/// How far it leads its aim, as shares of where the foe's present velocity would take it.
const LEADS: [f32; 2] = [0.0, 0.5];

const HORIZON: usize = 60;
/// A foe that has stood for so many ticks is taken to go on standing.
const IDLE_TICKS: u32 = 45;
const STANDING_SPEED: f32 = 20.0;
/// How far from such a foe it takes its stand, with the nearer pit behind the foe.
const FLANK: f32 = 120.0;

// What things are worth, in stocks of its own.
const RING_OUT: f32 = 0.6;
const DAMAGE: f32 = 1.0 / 4000.0;
/// Damage taken counts this much more than damage dealt.
const WARINESS: f32 = 1.2;
const FOES_PERIL: f32 = 0.1;
const OWN_PERIL: f32 = 0.3;
/// Without this it would keep away, and draw.
const DISTANCE: f32 = 0.0001;

pub struct Strong {
    seat: usize,
    random: Random,
    /// Decided, and waiting out the reaction time.
    pending: VecDeque<Input>,
    /// Rises while the foe stands, and falls while it moves.
    stillness: u32,
}

/// A way that the fight may stand when the next decision takes effect.
type Future = (Fight, Option<Player>);

impl Strong {
    pub fn new(seat: usize, seed: u64) -> Self {
        let idle = Input { aim: CENTRE, ..Input::default() };
        let random = Random::seed_from_u64(!(seed << 1 | seat as u64));
        Self { seat, random, pending: [idle; REACTION_TICKS].into(), stillness: 0 }
    }

    /// Looks at `fight`, and returns what it decided at least a reaction time ago.
    pub fn act(&mut self, fight: &Fight) -> Input {
        let (_, foe) = self.sides(fight);
        self.stillness = match foe.velocity.length() < STANDING_SPEED && foe.ticks_locked() == 0 {
            true => (self.stillness + 1).min(4 * IDLE_TICKS),
            false => self.stillness.saturating_sub(1),
        };
        if self.pending.len() == REACTION_TICKS {
            let choice = self.decide(fight);
            self.pending.extend([choice; STRIDE]);
        }
        self.pending.pop_front().unwrap_or_default()
    }

    fn decide(&mut self, fight: &Fight) -> Input {
        let future = self.imagine(fight);
        let (me, foe) = self.sides(&future.0);
        let best = |options: &mut dyn Iterator<Item = Input>| {
            options
                .map(|option| (self.try_out(&future, option), option))
                .max_by(|a, b| a.0.total_cmp(&b.0))
                .map(|(_, option)| option)
        };
        let resting =
            Input { keys: to_safety(me), buttons: [false; 3], aim: foe.position, shake: STEADY };
        if me.ticks_locked() > STRIDE as i32 {
            return resting;
        }
        let directions =
            [-1.0, 1.0, 0.0].into_iter().flat_map(|x| [-1.0, 1.0, 0.0].map(|y| Vec2::new(x, y)));
        let walk = match future.1 {
            Some(_) => {
                best(&mut directions.map(|keys| Input { keys, ..resting })).unwrap_or(resting)
            }
            None => Input { keys: to_flank(me, foe), ..resting },
        };
        let gap = (foe.position - me.position).length();
        let casts = me.character.abilities.iter().enumerate().flat_map(|(slot, ability)| {
            let usable =
                me.cooldowns[slot] < STRIDE as i32 && ability.reach(me.character.radius) > 0.0;
            let flight = if ability.speed > 0.0 { gap / ability.speed } else { 0.0 };
            let seconds = ability.startup_time as f32 * TICK_SECONDS + flight;
            LEADS.into_iter().filter(move |_| usable).map(move |lead| Input {
                buttons: std::array::from_fn(|button| button == slot),
                aim: foe.position + foe.velocity * (lead * seconds),
                ..walk
            })
        });
        // The last of equals wins, so it casts only for a gain.
        best(&mut casts.chain([walk])).unwrap_or(walk)
    }

    fn imagine(&mut self, fight: &Fight) -> Future {
        let mut fight = fight.clone();
        // Copying names would cost more than the ticks do.
        for Fighter { character, .. } in &mut fight.fighters {
            character.name.clear();
            character.abilities.iter_mut().for_each(|ability| ability.name.clear());
        }
        let foe = Player::new(Profile::Classic, 1 - self.seat, &fight, self.random.random());
        let mut foe = (self.stillness < IDLE_TICKS).then_some(foe);
        self.pending.iter().for_each(|&input| self.step(&mut fight, &mut foe, input));
        (fight, foe)
    }

    /// What `option` is worth, in stocks.
    fn try_out(&self, (start, foe): &Future, option: Input) -> f32 {
        let (mut fight, mut imagined) = (start.clone(), foe.clone());
        let (me_before, foe_before) = self.sides(start);
        let mut nearest_fire = [f32::INFINITY; 2];
        for tick in 0..HORIZON {
            let (me, foe) = self.sides(&fight);
            let keys = match imagined {
                Some(_) if tick < HOLD => option.keys,
                Some(_) => to_safety(me),
                None => to_flank(me, foe),
            };
            let buttons = option.buttons.map(|pressed| pressed && tick < STRIDE);
            self.step(&mut fight, &mut imagined, Input { keys, buttons, ..option });
            let (me, foe) = self.sides(&fight);
            let falls = (foe_before.stocks - foe.stocks) as f32 * RING_OUT
                - (me_before.stocks - me.stocks) as f32;
            if falls != 0.0 {
                return falls;
            }
            nearest_fire = [nearest_fire[0].min(me.pit_gap()), nearest_fire[1].min(foe.pit_gap())];
        }
        let (me, foe) = self.sides(&fight);
        let [my_peril, foes_peril] =
            nearest_fire.map(|gap| ramp(1.0_f32, 330.0, 0.0, gap)).map(|peril| peril * peril);
        let damage = (foe.damage - foe_before.damage) - WARINESS * (me.damage - me_before.damage);
        let gap = (foe.position - me.position).length();
        damage * DAMAGE + foes_peril * FOES_PERIL - my_peril * OWN_PERIL - gap * DISTANCE
    }

    fn step(&self, fight: &mut Fight, foe: &mut Option<Player>, mine: Input) {
        let theirs = foe.as_mut().map_or_else(Input::default, |foe| foe.act(fight));
        fight.step(&if self.seat == 0 { [mine, theirs] } else { [theirs, mine] });
    }

    fn sides<'a>(&self, fight: &'a Fight) -> (&'a Fighter, &'a Fighter) {
        (&fight.fighters[self.seat], &fight.fighters[1 - self.seat])
    }
}

/// Whether the strong player in `seat` beats `classic`, with both playing `character`.
pub fn wins_mirror(character: &Character, seat: usize, seed: u64) -> bool {
    let mut fight = Fight::new([character; 2]);
    let (mut strong, mut classic) =
        (Strong::new(seat, seed), Some(Player::new(Profile::Classic, 1 - seat, &fight, seed)));
    while fight.winner.is_none() && fight.tick < MAX_TICKS {
        let input = strong.act(&fight);
        strong.step(&mut fight, &mut classic, input);
    }
    fight.winner == Some(seat)
}

/// For a foe that will not come. Head on, it would be stuck behind the pillar, or only knock the
/// foe from wall to wall.
fn to_flank(me: &Fighter, foe: &Fighter) -> Vec2 {
    const NEAR_ENOUGH: f32 = 30.0;
    let flank = Vec2::new(0.0, FLANK * (CENTRE.y - foe.position.y).signum());
    let Vec2 { x, y } = foe.position + flank - me.position;
    let key = |offset: f32| if offset.abs() > NEAR_ENOUGH { offset.signum() } else { 0.0 };
    Vec2::new(key(x), key(y))
}

fn to_safety(me: &Fighter) -> Vec2 {
    const SAFE_BAND: f32 = 60.0;
    let offset = CENTRE.y - me.position.y;
    Vec2::new(0.0, if offset.abs() > SAFE_BAND { offset.signum() } else { 0.0 })
}

#[cfg(test)]
mod tests {
    use rayon::prelude::*;

    use super::*;
    use crate::games::sol::character::designed;

    #[test]
    fn it_wins_four_mirror_matches_in_five() {
        let wins = |&n: &usize| wins_mirror(&designed()[n % 4], n / 4 % 2, n as u64);
        assert!((0..80).into_par_iter().filter(wins).count() >= 64);
    }

    #[test]
    fn standing_still_is_no_defence_against_it() {
        let ticks = |n: usize| {
            let mut fight = Fight::new([&designed()[n % 4], &designed()[n / 4]]);
            let mut strong = Strong::new(0, n as u64);
            while fight.winner.is_none() && fight.tick < MAX_TICKS {
                let input = strong.act(&fight);
                strong.step(&mut fight, &mut None, input);
            }
            (fight.winner, fight.tick)
        };
        let ends: Vec<_> = (0..16).into_par_iter().map(ticks).collect();
        assert!(ends.iter().all(|&(winner, tick)| winner == Some(0) && tick < 7200), "{ends:?}");
    }

    #[test]
    fn nothing_that_it_sees_changes_what_it_does_for_a_reaction_time() {
        let calm = Fight::new([&designed()[2]; 2]);
        let mut alarming = calm.clone();
        alarming.fighters[1].position = Vec2::new(260.0, 400.0);
        for change in 20..20 + STRIDE {
            let [mut one, mut other] = [(); 2].map(|()| Strong::new(0, 1));
            let differs = |&tick: &usize| {
                one.act(&calm) != other.act(if tick < change { &calm } else { &alarming })
            };
            let delay = (0..100).find(differs).unwrap() - change;
            assert!((REACTION_TICKS..REACTION_TICKS + STRIDE).contains(&delay), "{delay}");
        }
    }
}
