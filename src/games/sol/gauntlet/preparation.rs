//! Prepares a run's next round while the present fight is on: it evens out the mutations, and finds
//! a foe that is an even match. The result is a function of the run, so a server can check it.

use std::sync::Arc;

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::foe::{Foe, pool};
use super::log::{Gauntlet, Round};
use super::power::{MAX_POWER, Sparring, with_power};
use super::rounds::{self, FIRST_BRED_ROUND, line_up, random_for, seeded_foe, stage};
use super::trial::Trial;
use crate::games::sol::character::Character;
use crate::games::sol::learned::Skill;
use crate::games::sol::measure::{Engine, Task};
use crate::games::sol::mutation::{Change, Mutation};
use crate::games::sol::stage::Arena;
use crate::reading::ParseError;

/// The mutations are evened out against so many of the pool.
const PANEL: usize = 16;
const PARENT_MATCHES: u32 = 80;
/// A mutation leaves a fighter about as strong as it was, and then adds this much power.
const GROWTH: i8 = 1;
/// A mutation that needs more steps than this to be even gives way to another, if there is one.
const MAX_STRAIN: i8 = 7;
/// Each generation of foes: how many play, and their matches with the fighter and its imitation.
const GENERATIONS: [(usize, u32); 3] = [(12, 20), (8, 32), (3, 48)];
/// So many of a generation go on into the next, where their children make up the number.
const SURVIVORS: usize = 3;
/// The side that has no chance in a fight gains so many steps of power, at most so many times.
const CORRECTION: i8 = 3;
const MAX_CORRECTIONS: usize = 2;
/// A foe that needs more steps than this to be even cannot land a hit, or cannot be hit. It gives way
/// to another, as does one that corrections do not mend. So many foes are tried in all.
const MAX_FOE_STRAIN: i8 = 16;
const MAX_FOES: usize = 6;

/// How much of a round to prepare.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Extent {
    /// The mutations' powers and the seed's own foe, which is all that a round needs.
    Needed,
    /// A foe that is bred against the player, in place of that one.
    Bred,
}

impl Gauntlet {
    /// What can still be done for the next round. A daily run's foes are the same for everyone.
    pub fn to_prepare(&self) -> Option<(usize, Extent)> {
        let round = self.next_round()?;
        let Some(prepared) = self.rounds.get(round - 1) else {
            return Some((round, Extent::Needed));
        };
        let is_open = self.wins() < round && prepared.foe.habit.is_none();
        (is_open && self.day.is_none() && round >= FIRST_BRED_ROUND)
            .then_some((round, Extent::Bred))
    }

    /// Does that work now, on this thread, and returns whether there was any.
    #[cfg(any(feature = "app", test))]
    pub fn prepare_now(&mut self) -> Result<bool, ParseError> {
        use crate::game::Job;
        let Some(work) = self.to_prepare() else { return Ok(false) };
        self.add_round(work.0, prepare(self, work, Engine::single())?.finish());
        Ok(true)
    }
}

/// The job that does what [`Gauntlet::to_prepare`] asks for.
pub fn prepare(
    run: &Gauntlet,
    (round, extent): (usize, Extent),
    engine: Engine,
) -> Result<Task<Round>, ParseError> {
    let purpose = if extent == Extent::Needed { "tuning" } else { "breeding" };
    let run = run.clone();
    Sparring::task(random_for(run.seed, purpose, round), engine, async move |mut sparring| {
        let (fighter, arena) = (run.fighter(), Arena::new(stage(run.seed, round)));
        let (offers, foes) = match extent {
            Extent::Needed => {
                let foes = (0..MAX_FOES).map(|spare| seeded_foe(run.seed, round, spare));
                (even_offers(&mut sparring, &run, round).await, foes.collect())
            }
            Extent::Bred => {
                (run.rounds[round - 1].offers, breed(&mut sparring, &run, round, &arena).await)
            }
        };
        let (opponents, level) = ([with_power(&fighter, GROWTH)], round as i8 * GROWTH);
        let mut fallback = None;
        for mut foe in foes.into_iter().take(MAX_FOES) {
            foe.power =
                sparring.power_for(&foe.character(0), &opponents, &arena, (0.5, level)).await;
            let is_strained = (foe.power - level).abs() > MAX_FOE_STRAIN;
            let mut prepared = Round { offers, foe };
            if !is_strained && rule_out_extremes(&mut sparring, &run, round, &mut prepared).await {
                return prepared;
            }
            if !is_strained || fallback.is_none() {
                fallback = Some(prepared);
            }
        }
        fallback.expect("there is at least one foe")
    })
}

/// An even match on average can still be hopeless or free with one of the mutations. So each is
/// tried in the real fight. Returns whether a novice can then be hurt in all, and a master win all.
async fn rule_out_extremes(
    sparring: &mut Sparring,
    run: &Gauntlet,
    number: usize,
    round: &mut Round,
) -> bool {
    let candidates = run.candidates(number, &run.fighter());
    let fight = |Round { offers, foe }: &Round, offer: usize| {
        let (index, power) = offers[offer];
        let child = with_power(&candidates[usize::from(index) % candidates.len()].child, power);
        rounds::fight(run.seed, number, child, foe, 0)
    };
    for (skill, event) in
        [(Skill::Novice, Trial::is_hurt as fn(&Trial) -> bool), (Skill::Full, Trial::is_won)]
    {
        for offer in 0..3 {
            let mut corrections = 0;
            while !sparring.is_likely(&fight(round, offer), skill, event).await {
                if corrections == MAX_CORRECTIONS {
                    return false;
                }
                let power = if skill == Skill::Novice {
                    &mut round.foe.power
                } else {
                    &mut round.offers[offer].1
                };
                (*power, corrections) = ((*power + CORRECTION).min(MAX_POWER), corrections + 1);
            }
        }
    }
    true
}

/// They are evened against a panel and not against the next foe, so that it pays to think about it.
async fn even_offers(sparring: &mut Sparring, run: &Gauntlet, round: usize) -> [(u8, i8); 3] {
    let level = |each| with_power(each, (round as i8 - 1) * GROWTH);
    let panel: Vec<Character> = pool().iter().step_by(2).take(PANEL).map(level).collect();
    let (parent, arena) = ([run.fighter()], Arena::published());
    // Near 0 or 1, a share says little. A fighter that has drifted so far is brought back.
    let target = sparring.shares(&parent, &panel, &arena, PARENT_MATCHES).await[0].clamp(0.3, 0.7);
    let mut tuned = Vec::new();
    for (index, offer) in (0..).zip(run.candidates(round, &parent[0])) {
        let even = sparring.power_for(&offer.child, &panel, &arena, (target, 0)).await;
        let power = (even + GROWTH).min(MAX_POWER);
        // All that a brute gains is force, so little of that may be taken back.
        let is_brute = matches!(offer.mutation, Mutation::Change(Change::Brute, _));
        let strain = if is_brute && power < 0 { -3 * power } else { power.abs() };
        tuned.push((strain.max(MAX_STRAIN), index, power));
        if tuned.iter().filter(|each| each.0 == MAX_STRAIN).count() == 3 {
            break;
        }
    }
    tuned.sort_unstable();
    [0, 1, 2].map(|place| tuned[place % tuned.len()]).map(|(_, index, power)| (index, power))
}

/// A foe with its points against the player's whole fighter and against the imitation.
#[derive(Clone)]
struct Contender {
    foe: Foe,
    points: [f64; 2],
    matches: f64,
}

impl Contender {
    /// The factor by which the habit raises its odds. Mere strength counts for nothing, since the
    /// tuning takes that away. A few imagined draws keep luck from looking like much.
    fn punishment(&self) -> f64 {
        let [whole, habit] = self.points.map(|it| (it + 3.0) / (self.matches - it + 3.0));
        habit / whole
    }
}

/// Returns all that raced, the best first.
async fn breed(
    sparring: &mut Sparring,
    run: &Gauntlet,
    round: usize,
    arena: &Arc<Arena>,
) -> Vec<Foe> {
    let fighter = run.fighter();
    let (habit, imitation) = run.habits.imitation(&fighter);
    let is_new = |&index: &usize| (0..round).all(|met| run.foe(met).ancestor as usize != index);
    let strangers: Vec<usize> = line_up(run.seed)[3..].iter().copied().filter(is_new).collect();
    let founder = |&index: &usize| Contender {
        foe: Foe { habit: Some(habit), ..Foe::of(index as u8) },
        points: [0.0; 2],
        matches: 0.0,
    };
    let mut all: Vec<Contender> =
        strangers.sample(&mut sparring.random, GENERATIONS[0].0).map(founder).collect();
    let mut dropped = Vec::new();
    for (size, matches) in GENERATIONS {
        for parent in 0..size - all.len() {
            // A child is much like its parent, so it starts with half of its evidence.
            let Contender { mut foe, points, matches } = all[parent % SURVIVORS].clone();
            foe.changes.push(sparring.random.random());
            all.push(Contender { foe, points: points.map(|it| it / 2.0), matches: matches / 2.0 });
        }
        // A habit is worth many steps of power. Without this handicap, most would win nearly all.
        let level = round as i8 * GROWTH - 3;
        let foes: Vec<Character> = all.iter().map(|each| each.foe.character(level)).collect();
        for (side, opponent) in [&fighter, &imitation].into_iter().enumerate() {
            let shares = sparring.shares(&foes, std::slice::from_ref(opponent), arena, matches);
            for (each, share) in all.iter_mut().zip(shares.await) {
                each.points[side] += share * f64::from(matches);
            }
        }
        all.iter_mut().for_each(|each| each.matches += f64::from(matches));
        all.sort_by(|a, b| b.punishment().total_cmp(&a.punishment()));
        dropped.extend(all.drain(SURVIVORS..).rev());
    }
    all.into_iter().chain(dropped.into_iter().rev()).map(|each| each.foe).collect()
}
