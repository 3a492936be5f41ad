//! `solarium stage`, and the loading of a STAGE argument.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use serde_json::json;

use super::balance::percent;
use super::character;
use crate::cli::error::{CliError, CliResult};
use crate::cli::input::{link_in, read_up_to, subject};
use crate::cli::link::LinkFlags;
use crate::cli::{folder, progress, report, simulation};
use crate::games::sol::character::{Character, gallery};
use crate::games::sol::fairness::{
    DEFAULT_GAMES, Fairness, StageReporter, check_roster, evolve_stage,
};
use crate::games::sol::stage::{MAX_STAGE_BYTES, Stage, stages};
use crate::share::Link;

pub const HELP: &str = "A stage file, a share link, or a name that `solarium stage list` prints";

#[derive(clap::Subcommand)]
pub enum Command {
    /// List the stages that come with the game
    List {
        /// Print each one's file, one a line
        #[arg(long)]
        json: bool,
    },
    /// Print a stage in the file format
    #[command(after_help = "Example:\n  solarium stage show island > mine.json")]
    Show {
        #[arg(help = HELP)]
        stage: PathBuf,
        /// Print it on one line
        #[arg(long)]
        json: bool,
    },
    /// Print a link that holds the whole of a stage
    Link {
        #[arg(help = HELP)]
        stage: PathBuf,
        #[command(flatten)]
        link_flags: LinkFlags,
    },
    Check(CheckArgs),
    Evolve(EvolveArgs),
}

/// Say how fair a stage is to each seat, and which styles of fighter it favours
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solarium stage check mine.json")]
pub struct CheckArgs {
    #[arg(required = true, value_name = "STAGE", help = HELP)]
    stages: Vec<PathBuf>,
    /// The characters that play on it, two to 32 [default: the gallery]
    #[arg(long, value_name = "CHARACTER", num_args = 1..)]
    roster: Vec<PathBuf>,
    /// Play at least this many matches on it, and as many on the published stage
    #[arg(long, value_name = "N", default_value_t = StageReporter::GAMES, value_parser = clap::value_parser!(u32).range(1..=10_000))]
    games: u32,
    #[command(flatten)]
    simulation: simulation::Options,
}

/// Evolve a stage on which some characters' match-ups are even
#[derive(clap::Args)]
#[command(after_help = "Example:\n  solarium stage evolve frank brail magnet --out fair.json")]
pub struct EvolveArgs {
    /// Two to 32 character files, share links or names of designed characters
    #[arg(required = true, value_name = "CHARACTER")]
    roster: Vec<PathBuf>,
    /// A new file for the stage
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// Search for about this many matches; 2,000 more then check the result
    #[arg(long, value_name = "BUDGET", default_value_t = DEFAULT_GAMES)]
    games: u64,
    #[command(flatten)]
    simulation: simulation::Options,
}

/// A file wins over a shipped stage of the same name.
pub fn load(argument: &Path) -> CliResult<Stage> {
    let refuse = |problem: &dyn std::fmt::Display| CliError::bad_input(subject(argument), problem);
    if let Some(link) = link_in(argument) {
        return Stage::from_link(link).map_err(|error| refuse(&error));
    }
    match (read_up_to(argument, MAX_STAGE_BYTES), argument.to_str().and_then(Stage::named)) {
        (Ok(bytes), _) => Stage::from_file(&bytes).map_err(|error| refuse(&error)),
        (Err(_), Some(stage)) if !argument.is_file() => Ok(stage),
        (Err(error), _) if error.kind() == ErrorKind::NotFound => {
            let names: Vec<&str> = stages().iter().map(|stage| stage.name.as_str()).collect();
            Err(refuse(&format_args!(
                "no such file, and not a stage's name ({})",
                names.join(", ")
            )))
        }
        (Err(error), _) => Err(refuse(&error)),
    }
}

pub fn run(command: &Command) -> CliResult {
    match command {
        Command::List { json: true } => {
            stages().iter().try_for_each(|it| report::json(&it.versioned()))
        }
        Command::List { json: false } => stages().iter().try_for_each(|it| report::line(&it.name)),
        Command::Show { stage, json: true } => report::json(&load(stage)?.versioned()),
        Command::Show { stage, json: false } => report::line(load(stage)?.to_json().trim_end()),
        Command::Link { stage, link_flags } => link_flags.print(&load(stage)?.code()),
        Command::Check(args) => check(args),
        Command::Evolve(args) => evolve(args),
    }
}

fn load_roster(arguments: &[PathBuf]) -> CliResult<Vec<Character>> {
    let roster = if arguments.is_empty() { gallery() } else { character::load_all(arguments)? };
    check_roster(&roster).map_err(|error| CliError::bad_input("the roster", error))?;
    Ok(roster)
}

const HEADER: [&str; 6] = ["", "first seat wins", "match-ups", "length", "draws", "matches"];
const LEGEND: &str = "match-ups is how far from even a typical pair is. ± is a standard error.";

fn row(name: &str, fairness: &Fairness) -> Vec<String> {
    vec![
        name.to_owned(),
        percent(fairness.first_seat),
        format!("{:.0} points off", 100.0 * fairness.unevenness),
        format!("{:.0} s", fairness.seconds),
        format!("{:.0}%", 100.0 * fairness.draws),
        fairness.games.to_string(),
    ]
}

fn check(CheckArgs { stages, roster, games, simulation }: &CheckArgs) -> CliResult {
    let stages: Vec<Stage> = stages.iter().map(|each| load(each)).collect::<CliResult<_>>()?;
    let (roster, seed) = (load_roster(roster)?, simulation.seed.get()?);
    let engine = simulation.threads.engine()?;
    for stage in stages {
        let mut job = StageReporter::new(stage.clone(), roster.clone(), *games, seed, engine);
        let found = progress::run(&mut job)?;
        if simulation.json {
            let mut line = json!(found);
            (line["name"], line["seed"]) = (json!(stage.name), json!(seed));
            report::json(&line)?;
            continue;
        }
        report::table(&HEADER, [row(&stage.name, &found.fairness)])?;
        if !stage.plays_like(&Stage::published()) && !found.styles.is_empty() {
            let rows = found.styles.iter().map(|each| {
                let gain =
                    format!("{:+.0} ± {:.0}", 100.0 * each.gain.value, 100.0 * each.gain.error);
                vec![each.name.to_owned(), each.fighters.to_string(), gain]
            });
            report::table(&["", "fighters", "points gained, beside the published stage"], rows)?;
        }
        report::outln!("{}\n", found.findings.join("\n"))?;
    }
    if simulation.json { Ok(()) } else { report::outln!("{LEGEND} The seed was {seed}.") }
}

fn evolve(EvolveArgs { roster, out, games, simulation }: &EvolveArgs) -> CliResult {
    let (roster, seed) = (load_roster(roster)?, simulation.seed.get()?);
    if out.exists() {
        return Err(CliError::bad_input(out.display(), "exists already; choose another name"));
    } else if out.parent().is_some_and(|folder| folder != Path::new("") && !folder.is_dir()) {
        return Err(CliError::bad_input(out.display(), "its folder does not exist"));
    }
    let job = evolve_stage(roster, *games, seed, simulation.threads.engine()?);
    let found = progress::run(&mut job.map_err(CliError::bad_flag)?)?;
    folder::write_whole(out, found.stage.to_json())
        .map_err(|error| error.with_seed_advice(seed))?;
    if simulation.json {
        let mut line = json!(found);
        (line["file"], line["seed"]) = (json!(out), json!(seed));
        return report::json(&line);
    }
    report::table(&HEADER, [row("evolved", &found.fairness), row("published", &found.published)])?;
    report::outln!("{LEGEND} A judge that had no part in the search played these matches.")?;
    report::outln!("The stage is in {}. The seed was {seed}.", out.display())
}
