//! `solarium bench`: times Sol's simulator and the board games' playouts.

use std::time::Instant;

use rand::SeedableRng;
use serde::Serialize;

use super::rulesets::board::benchmark::Playouts;
use super::rulesets::{Genre, Ruleset};
use super::sol::benchmark::{Benchmark, MechanicsSpeeds, PlayerSpeeds, RunTimings, Speeds};
use super::sol::lanes::Width;
use super::sol::profile::Profile;
use crate::cli::error::{CliError, CliResult};
use crate::cli::report;
use crate::search::Random;

/// Measure how fast this machine simulates, against plain scalar code
#[derive(clap::Args)]
pub struct Args {
    /// Print JSON
    #[arg(long)]
    json: bool,
}

/// What `--json` prints.
#[derive(Serialize)]
struct Report {
    widths: Vec<String>,
    kernels: [Speeds; 3],
    /// At each vector width.
    players: Vec<PlayerSpeeds>,
    mechanics: [MechanicsSpeeds; 2],
    runs: RunTimings,
    playouts: Playouts,
}

pub fn run(args: &Args) -> CliResult {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build();
    let pool = pool.map_err(|error| CliError::system("starting threads", error))?;
    let (start, widths) = (Instant::now(), Width::available());
    let clock = || start.elapsed().as_secs_f64();
    let report = pool.install(|| {
        let benchmark = Benchmark::prepare();
        Report {
            widths: widths.iter().map(|each| format!("{} x{}", each.name, each.lanes())).collect(),
            kernels: benchmark.time_kernels(&widths, &clock),
            players: widths.iter().map(|&width| benchmark.time_players(width, &clock)).collect(),
            mechanics: [Profile::Classic, Profile::Learned1]
                .map(|player| benchmark.time_mechanics(player, &clock)),
            runs: benchmark.time_runs(&clock),
            playouts: Playouts::time(&board_games(), &clock),
        }
    });
    if args.json {
        return report::json(&report);
    }
    let widths = report.widths.iter().map(String::as_str);
    let header: Vec<&str> = ["ns a tick, one core", "plain"].into_iter().chain(widths).collect();
    let rows = report.kernels.iter().map(|Speeds { workload, plain, lanes }| {
        let lanes = lanes.iter().map(|ns| format!("{ns:.1} ({:.1}x)", plain / ns));
        [format!("{workload} characters"), format!("{plain:.1}")].into_iter().chain(lanes).collect()
    });
    report::table(&header, rows)?;
    let PlayerSpeeds { classic, learned } = report.players[0];
    report::outln!(
        "\nA tick takes {learned:.0} ns with the learned player in both seats, and {classic:.0} ns with the classic one ({:.1}x).",
        learned / classic
    )?;
    for (speeds, player) in report.mechanics.iter().zip(["classic", "learned"]) {
        report::outln!(
            "With every kind of ability, the {player} player's tick costs {:.2}x as much, and {:.2}x on the other stages.",
            speeds.all_moves / speeds.classic,
            speeds.all_stages / speeds.classic
        )?;
    }
    let Playouts { plain, bitboards } = report.playouts;
    report::outln!(
        "A move of a board game's playout takes {plain:.0} ns plainly, and {bitboards:.0} ns with bitboards ({:.1}x).",
        plain / bitboards
    )?;
    let RunTimings { on_one: one, on_all: two, kernel, .. } = report.runs;
    report::outln!(
        "A default run of Sol takes {:.2} s on one thread ({:.2} of the kernel's speed) and {:.2} s on two ({:.2}x).",
        one.seconds,
        kernel.nanoseconds_per_tick() / one.nanoseconds_per_tick(),
        two.seconds,
        one.seconds / two.seconds,
    )
}

/// The genes of the printed games, the gallery and some random games.
fn board_games() -> Vec<Vec<i8>> {
    let mut random = Random::seed_from_u64(1);
    let mut games = [Ruleset::printed(Genre::Board), Ruleset::gallery(Genre::Board)].concat();
    games.extend((0..40).map(|_| Ruleset::random(Genre::Board, &mut random)));
    games.into_iter().map(|game| game.genes).collect()
}
