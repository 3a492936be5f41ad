use indicatif::ProgressBar;
use serde_json::json;

use super::game::{self, Player};
use crate::cli::failure::{Failure, Outcome};
use crate::cli::report;
use crate::cli::simulation::{self, progress};
use crate::games::rulesets::Genre;
use crate::games::rulesets::run::{Brief, FRESH_PLAYS, Run};

/// Evolve games, and measure them again on fresh plays
#[derive(clap::Args)]
#[command(after_help = "With --json, each line is also a game's file.")]
pub struct Args {
    /// combined, as published; pareto, for the front of all four metrics; or one metric's name
    #[arg(long, value_name = "NAME", default_value = "combined")]
    objective: String,
    /// From 1 to 10,000
    #[arg(long, value_name = "N", default_value_t = Brief::USUAL_GENERATIONS)]
    generations: u32,
    #[command(flatten)]
    player: Player,
    #[command(flatten)]
    simulation: simulation::Options,
}

pub fn run(genre: Genre, args: &Args) -> Outcome {
    let (seed, controller) = (args.simulation.seed.get()?, args.player.controller(genre)?);
    let brief = Brief {
        game: genre,
        objective: args.objective.clone(),
        controller,
        generations: args.generations,
        seed,
    };
    let mut run = Run::new(brief).map_err(Failure::bad_flag)?;
    args.simulation.threads.start()?;
    let bar = ProgressBar::new(u64::from(args.generations) + 1);
    while !run.is_finished() {
        run.advance(&progress::until_next_redraw());
        bar.set_position(run.history.len() as u64);
    }
    let results = run.results();
    bar.finish_and_clear();
    if args.simulation.json {
        return results.iter().try_for_each(|each| game::line(each, json!({ "seed": seed })));
    }
    game::table(genre, &results)?;
    for each in &results {
        let genes: Vec<String> = each.ruleset.genes.iter().map(i8::to_string).collect();
        report::line(format_args!("{:<16} {}", each.ruleset.name, genes.join(",")))?;
    }
    let starred = if results.iter().any(|each| each.showcased) {
        " * marks the three most unlike."
    } else {
        ""
    };
    report::line(format_args!("\nMeans of {FRESH_PLAYS} fresh plays, with seed {seed}.{starred}"))
}
