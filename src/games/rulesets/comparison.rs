//! Evolved games against random ones, on fresh plays, and the choice of a gallery.

use std::collections::BTreeMap;

use rand::SeedableRng;
use rayon::prelude::*;
use serde::Serialize;

use super::board::insight::Insight;
use super::chase::has_prey_and_predators;
use super::run::{EvaluatedRuleset, FRESH_PLAYS, Run, RunSettings};
use super::spec::Figures;
use super::{Genre, Ruleset};
use crate::game::Job;
use crate::reading::ParseError;
use crate::search::Random;

const RANDOM_GAMES: usize = 200;

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Row {
    pub objective: String,
    /// Means over the games.
    pub metrics: BTreeMap<&'static str, f64>,
    /// The share of random games that they beat on the objective, or on average over the four.
    pub percentile: f64,
    /// Runs whose games do that to more than half, and whose mean beats the random games' mean.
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

/// Random games first. Each run counts with all its results, so fresh plays choose nothing.
pub fn compare(usual: &RunSettings, runs: u64) -> impl Iterator<Item = Result<Row, ParseError>> {
    let kind = usual.game.spec();
    let mut random = Random::seed_from_u64(0);
    let games: Vec<Ruleset> =
        (0..RANDOM_GAMES).map(|_| Ruleset::random(usual.game, &mut random)).collect();
    let baseline: Vec<Figures> = games
        .par_iter()
        .map(|game| kind.measure(&game.genes, usual.controller, FRESH_PLAYS, 0))
        .collect();
    let means = move |all: &[Figures]| {
        (0..6)
            .map(|axis| (kind.figure_names()[axis], mean(all.iter().map(|each| each[axis]))))
            .collect()
    };
    let first = Row {
        objective: "random".into(),
        metrics: means(&baseline),
        percentile: 0.5,
        runs_ahead: 0,
        survivors: [0.0; 2],
        genes: Vec::new(),
    };
    let objectives =
        kind.figure_names().into_iter().take(4).chain(["combined", "pareto"]).enumerate();
    let row = move |(index, objective): (usize, &str)| {
        let axes = if index < 4 { index..index + 1 } else { 0..4 };
        let beats = |own: &Figures, axis: usize| {
            mean(
                baseline
                    .iter()
                    .map(|other| (f64::from(own[axis].total_cmp(&other[axis]) as i8) + 1.0) / 2.0),
            )
        };
        let mut row = Row {
            objective: objective.into(),
            metrics: BTreeMap::new(),
            percentile: 0.0,
            runs_ahead: 0,
            survivors: [0.0; 2],
            genes: Vec::new(),
        };
        let mut all = Vec::new();
        for seed in 1..=runs {
            let mut run =
                Run::new(RunSettings { objective: objective.into(), seed, ..usual.clone() })?;
            let results = run.finish();
            let figures: Vec<Figures> = results.iter().map(EvaluatedRuleset::figures).collect();
            let percentile =
                mean(figures.iter().flat_map(|own| axes.clone().map(|axis| beats(own, axis))));
            let mean_of = |all: &[Figures]| mean(all.iter().map(|each| each[index]));
            row.runs_ahead += u64::from(
                percentile > 0.5 && (index >= 4 || mean_of(&figures) > mean_of(&baseline)),
            );
            row.percentile += percentile / runs as f64;
            let (history, fifth) = (&run.history[1..], (run.history.len() / 5).max(1));
            for (sum, part) in
                row.survivors.iter_mut().zip([&history[..fifth], &history[history.len() - fifth..]])
            {
                *sum += mean(part.iter().map(|&(_, survivors)| survivors as f64)) / runs as f64;
            }
            row.genes.push(results[0].ruleset.genes.clone());
            all.extend(figures);
        }
        Ok(Row { metrics: means(&all), ..row })
    };
    std::iter::once(Ok(first)).chain(objectives.map(row))
}

/// From each seed's run, the first result that looks worth a person's time, if one does.
pub fn gallery(game: Genre, first_seed: u64) -> impl Iterator<Item = Ruleset> {
    // The combined objective fills the field with sixty pieces whose collisions swamp the player's score.
    let objective = if game == Genre::Chase { "challenge" } else { "combined" };
    (0..).filter_map(move |step| {
        let settings = RunSettings {
            objective: objective.into(),
            ..RunSettings::usual(game, first_seed.wrapping_add(step))
        };
        Run::new(settings).ok()?.finish().into_iter().find(is_worthy).map(|found| found.ruleset)
    })
}

fn is_worthy(EvaluatedRuleset { ruleset, metrics, flags, .. }: &EvaluatedRuleset) -> bool {
    let Ruleset { game, genes, .. } = ruleset;
    flags.is_empty()
        && match game {
            Genre::Board => {
                metrics["duration"] >= 0.5
                    && [Insight::USUAL_GAMES, 200]
                        .into_iter()
                        .all(|games| Insight::of(genes, games, games.into()).is_good())
            }
            Genre::Chase => {
                metrics["challenge"] >= 0.8
                    && metrics["duration"] >= 50.0
                    && has_prey_and_predators(genes)
            }
        }
}
