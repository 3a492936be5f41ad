//! A player that tries its options in the simulator before it picks one.
//!
//! It is as slow to react as the other computers, and knows nothing of what its foe will press:
//! it assumes a `classic` player with a seed of its own, or none if the foe is standing still.

use std::collections::VecDeque;

use rand::{RngExt, SeedableRng};

use super::character::{Character, Kind};
use super::input::{Input, NO_NOISE};
use super::measure::record::MAX_TICKS;
use super::plain::{Fight, Fighter, Player};
use super::rules::{CENTRE, TICK_SECONDS};
use super::tactics::{Heuristic, REACTION_TICKS, key_threshold};
use crate::math::{Vec2, ramp};
use crate::search::Random;

/// It decides this many ticks at a time.
const DECISION_TICKS: usize = 6;
/// In a rollout, an option's keys are held for this many ticks before it heads for safety.
const HOLD_TICKS: usize = 18;
/// How far it leads its aim, as shares of where the foe's present velocity would take it.
const LEADS: [f32; 2] = [0.0, 0.5];

/// The length of a rollout, in ticks.
const HORIZON: usize = 60;
/// A foe that has stood for so many ticks is taken to go on standing.
const IDLE_TICKS: u32 = 45;
const STANDING_SPEED: f32 = 20.0;
/// How far from such a foe it stands, with the nearer pit behind the foe.
const FLANK_DISTANCE: f32 = 120.0;

// The weights of a rollout's value, where losing a stock costs 1.
const RING_OUT: f32 = 0.6;
const DAMAGE: f32 = 1.0 / 4000.0;
/// Damage taken counts this much more than damage dealt.
const TAKEN_FACTOR: f32 = 1.2;
const FOE_RISK: f32 = 0.1;
const OWN_RISK: f32 = 0.3;
/// Without a cost on distance it would keep away, and draw.
const DISTANCE: f32 = 0.0001;
/// A trap pays off after the rollout has ended. This is its worth at the foe's feet.
const TRAP: f32 = 0.05;
/// Beyond this distance from the foe it is worth nothing.
const TRAP_RANGE: f32 = 500.0;

/// The strong computer player in one seat.
pub struct Strong {
    seat: usize,
    random: Random,
    /// The decisions that wait out the reaction time.
    pending: VecDeque<Input>,
    /// A count that rises while the foe stands, and falls while it moves.
    stillness: u32,
}

/// The predicted fight when the next decision takes effect, and the model of the foe.
type Prediction = (Fight, Option<Player>);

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
            self.pending.extend([choice; DECISION_TICKS]);
        }
        self.pending.pop_front().unwrap_or_default()
    }

    fn decide(&mut self, fight: &Fight) -> Input {
        let prediction = self.predict(fight);
        let (me, foe) = self.sides(&prediction.0);
        let best = |options: &mut dyn Iterator<Item = Input>| {
            let valued = options.map(|option| (self.rollout(&prediction, option), option));
            valued.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, option)| option)
        };
        let resting = Input {
            keys: to_safety(&prediction.0, me, foe),
            buttons: [false; 3],
            aim: foe.position,
            aim_noise: NO_NOISE,
        };
        if me.ticks_locked() > DECISION_TICKS as i32 {
            return resting;
        }
        let directions =
            [-1.0, 1.0, 0.0].into_iter().flat_map(|x| [-1.0, 1.0, 0.0].map(|y| Vec2::new(x, y)));
        let mut walks = directions.map(|keys| Input { keys, ..resting });
        let walk = match prediction.1 {
            Some(_) => best(&mut walks).unwrap_or(resting),
            None => Input { keys: to_flank(&prediction.0, me, foe), ..resting },
        };
        let gap = (foe.position - me.position).length();
        let casts = me.character.abilities.iter().enumerate().flat_map(|(slot, ability)| {
            let usable = me.cooldowns[slot] < DECISION_TICKS as i32
                && ability.reach(me.character.radius) > 0.0;
            let speed = if ability.kind == Kind::Trap { 0.0 } else { ability.hitbox_speed() };
            let flight = if speed > 0.0 { gap / speed } else { 0.0 };
            let flight = flight + ability.modifiers.arm_time as f32 * TICK_SECONDS;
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

    fn predict(&mut self, fight: &Fight) -> Prediction {
        let mut fight = fight.clone();
        // Copying names would cost more than the ticks do.
        for Fighter { character, .. } in &mut fight.fighters {
            character.name.clear();
            character.abilities.iter_mut().for_each(|ability| ability.name.clear());
        }
        let foe = Player::new(Heuristic::Classic, 1 - self.seat, &fight, self.random.random());
        let mut foe = (self.stillness < IDLE_TICKS).then_some(foe);
        self.pending.iter().for_each(|&input| self.step(&mut fight, &mut foe, input));
        (fight, foe)
    }

    /// Simulates `option`, and returns its value in stocks.
    fn rollout(&self, (start, foe): &Prediction, option: Input) -> f32 {
        let (mut fight, mut model) = (start.clone(), foe.clone());
        let (me_before, foe_before) = self.sides(start);
        let mut min_pit_gaps = [f32::INFINITY; 2];
        for tick in 0..HORIZON {
            let (me, foe) = self.sides(&fight);
            let keys = match model {
                Some(_) if tick < HOLD_TICKS => option.keys,
                Some(_) => to_safety(&fight, me, foe),
                None => to_flank(&fight, me, foe),
            };
            let buttons = option.buttons.map(|pressed| pressed && tick < DECISION_TICKS);
            self.step(&mut fight, &mut model, Input { keys, buttons, ..option });
            let (me, foe) = self.sides(&fight);
            let falls = (foe_before.stocks - foe.stocks) as f32 * RING_OUT
                - (me_before.stocks - me.stocks) as f32;
            if falls != 0.0 {
                return falls;
            }
            let [mine, foes] = min_pit_gaps;
            min_pit_gaps = [mine.min(fight.pit_near(me).gap), foes.min(fight.pit_near(foe).gap)];
        }
        let (me, foe) = self.sides(&fight);
        // Other stages have less room, and a player that feared it all would not cross a bridge.
        let is_published = fight.arena.geometry.is_published;
        let safe_gaps = if is_published { [330.0; 2] } else { [130.0, 330.0] };
        let [own_risk, foe_risk] = [0, 1]
            .map(|side| ramp(1.0_f32, safe_gaps[side], 0.0, min_pit_gaps[side]))
            .map(|risk| risk * risk);
        let damage =
            (foe.damage - foe_before.damage) - TAKEN_FACTOR * (me.damage - me_before.damage);
        let gap = (foe.position - me.position).length();
        let value = damage * DAMAGE + foe_risk * FOE_RISK - own_risk * OWN_RISK - gap * DISTANCE;
        if fight.is_classic {
            return value;
        }
        let traps = me.hitboxes.iter().filter(|each| each.kind == Kind::Trap && !each.spent);
        let power = |slot: usize| me.character.abilities[slot].modifiers.power();
        let nearness = |to_foe: Vec2| ramp(TRAP, TRAP_RANGE, 0.0, to_foe.length());
        let laid: f32 = traps.map(|it| power(it.slot) * nearness(foe.position - it.position)).sum();
        let detour = fight.arena.detour(me_before.position, foe_before.position);
        value + laid + (me.position - me_before.position).dot(detour) * 3.0 * DISTANCE
    }

    fn step(&self, fight: &mut Fight, foe: &mut Option<Player>, mine: Input) {
        let theirs = foe.as_mut().map_or_else(Input::default, |foe| foe.act(fight));
        fight.step(&if self.seat == 0 { [mine, theirs] } else { [theirs, mine] });
    }

    /// Plays a match to its end or to the time limit.
    fn play(mut self, mut fight: Fight, mut foe: Option<Player>) -> Fight {
        while fight.winner.is_none() && fight.tick < MAX_TICKS {
            let input = self.act(&fight);
            self.step(&mut fight, &mut foe, input);
        }
        fight
    }

    fn sides<'a>(&self, fight: &'a Fight) -> (&'a Fighter, &'a Fighter) {
        (&fight.fighters[self.seat], &fight.fighters[1 - self.seat])
    }
}

/// Whether the strong player in `seat` beats `classic`, with both playing `character`.
pub fn wins_mirror(character: &Character, seat: usize, seed: u64) -> bool {
    let fight = Fight::new([character; 2]);
    let classic = Player::new(Heuristic::Classic, 1 - seat, &fight, seed);
    Strong::new(seat, seed).play(fight, Some(classic)).winner == Some(seat)
}

/// The keys that walk to the side of an idle foe. Head on, the player would be stuck behind the
/// pillar, or only knock the foe from wall to wall.
fn to_flank(fight: &Fight, me: &Fighter, foe: &Fighter) -> Vec2 {
    const NEAR_ENOUGH: f32 = 30.0;
    let flank = match fight.arena.geometry.is_published {
        true => Vec2::new(0.0, FLANK_DISTANCE * (CENTRE.y - foe.position.y).signum()),
        false => fight.pit_near(foe).direction * -FLANK_DISTANCE,
    };
    let detour = fight.arena.detour(me.position, foe.position + flank);
    if detour != Vec2::ZERO {
        return keys_toward(detour);
    }
    let Vec2 { x, y } = foe.position + flank - me.position;
    let key = |offset: f32| if offset.abs() > NEAR_ENOUGH { offset.signum() } else { 0.0 };
    Vec2::new(key(x), key(y))
}

fn to_safety(fight: &Fight, me: &Fighter, foe: &Fighter) -> Vec2 {
    const SAFE_BAND: f32 = 60.0;
    const SAFE_GAP: f32 = 170.0;
    if fight.arena.geometry.is_published {
        let offset = CENTRE.y - me.position.y;
        return Vec2::new(0.0, if offset.abs() > SAFE_BAND { offset.signum() } else { 0.0 });
    }
    let (pit, detour) = (fight.pit_near(me), fight.arena.detour(me.position, foe.position));
    keys_toward(detour - pit.direction * ramp(2.0, SAFE_GAP, 0.0, pit.gap))
}

/// The keys whose direction is nearest to `heading`.
fn keys_toward(heading: Vec2) -> Vec2 {
    let key = |along: f32, across: f32| {
        if along.abs() >= key_threshold(across) { along.signum() } else { 0.0 }
    };
    Vec2::new(key(heading.x, heading.y), key(heading.y, heading.x))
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
            let fight = Fight::new([&designed()[n % 4], &designed()[n / 4]]);
            let Fight { winner, tick, .. } = Strong::new(0, n as u64).play(fight, None);
            (winner, tick)
        };
        let ends: Vec<_> = (0..16).into_par_iter().map(ticks).collect();
        assert!(ends.iter().all(|&(winner, tick)| winner == Some(0) && tick < 7200), "{ends:?}");
    }

    #[test]
    fn nothing_that_it_sees_changes_what_it_does_for_a_reaction_time() {
        let calm = Fight::new([&designed()[2]; 2]);
        let mut alarming = calm.clone();
        alarming.fighters[1].position = Vec2::new(260.0, 400.0);
        for change in 20..20 + DECISION_TICKS {
            let [mut one, mut other] = [(); 2].map(|()| Strong::new(0, 1));
            let differs = |&tick: &usize| {
                one.act(&calm) != other.act(if tick < change { &calm } else { &alarming })
            };
            let delay = (0..100).find(differs).unwrap() - change;
            assert!((REACTION_TICKS..REACTION_TICKS + DECISION_TICKS).contains(&delay), "{delay}");
        }
    }
}
