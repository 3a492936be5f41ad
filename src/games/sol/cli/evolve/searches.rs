//! Runs either kind of search from a checkpoint to its end.

use serde_json::{Value, json};

use super::checkpoint::CheckpointFile;
use crate::cli::error::{CliError, CliResult};
use crate::cli::progress;
use crate::games::sol::atlas::{AtlasConfig, AtlasRun, Elite};
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::cli::atlas;
use crate::games::sol::evolve::{Member, NoveltyConfig, NoveltyRun};
use crate::games::sol::measure::{CRITERIA, Criterion, Engine, Progress};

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
    })
}

fn atlas(run: AtlasRun, file: &mut CheckpointFile) -> CliResult<Results> {
    let AtlasConfig { settings, games, founders, .. } = &run.config.clone();
    let archive = atlas::run(run, |run| {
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
    })
}
