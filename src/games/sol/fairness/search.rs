//! Evolves a stage on which a roster's match-ups are even, by a (μ + λ) evolution strategy.

use std::sync::Arc;

use rand::SeedableRng;
use serde::Serialize;

use super::report::{MAX_DRAWS, MIN_SECONDS};
use super::round_robin::{Fairness, RoundRobin, check_roster};
use crate::games::sol::balanced::{Judge, Judges};
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Engine, MatchRunner, Progress, Task};
use crate::games::sol::profile::Profile;
use crate::games::sol::stage::{Arena, Half, Stage};
use crate::reading::{ParseError, check_range};
use crate::search::Random;

pub const DEFAULT_GAMES: u64 = 24_000;
const PARENTS: usize = 4;
const CHILDREN: usize = 8;
const FIRST_POPULATION: usize = 24;
/// Every stage plays so many matches in each generation, so luck cannot keep a parent alive.
const GAMES_PER_ROUND: u32 = 120;
const CONFIRMING_GAMES: u32 = 1000;
/// A fighter lands fewer hits than this only where the stage does the work.
const MIN_HITS: f64 = 8.0;

/// The best stage, and fresh matches by a judge that had no part in choosing it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct EvolvedStage {
    pub stage: Stage,
    pub fairness: Fairness,
    /// The same matches on the published stage, for comparison.
    pub published: Fairness,
}

struct Candidate {
    half: Half,
    arena: Arc<Arena>,
    table: RoundRobin,
}

/// Lower is better. Draws, and fights that chance decides, would look even too, so they cost.
fn cost(table: &RoundRobin) -> f64 {
    let Fairness { unevenness, draws, seconds, hits, games, .. } = table.fairness();
    let lacking = |value: f64, min: f64| (1.0 - value / (1.25 * min)).max(0.0);
    let doubt = 0.4 / (games as f64).sqrt();
    let dullness = (draws - MAX_DRAWS / 2.0).max(0.0);
    unevenness + doubt + 1.5 * dullness + lacking(seconds, MIN_SECONDS) + lacking(hits, MIN_HITS)
}

/// The job that searches for about `games` matches, and then confirms its result.
pub fn evolve_stage(
    roster: Vec<Character>,
    games: u64,
    seed: u64,
    engine: Engine,
) -> Result<Task<EvolvedStage, Judges>, ParseError> {
    check_roster(&roster)?;
    check_range("games", games, 1000..=10_000_000)?;
    let judges = Judges::new([Profile::Learned1, Profile::Learned2], engine, Progress::default());
    Ok(Task::with(judges, move |runner| search(runner, roster, games, Random::seed_from_u64(seed))))
}

async fn search(
    runner: MatchRunner<Judges>,
    roster: Vec<Character>,
    games: u64,
    mut random: Random,
) -> EvolvedStage {
    let size = roster.len();
    let candidate = |half: Half| Candidate {
        arena: Arena::new(half.stage()),
        half,
        table: RoundRobin::new(size),
    };
    let first_size = FIRST_POPULATION.min((games / u64::from(2 * GAMES_PER_ROUND)) as usize);
    let mut population: Vec<_> =
        (0..first_size).map(|_| candidate(Half::random(&mut random))).collect();
    let mut played = 0;
    loop {
        let round = (Judge::First, GAMES_PER_ROUND);
        let lists = population
            .iter()
            .map(|it| RoundRobin::pairings(&it.arena, &roster, round, &mut random));
        let pairings: Vec<_> = lists.flatten().collect();
        played += pairings.iter().map(|(_, each)| u64::from(each.matches)).sum::<u64>();
        let mut results = runner.play(pairings).await.into_iter();
        population.iter_mut().for_each(|each| each.table.add(&mut results));
        population.sort_by(|a, b| cost(&a.table).total_cmp(&cost(&b.table)));
        population.truncate(PARENTS);
        runner.report(played.min(games) as f64 / (games + 2 * u64::from(CONFIRMING_GAMES)) as f64);
        if played >= games {
            break;
        }
        // The last rounds only tell the parents apart.
        for index in (0..CHILDREN).filter(|_| 10 * played < 9 * games) {
            population.push(candidate(population[index % PARENTS].half.mutated(&mut random)));
        }
    }
    let arenas = [population[0].arena.clone(), Arena::published()];
    let round = (Judge::Second, CONFIRMING_GAMES);
    let lists = arenas.iter().map(|arena| RoundRobin::pairings(arena, &roster, round, &mut random));
    let mut results = runner.play(lists.flatten().collect()).await.into_iter();
    let [fairness, published] = [(); 2].map(|()| {
        let mut table = RoundRobin::new(size);
        table.add(&mut results);
        table.fairness()
    });
    EvolvedStage { stage: arenas[0].stage.clone(), fairness, published }
}
