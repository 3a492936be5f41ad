//! `solarium vgdl bench` times copying a state and stepping the copy, as tree search does.

use std::time::Instant;

use serde_json::json;

use super::load::GameAndLevel;
use crate::cli::error::CliResult;
use crate::cli::report;
use crate::games::vgdl::input_log::game_rng;

const STATES: usize = 200;
const ROUNDS: usize = 500;

/// Time copying a state and stepping the copy, on one core
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    files: GameAndLevel,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> CliResult {
    let (_, world) = args.files.load()?;
    let (mut rng, mut state, mut copy) = (game_rng(1), world.start.clone(), world.start.clone());
    let start = Instant::now();
    for _ in 0..STATES {
        for _ in 0..ROUNDS {
            copy.clone_from(&state);
            copy.step(&world, world.random_action(&state, &mut rng), &mut rng);
            std::hint::black_box(&copy);
        }
        state.clone_from(if copy.ending.is_none() { &copy } else { &world.start });
    }
    let rate = (STATES * ROUNDS) as f64 / start.elapsed().as_secs_f64();
    if args.json {
        return report::json(&json!({ "stepsPerSecond": rate }));
    }
    report::outln!("{rate:.0} copies and steps a second")
}
