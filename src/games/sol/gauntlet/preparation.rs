//! Prepares a run's next round while the present fight is on: it evens out the mutations, and finds
//! a foe that is an even match. The result is a function of the run, so a server can check it.

use std::sync::Arc;

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::foe::Foe;
use super::log::{Gauntlet, Round};
use super::power::{MAX_POWER, Sparring, with_power};
use super::rounds::{FIRST_BRED_ROUND, line_up, pool, random_for, seeded_foe, stage};
use crate::games::sol::character::Character;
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
        let (offers, mut foe) = match extent {
            Extent::Needed => {
                (even_offers(&mut sparring, &run, round).await, seeded_foe(run.seed, round))
            }
            Extent::Bred => {
                (run.rounds[round - 1].offers, breed(&mut sparring, &run, round, &arena).await)
            }
        };
        let opponents = [with_power(&fighter, GROWTH)];
        let aim = (0.5, round as i8 * GROWTH);
        foe.power = sparring.power_for(&foe.character(0), &opponents, &arena, aim).await;
        Round { offers, foe }
    })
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

async fn breed(sparring: &mut Sparring, run: &Gauntlet, round: usize, arena: &Arc<Arena>) -> Foe {
    let fighter = run.fighter();
    let (habit, imitation) = run.habits.imitation(&fighter);
    let is_new = |&index: &usize| (0..round).all(|met| run.foe(met).ancestor as usize != index);
    let strangers: Vec<usize> = line_up(run.seed)[3..].iter().copied().filter(is_new).collect();
    let founder = |&index: &usize| Contender {
        foe: Foe { ancestor: index as u8, changes: Vec::new(), power: 0, habit: Some(habit) },
        points: [0.0; 2],
        matches: 0.0,
    };
    let mut all: Vec<Contender> =
        strangers.sample(&mut sparring.random, GENERATIONS[0].0).map(founder).collect();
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
        all.truncate(SURVIVORS);
    }
    all.swap_remove(0).foe
}
