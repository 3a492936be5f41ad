//! The `evolve` subcommand.

use serde_json::json;

use super::game::{self, ControllerFlag};
use crate::cli::error::{CliError, CliResult};
use crate::cli::{progress, report, simulation};
use crate::games::rulesets::Genre;
use crate::games::rulesets::run::{FRESH_PLAYS, Run, RunSettings};

/// Evolve games, and measure them again on fresh plays
#[derive(clap::Args)]
#[command(after_help = "With --json, each line is also a game's file.")]
pub struct Args {
    /// combined, as published; pareto, for the front of all four metrics; or one metric's name
    #[arg(long, value_name = "NAME", default_value = "combined")]
    objective: String,
    /// From 1 to 10,000
    #[arg(long, value_name = "N", default_value_t = RunSettings::DEFAULT_GENERATIONS)]
    generations: u32,
    #[command(flatten)]
    player: ControllerFlag,
    #[command(flatten)]
    simulation: simulation::Options,
}

pub fn run(genre: Genre, args: &Args) -> CliResult {
    let (seed, controller) = (args.simulation.seed.get()?, args.player.controller(genre)?);
    let (objective, generations) = (args.objective.clone(), args.generations);
    let settings = RunSettings { game: genre, objective, controller, generations, seed };
    let mut run = Run::new(settings).map_err(CliError::bad_flag)?;
    args.simulation.threads.start()?;
    let results = progress::run(&mut run)?;
    if args.simulation.json {
        return results.iter().try_for_each(|each| game::line(each, json!({ "seed": seed })));
    }
    game::table(genre, &results)?;
    for each in &results {
        let genes: Vec<String> = each.ruleset.genes.iter().map(i8::to_string).collect();
        report::outln!("{:<16} {}", each.ruleset.name, genes.join(","))?;
    }
    let has_stars = results.iter().any(|each| each.showcased);
    let starred = if has_stars { " * marks the three most unlike." } else { "" };
    report::outln!("\nMeans of {FRESH_PLAYS} fresh plays, with seed {seed}.{starred}")
}
