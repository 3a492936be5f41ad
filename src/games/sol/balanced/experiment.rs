//! Checks a run of the balanced search by judges and on matches that the run did not use.

use std::collections::BTreeSet;

use rand::SeedableRng;
use rand::seq::IndexedRandom;

use super::assessment::{Assessment, Assessor};
use super::config::BalancedConfig;
use super::settings::Moves;
use crate::game::Job;
use crate::games::sol::atlas::{AtlasSettings, weigh_abilities};
use crate::games::sol::audit::{Audit, DEFAULT_REPEATS};
use crate::games::sol::character::{Character, designed};
use crate::games::sol::measure::Engine;
use crate::search::Random;

/// How many of a run's characters are audited.
const SAMPLE: usize = 6;

/// Makes a default run, and returns its figures.
pub fn run(moves: Moves, seed: u64, engine: Engine) -> Vec<(&'static str, f64)> {
    let config = BalancedConfig::new(moves, BalancedConfig::default_games(moves), seed);
    let archive = config.clone().run(engine);
    let found: Vec<Character> = archive.confirmed().map(|(_, it)| it.character.clone()).collect();
    let statistics =
        Assessor::new(&found, &config.settings, Assessor::MATCHES, !seed, engine).finish();
    let assess = |(character, statistics)| Assessment::of(character, statistics, &config.settings);
    let kept: Vec<_> = found.iter().zip(&statistics).map(assess).filter(|it| it.balanced).collect();
    let cells: BTreeSet<_> = kept.iter().map(|each| &each.bins).collect();
    let counts = [("found", found.len()), ("stay balanced", kept.len()), ("cells", cells.len())];
    let mut figures = counts.map(|(measure, count)| (measure, count as f64)).to_vec();
    if !found.is_empty() {
        let sample: Vec<_> = found.sample(&mut Random::seed_from_u64(!seed), SAMPLE).collect();
        figures.extend(audit(&sample, !seed, engine));
    }
    figures
}

/// The share of the characters that each of the audit's verdicts holds for.
fn audit(characters: &[&Character], seed: u64, engine: Engine) -> Vec<(&'static str, f64)> {
    const NAMES: [&str; 5] =
        ["one trick", "overpowered", "needless", "no flag", "30-70% for strong"];
    let mut counts = [0.0; NAMES.len()];
    for (&character, index) in characters.iter().zip(0..) {
        let seed = seed.wrapping_sub(index << 32);
        let worths =
            weigh_abilities(character.clone(), AtlasSettings::default(), seed, engine).finish();
        let result =
            Audit::new(character, designed(), DEFAULT_REPEATS, seed, engine.threads).finish();
        let verdicts = [
            !result.tricks.is_empty(),
            result.overpowered,
            worths.iter().any(|worth| worth.needless),
            result.is_clean(&worths),
            (0.3..=0.7).contains(&result.whole.value),
        ];
        counts.iter_mut().zip(verdicts).for_each(|(count, holds)| *count += f64::from(holds));
    }
    NAMES.into_iter().zip(counts.map(|count| count / characters.len() as f64)).collect()
}
