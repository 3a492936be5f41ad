//! `solarium vgdl play` plays one level and prints how it ended.

use clap::value_parser;

use super::load::GameAndLevel;
use crate::cli::error::{CliError, CliResult};
use crate::cli::input::subject;
use crate::cli::report;
use crate::cli::simulation::Seed;
use crate::games::vgdl::engine::{Action, Ending};
use crate::games::vgdl::generator::DEFAULT_SETTINGS;
use crate::games::vgdl::input_log::play;
use crate::games::vgdl::players::{Agent, Play};
use crate::games::vgdl::replay::{summary, summary_json};

/// Play a level with the given actions, or let a computer play it
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    files: GameAndLevel,
    /// A letter for each tick: U, D, L, R, A (use) or N (none)
    #[arg(long, value_name = "STRING")]
    #[arg(required_unless_present = "player", conflicts_with = "player")]
    actions: Option<String>,
    #[arg(long, value_enum, ignore_case = true)]
    player: Option<Agent>,
    /// The player's simulated ticks for each move
    #[arg(long, value_name = "N", default_value_t = DEFAULT_SETTINGS.steps, value_parser = value_parser!(u32).range(10..=20_000))]
    steps: u32,
    #[command(flatten)]
    seed: Seed,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> CliResult {
    let ((_, world), seed) = (args.files.load()?, args.seed.get()?);
    let (end, actions) = match args.player {
        Some(agent) => {
            let too_large = |_| CliError::bad_input("--seed", "a player's must be under 2^32");
            let mut play =
                Play::new(&world, agent, args.steps, seed.try_into().map_err(too_large)?);
            play.advance(&world, i32::MAX, &|| true);
            (play.state, Some(play.inputs.actions))
        }
        None => {
            let actions = Action::parse_all(args.actions.as_deref().unwrap_or_default());
            (play(&world, seed, &actions.map_err(CliError::bad_flag)?), None)
        }
    };
    if end.ending == Some(Ending::Overrun) {
        let problem = format!("after {} ticks {}", end.ticks, Ending::OVERRUN);
        return Err(CliError::bad_input(subject(&args.files.game), problem));
    }
    if args.json {
        let mut line = summary_json(&end);
        line["seed"] = seed.into();
        actions.into_iter().for_each(|actions| line["actions"] = actions.into());
        return report::json(&line);
    }
    report::line(summary(&end))?;
    report::outln!("Seed {seed}. {}", actions.unwrap_or_default())
}
