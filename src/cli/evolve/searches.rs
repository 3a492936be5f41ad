//! Each algorithm, run from a checkpoint to its end.

use serde_json::{Value, json};

use super::checkpoint::Keeper;
use crate::cli::failure::{Failure, Outcome};
use crate::cli::simulation::progress;
use crate::games::sol::atlas::{AtlasRun, Chart, Find, Plan};
use crate::games::sol::character::Character;
use crate::games::sol::evolve::{Log, Member, Run, Settings};
use crate::games::sol::measure::{CRITERIA, Criterion, Engine, Progress};
use crate::share::{Checkpoint, name_or_code};

pub struct Harvest {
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

pub fn finish(from: Checkpoint, engine: Engine, keeper: &mut Keeper) -> Outcome<Harvest> {
    match from {
        Checkpoint::Novelty { settings, seed, founders, log } => {
            novelty(settings, seed, &founders, log, engine, keeper)
        }
        Checkpoint::Atlas { plan, chart } => atlas(*plan, chart, engine, keeper),
    }
}

fn novelty(
    settings: Settings,
    seed: u64,
    founders: &[Character],
    log: Log,
    engine: Engine,
    keeper: &mut Keeper,
) -> Outcome<Harvest> {
    let mut run = Run::founded(founders, settings, seed, log, engine).map_err(Failure::bad_flag)?;
    let bar = progress::of_matches(settings.games());
    let last = loop {
        let generation = run.advance(&progress::until_next_redraw());
        bar.set_position(run.progress().games);
        match generation {
            Some(last) if run.is_finished() => break last,
            Some(each) => bar.set_message(format!(
                "(generation {}: {} feasible)",
                each.number,
                each.feasible().len()
            )),
            None => {}
        }
        keeper.save_if_due(|| Checkpoint::Novelty {
            settings,
            seed,
            founders: founders.to_vec(),
            log: run.log(),
        })?;
    };
    bar.finish_and_clear();
    let feasible = last.feasible();
    let nearest = &last.members[0].measurement.metrics;
    let missed = CRITERIA.iter().filter(|criterion| !criterion.holds(nearest));
    Ok(Harvest {
        members: last.members[..feasible.len().max(1)].to_vec(),
        feasible: !feasible.is_empty(),
        criteria: CRITERIA.to_vec(),
        unmet: missed.map(|criterion| format!("{criterion}: the nearest misses it")).collect(),
        progress: run.progress(),
        details: json!({ "settings": settings, "founders": founders, "generations": run.history }),
    })
}

fn atlas(plan: Plan, chart: Chart, engine: Engine, keeper: &mut Keeper) -> Outcome<Harvest> {
    let bar = progress::of_matches(plan.games);
    let mut run = AtlasRun::new(plan, chart, engine);
    while !run.is_finished() {
        run.advance(&progress::until_next_redraw());
        bar.set_position(run.progress().games);
        bar.set_message(format!("({} cells held)", run.chart.held()));
        keeper.save_if_due(|| Checkpoint::Atlas {
            plan: Box::new(run.plan.clone()),
            chart: run.chart.clone(),
        })?;
    }
    bar.finish_and_clear();
    let Plan { brief, games, founders, .. } = &run.plan;
    let feasible = run.chart.held() > 0;
    let mut finds = run.chart.finds(brief);
    finds.retain(|find| find.confirmed_on.is_some());
    finds.extend(run.chart.nearest(brief).filter(|_| !feasible));
    let cell = |Find { bins, confirmed_on, worths, .. }: &Find| json!({ "bins": bins, "confirmedOn": confirmed_on, "worths": worths });
    let settings: Value =
        serde_json::from_str(&brief.to_file(name_or_code)).expect("it was just written");
    Ok(Harvest {
        details: json!({ "atlas": { "games": games, "settings": settings }, "founders": founders, "cells": finds.iter().map(cell).collect::<Vec<_>>() }),
        members: finds
            .into_iter()
            .map(|Find { character, measurement, .. }| Member { character, measurement })
            .collect(),
        feasible,
        criteria: brief.criteria.clone(),
        unmet: run.chart.obstacles(brief),
        progress: run.progress(),
    })
}
