//! Each algorithm, run from a checkpoint to its end.

use serde_json::{Value, json};

use super::checkpoint::Keeper;
use crate::cli::error::{CliError, CliResult};
use crate::cli::progress;
use crate::games::sol::atlas::{Archive, AtlasConfig, AtlasRun, Elite};
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::cli::atlas;
use crate::games::sol::evolve::{Log, Member, NoveltyConfig, NoveltyRun};
use crate::games::sol::measure::{CRITERIA, Criterion, Engine, Progress};

pub struct Results {
    /// The feasible ones, or else the nearest miss alone.
    pub members: Vec<Member>,
    pub feasible: bool,
    pub criteria: Vec<Criterion>,
    /// With none feasible, what stood in the way, the most telling first.
    pub unmet: Vec<String>,
    pub progress: Progress,
    /// The fields of `run.json` that only this algorithm has.
    pub details: Value,
}

pub fn finish(from: Checkpoint, engine: Engine, keeper: &mut Keeper) -> CliResult<Results> {
    match from {
        Checkpoint::Novelty { config, log } => novelty(&config, log, engine, keeper),
        Checkpoint::Atlas { config, archive } => atlas(*config, archive, engine, keeper),
    }
}

fn novelty(
    config: &NoveltyConfig,
    log: Log,
    engine: Engine,
    keeper: &mut Keeper,
) -> CliResult<Results> {
    let NoveltyConfig { settings, founders, .. } = config;
    let mut run = NoveltyRun::resume(config, log, engine).map_err(CliError::bad_flag)?;
    let bar = progress::of_matches(settings.games());
    let last = progress::run_with(&mut run, |run| {
        bar.set_position(run.progress().games);
        if let Some(each) = &run.latest {
            bar.set_message(format!(
                "(generation {}: {} feasible)",
                each.number,
                each.feasible().len()
            ));
        }
        // A finished run's log is no checkpoint.
        if run.is_finished() {
            return Ok(());
        }
        keeper.save_if_due(|| Checkpoint::Novelty { config: config.clone(), log: run.log() })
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

fn atlas(
    config: AtlasConfig,
    archive: Archive,
    engine: Engine,
    keeper: &mut Keeper,
) -> CliResult<Results> {
    let archive = atlas::run(AtlasRun::new(config.clone(), archive, engine), |run| {
        let checkpoint =
            || Checkpoint::Atlas { config: config.clone().into(), archive: run.archive.clone() };
        keeper.save_if_due(checkpoint)
    })?;
    let AtlasConfig { settings, games, founders, .. } = &config;
    let feasible = archive.held() > 0;
    let mut elites = archive.elites(settings);
    elites.retain(|find| find.confirmed_on.is_some());
    elites.extend(archive.nearest(settings).filter(|_| !feasible));
    let cell = |Elite { bins, confirmed_on, worths, .. }: &Elite| json!({ "bins": bins, "confirmedOn": confirmed_on, "worths": worths });
    let file: Value = serde_json::from_str(&settings.to_file()).expect("it was just written");
    Ok(Results {
        details: json!({ "atlas": { "games": games, "settings": file }, "founders": founders, "cells": elites.iter().map(cell).collect::<Vec<_>>() }),
        members: elites
            .into_iter()
            .map(|Elite { character, measurement, .. }| Member { character, measurement })
            .collect(),
        feasible,
        criteria: settings.criteria.clone(),
        unmet: archive.obstacles(settings),
        progress: archive.progress,
    })
}
