//! Evolved games against random ones, on fresh plays, and the choice of a gallery.

use std::collections::BTreeMap;

use rand::SeedableRng;
use rayon::prelude::*;
use serde::Serialize;

use super::board::insight::Insight;
use super::chase;
use super::run::{EvaluatedRuleset, FRESH_PLAYS, Run, RunSettings};
use super::spec::Metrics;
use super::{Genre, Ruleset};
use crate::game::Job;
use crate::reading::ParseError;
use crate::search::Random;

const RANDOM_GAMES: usize = 200;

/// How one objective's games compare with random ones.
#[derive(Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Row {
    pub objective: String,
    /// Means over the games.
    pub metrics: BTreeMap<&'static str, f64>,
    /// The share of random games that they beat on the objective, or on average over the four.
    pub percentile: f64,
    /// How many runs have a percentile over 0.5, and a mean above the random games' mean.
    pub runs_ahead: u64,
    /// Children that survive each generation, in a run's first fifth and in its last.
    pub survivors: [f64; 2],
    /// Each run's first game.
    pub genes: Vec<Vec<i8>>,
}

fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    if count > 0.0 { sum / count } else { 0.0 }
}

/// A row for the random games, and then one for each objective. A run counts with all its results,
/// so that the fresh plays are not used to select among them.
pub fn compare(base: &RunSettings, runs: u64) -> impl Iterator<Item = Result<Row, ParseError>> {
    let (spec, mut random) = (base.game.spec(), Random::seed_from_u64(0));
    let games: Vec<_> =
        (0..RANDOM_GAMES).map(|_| Ruleset::random(base.game, &mut random)).collect();
    let measure = |game: &Ruleset| spec.measure(&game.genes, base.controller, FRESH_PLAYS, 0);
    let baseline: Vec<Metrics> = games.par_iter().map(measure).collect();
    let names = spec.metric_names();
    let mean_of = |all: &[Metrics], axis: usize| mean(all.iter().map(|each| each[axis]));
    let means = move |all: &[Metrics]| (0..6).map(|i| (names[i], mean_of(all, i))).collect();
    let metrics = means(&baseline);
    let first = Row { objective: "random".into(), metrics, percentile: 0.5, ..Row::default() };
    let objectives = names.into_iter().take(4).chain(["combined", "pareto"]).enumerate();
    let row = move |(index, objective): (usize, &str)| {
        let axes = if index < 4 { index..index + 1 } else { 0..4 };
        let beats = |own: &Metrics, axis: usize| {
            let orders = baseline.iter().map(|other| own[axis].total_cmp(&other[axis]));
            mean(orders.map(|order| (f64::from(order as i8) + 1.0) / 2.0))
        };
        let mut row = Row { objective: objective.into(), ..Row::default() };
        let mut all = Vec::new();
        for seed in 1..=runs {
            let settings = RunSettings { objective: objective.into(), seed, ..base.clone() };
            let mut run = Run::new(settings)?;
            let results = run.finish();
            let metrics: Vec<Metrics> = results.iter().map(EvaluatedRuleset::values).collect();
            let shares = metrics.iter().flat_map(|own| axes.clone().map(|axis| beats(own, axis)));
            let percentile = mean(shares);
            let is_ahead = index >= 4 || mean_of(&metrics, index) > mean_of(&baseline, index);
            row.runs_ahead += u64::from(percentile > 0.5 && is_ahead);
            row.percentile += percentile / runs as f64;
            let (history, fifth) = (&run.history[1..], (run.history.len() / 5).max(1));
            let ends = [&history[..fifth], &history[history.len() - fifth..]];
            for (sum, part) in row.survivors.iter_mut().zip(ends) {
                *sum += mean(part.iter().map(|&(_, survivors)| survivors as f64)) / runs as f64;
            }
            row.genes.push(results[0].ruleset.genes.clone());
            all.extend(metrics);
        }
        Ok(Row { metrics: means(&all), ..row })
    };
    std::iter::once(Ok(first)).chain(objectives.map(row))
}

/// From each seed's run, the first result that looks worth a person's time, if one does.
pub fn gallery(game: Genre, first_seed: u64) -> impl Iterator<Item = Ruleset> {
    // The combined objective gives a chase sixty pieces, whose collisions swamp the player's score.
    let objective = if game == Genre::Chase { "challenge" } else { "combined" };
    (0..).filter_map(move |step| {
        let seed = first_seed.wrapping_add(step);
        let settings = RunSettings { objective: objective.into(), ..RunSettings::new(game, seed) };
        Run::new(settings).ok()?.finish().into_iter().find(suits_gallery).map(|found| found.ruleset)
    })
}

fn suits_gallery(EvaluatedRuleset { ruleset, metrics, flags, .. }: &EvaluatedRuleset) -> bool {
    let genes = &ruleset.genes;
    let is_good = |games: u32| Insight::of(genes, games, games.into()).is_good();
    match ruleset.game {
        _ if !flags.is_empty() => false,
        Genre::Board => {
            metrics["duration"] >= 0.5 && is_good(Insight::DEFAULT_GAMES) && is_good(200)
        }
        Genre::Chase => {
            let is_lively = chase::rules::Rules::new(genes).has_prey_and_predators();
            metrics["challenge"] >= 0.8 && metrics["duration"] >= 50.0 && is_lively
        }
    }
}
