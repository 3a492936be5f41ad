//! Runs any kind of search from a checkpoint to its end.

use serde_json::{Value, json};

use super::checkpoint::CheckpointFile;
use crate::cli::error::{CliError, CliResult};
use crate::cli::progress;
use crate::games::sol::atlas::{AtlasConfig, AtlasRun, Elite};
use crate::games::sol::balanced::{Assessment, Axis, BalancedConfig, BalancedRun, bins_of};
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::cli::map_run;
use crate::games::sol::evolve::{Member, NoveltyConfig, NoveltyRun};
use crate::games::sol::measure::{CRITERIA, Criterion, Engine, Progress};
use crate::share::Link;

/// What a search found, in the same form for every algorithm.
pub struct Results {
    /// The feasible ones, or else the nearest miss alone.
    pub members: Vec<Member>,
    pub feasible: bool,
    pub criteria: Vec<Criterion>,
    /// The conditions that were missed, if no character is feasible.
    pub unmet: Vec<String>,
    pub progress: Progress,
    /// The fields of `run.json` that only this algorithm has.
    pub details: Value,
    /// The balanced search's axes, and each member's balance.
    pub balance: Option<(Vec<Axis>, Vec<Assessment>)>,
}

pub fn finish(from: Checkpoint, engine: Engine, file: &mut CheckpointFile) -> CliResult<Results> {
    match from {
        Checkpoint::Novelty { config, log } => {
            let run = NoveltyRun::resume(&config, log, engine).map_err(CliError::bad_flag)?;
            novelty(run, &config, file)
        }
        Checkpoint::Atlas { config, archive } => {
            atlas(AtlasRun::new(*config, archive, engine), file)
        }
        Checkpoint::Balanced { config, archive } => {
            balanced(BalancedRun::new(*config, archive, engine), file)
        }
    }
}

fn novelty(
    mut run: NoveltyRun,
    config: &NoveltyConfig,
    file: &mut CheckpointFile,
) -> CliResult<Results> {
    let NoveltyConfig { settings, founders, .. } = config;
    let bar = progress::of_matches(settings.games());
    let last = progress::run_with(&mut run, |run| {
        bar.set_position(run.progress().games);
        if let Some(each) = &run.latest {
            let (number, feasible) = (each.number, each.feasible().len());
            bar.set_message(format!("(generation {number}: {feasible} feasible)"));
        }
        // A finished run's log is no checkpoint.
        if run.is_finished() {
            return Ok(());
        }
        file.save_if_due(|| Checkpoint::Novelty { config: config.clone(), log: run.log() })
    })?;
    let feasible = last.feasible();
    let nearest = &last.members[0].measurement.metrics;
    let missed = CRITERIA.iter().filter(|criterion| !criterion.holds(nearest));
    Ok(Results {
        members: last.members[..feasible.len().max(1)].to_vec(),
        feasible: !feasible.is_empty(),
        criteria: CRITERIA.to_vec(),
        unmet: missed.map(|criterion| format!("{criterion}: the nearest misses it")).collect(),
        progress: run.progress(),
        details: json!({ "settings": settings, "founders": founders, "generations": run.history }),
        balance: None,
    })
}

fn atlas(run: AtlasRun, file: &mut CheckpointFile) -> CliResult<Results> {
    let AtlasConfig { settings, games, founders, .. } = &run.config.clone();
    let archive = map_run::run(run, |run| {
        file.save_if_due(|| Checkpoint::atlas(run.config.clone(), run.archive.clone()))
    })?;
    let feasible = archive.confirmed_count() > 0;
    let mut elites = archive.elites(settings);
    elites.retain(|elite| elite.confirmed_on.is_some());
    elites.extend(archive.nearest(settings).filter(|_| !feasible));
    let (mut members, mut cells) = (Vec::new(), Vec::new());
    for Elite { character, measurement, bins, confirmed_on, worths, .. } in elites {
        members.push(Member { character, measurement });
        cells.push(json!({ "bins": bins, "confirmedOn": confirmed_on, "worths": worths }));
    }
    let spelt_out: Value = serde_json::from_str(&settings.to_file()).expect("it was just written");
    let atlas = json!({ "games": games, "settings": spelt_out });
    Ok(Results {
        details: json!({ "atlas": atlas, "founders": founders, "cells": cells }),
        members,
        feasible,
        criteria: settings.criteria.clone(),
        unmet: archive.obstacles(settings),
        progress: archive.progress,
        balance: None,
    })
}

fn balanced(run: BalancedRun, file: &mut CheckpointFile) -> CliResult<Results> {
    let config = run.config.clone();
    let BalancedConfig { settings, games, start, .. } = &config;
    let archive = map_run::run(run, |run| {
        file.save_if_due(|| Checkpoint::balanced(run.config.clone(), run.archive.clone()))
    })?;
    let mut found: Vec<_> = archive.confirmed().collect();
    let feasible = !found.is_empty();
    found.extend(archive.nearest(settings).filter(|_| !feasible));
    let (mut members, mut cells, mut assessments) = (Vec::new(), Vec::new(), Vec::new());
    for (cell, each) in found {
        let (character, statistics) = (each.character.clone(), each.statistics());
        let (bins, balance) =
            (bins_of(cell, &settings.axes), Assessment::of(&character, &statistics, settings));
        cells.push(json!({ "bins": bins, "confirmedOn": each.confirmed_on(), "balance": balance }));
        assessments.push(balance);
        let mut measurement = statistics.measurement(&settings.base.criteria);
        measurement.feasible = each.is_confirmed;
        members.push(Member { character, measurement });
    }
    let spelt_out: Value = serde_json::from_str(&settings.to_file()).expect("it was just written");
    let run =
        json!({ "games": games, "settings": spelt_out, "start": start, "code": config.code() });
    Ok(Results {
        details: json!({ "balanced": run, "cells": cells }),
        members,
        feasible,
        criteria: settings.base.criteria.clone(),
        unmet: archive.obstacles(settings),
        progress: archive.progress,
        balance: Some((settings.axes.clone(), assessments)),
    })
}
