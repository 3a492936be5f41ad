//! The `evaluate` subcommand.

use std::path::PathBuf;

use rayon::prelude::*;
use serde_json::json;

use super::game::{self, ControllerFlag};
use crate::cli::error::CliResult;
use crate::cli::{report, simulation};
use crate::games::rulesets::Genre;
use crate::games::rulesets::board::insight::Insight;
use crate::games::rulesets::run::{EvaluatedRuleset, FRESH_PLAYS};

/// Measure games; board games also by tree search
#[derive(clap::Args)]
pub struct Args {
    #[arg(required = true, value_name = "GAME", help = game::HELP)]
    games: Vec<PathBuf>,
    /// For the published metrics
    #[arg(long, value_name = "N", default_value_t = FRESH_PLAYS, value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    plays: u32,
    /// For each of a board game's figures from tree search; 0 leaves them out
    #[arg(long, value_name = "N", default_value_t = Insight::DEFAULT_GAMES, value_parser = clap::value_parser!(u32).range(0..=10_000))]
    searched_plays: u32,
    #[command(flatten)]
    player: ControllerFlag,
    #[command(flatten)]
    simulation: simulation::Options,
}

pub fn run(genre: Genre, args: &Args) -> CliResult {
    let games: Vec<_> =
        args.games.iter().map(|each| game::load(genre, each)).collect::<CliResult<_>>()?;
    let (seed, controller) = (args.simulation.seed.get()?, args.player.controller(genre)?);
    args.simulation.threads.start()?;
    let evaluate = |game| EvaluatedRuleset::of(game, controller, args.plays, seed);
    let evaluated: Vec<_> = games.par_iter().map(evaluate).collect();
    let is_searched = genre == Genre::Board && args.searched_plays > 0;
    let insight = |genes| is_searched.then(|| Insight::of(genes, args.searched_plays, seed));
    let insights = games.iter().map(|game| insight(&game.genes));
    if args.simulation.json {
        return evaluated.iter().zip(insights).try_for_each(|(each, insight)| {
            game::line(each, json!({ "insight": insight, "seed": seed }))
        });
    }
    game::table(genre, &evaluated)?;
    if is_searched {
        let row = |(game, insight): (&EvaluatedRuleset, Insight)| {
            let shares = [insight.first_player, insight.draws, insight.longer_thinking]
                .map(|share| format!("{:.0}%", 100.0 * share));
            let record = format!("{} to {}", insight.wins_against_greedy, insight.losses_to_greedy);
            [game.ruleset.name.clone()].into_iter().chain(shares).chain([record]).collect()
        };
        let title = format!("by tree search, {} games", args.searched_plays);
        let header = [&title, "White's points", "draws", "longer thinking's", "against greedy"];
        report::table(&header, evaluated.iter().zip(insights.flatten()).map(row))?;
        report::line("")?;
    }
    report::outln!("Means of {} plays, with seed {seed}.", args.plays)
}
