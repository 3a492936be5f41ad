//! Evens fighters out by how hard they hit, which leaves alone how they play.

use std::sync::Arc;

use rand::RngExt;

use super::trial::Trial;
use crate::games::sol::character::Character;
use crate::games::sol::learned::{Network, Skill, shipped};
use crate::games::sol::measure::{Engine, MatchRunner, Pairing, Progress, Sums, Task, Tournament};
use crate::games::sol::mutation::scale_force;
use crate::games::sol::profile::Strategy;
use crate::games::sol::replay::MatchReplay;
use crate::games::sol::stage::Arena;
use crate::reading::ParseError;
use crate::search::Random;

/// Power is counted in steps, each of which multiplies damage and knockback by this.
const STEP: f32 = 1.05;
/// Tuning goes at most so many steps either way.
pub const MAX_POWER: i8 = 30;
/// About what a step adds to a fighter's share of the points.
const SHARE_PER_STEP: f64 = 0.034;
/// The matches of each round of tuning, and how much of its miss it corrects.
const ROUNDS: [(u32, f64); 3] = [(48, 1.0), (48, 0.7), (64, 0.55)];
/// Something is likely if it happens in the first number of trials, before it fails in the second.
const TRIALS: [u32; 2] = [3, 4];

/// What so many steps multiply damage and knockback by.
fn factor(steps: i8) -> f32 {
    let product = (0..steps.unsigned_abs()).fold(1.0, |product, _| product * STEP);
    if steps < 0 { 1.0 / product } else { product }
}

pub fn with_power(fighter: &Character, steps: i8) -> Character {
    let mut changed = fighter.clone();
    changed.abilities.iter_mut().for_each(|ability| scale_force(ability, factor(steps)));
    changed
}

/// Plays the matches that prepare a run's next round.
pub struct Sparring {
    runner: MatchRunner,
    network: Arc<Network>,
    pub random: Random,
}

impl Sparring {
    /// The job that runs `procedure`. Its player is held back, to be nearer to a person.
    pub fn task<T, F: Future<Output = T> + 'static>(
        random: Random,
        engine: Engine,
        procedure: impl FnOnce(Self) -> F,
    ) -> Result<Task<T>, ParseError> {
        let network = shipped::network(shipped::FIRST.id)?;
        let extended = shipped::network(shipped::FIRST_EXTENDED.id)?;
        let player = Strategy::Learned(network, Skill::Skilled);
        let tournament = Tournament::between([player.clone(), player], engine, Progress::default());
        Ok(Task::with(tournament, |runner| procedure(Self { runner, network: extended, random })))
    }

    /// The share of the points that each fighter takes in about so many matches with `opponents`.
    pub async fn shares(
        &mut self,
        fighters: &[Character],
        opponents: &[Character],
        arena: &Arc<Arena>,
        matches: u32,
    ) -> Vec<f64> {
        let repeats = matches.div_ceil(opponents.len() as u32);
        let mut pairings = Vec::new();
        for fighter in fighters {
            for opponent in opponents {
                let characters = [fighter.clone(), opponent.clone()];
                let pairing = Pairing::new(characters, repeats, (self.random.random(), 1));
                pairings.push(Pairing { arena: arena.clone(), ..pairing });
            }
        }
        let games = f64::from(repeats) * opponents.len() as f64;
        let sums = self.runner.play(pairings).await;
        let share = |all: &[_]| all.iter().map(Sums::points).sum::<f64>() / games;
        sums.chunks(opponents.len()).map(share).collect()
    }

    /// The power with which `fighter` takes about the share `target` of the points from
    /// `opponents`. The search for it starts at `guess`.
    pub async fn power_for(
        &mut self,
        fighter: &Character,
        opponents: &[Character],
        arena: &Arc<Arena>,
        (target, guess): (f64, i8),
    ) -> i8 {
        let (mut power, limit) = (f64::from(guess), f64::from(MAX_POWER));
        for (matches, gain) in ROUNDS {
            let trial = [with_power(fighter, power.round() as i8)];
            let share = self.shares(&trial, opponents, arena, matches).await[0];
            power = (power + gain * (target - share) / SHARE_PER_STEP).clamp(-limit, limit);
        }
        power.round() as i8
    }

    /// Whether a player of this skill is likely to see `event` in the fight.
    pub async fn is_likely(
        &mut self,
        fight: &MatchReplay,
        skill: Skill,
        event: fn(&Trial) -> bool,
    ) -> bool {
        let (mut fight, mut left) = (fight.clone(), TRIALS);
        while !left.contains(&0) {
            fight.seed = self.random.random();
            let mut trial = Trial::new(&fight, self.network.clone(), skill)
                .expect("the foes' weights were loaded with this job's");
            while !trial.is_over() && !event(&trial) {
                trial.step(|_| {});
                if trial.game.fight().tick % 256 == 0 {
                    self.runner.yield_now().await;
                }
            }
            left[usize::from(!event(&trial))] -= 1;
        }
        left[0] == 0
    }
}
