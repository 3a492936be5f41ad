//! `solarium evolve`: searches for characters, and writes them to a folder.

mod args;
mod checkpoint;
mod folder;
mod searches;

use std::path::Path;
use std::time::Instant;

pub use args::Args;
use checkpoint::CheckpointFile;
use folder::Folder;
use serde::Serialize;

use super::{balanced, output};
use crate::cli::error::CliResult;
use crate::cli::{journal, report};
use crate::games::sol::evolve::diversity_of;
use crate::games::sol::measure::Progress;

/// What `--json` prints.
#[derive(Serialize)]
struct Summary {
    #[serde(flatten)]
    progress: Progress,
    diversity: f64,
    characters: Vec<String>,
    /// The nearest miss's file, when no character is feasible.
    nearest: Option<String>,
    /// The conditions that were missed, when no character is feasible.
    unmet: Vec<String>,
    seed: u64,
}

pub fn run(args: &Args) -> CliResult {
    let (mut checkpoint, from) = CheckpointFile::open(args)?;
    let (seed, engine) = (from.seed(), args.simulation.threads.engine()?);
    let folder = Folder::claim(&args.out, args.force || args.resume && checkpoint.path.exists())?;
    let started = Instant::now();
    let results = searches::finish(from, engine, &mut checkpoint);
    let results = results.map_err(|error| error.with_seed_advice(seed))?;
    let seconds = started.elapsed().as_secs_f64();

    let files = folder.write(&results, seed)?;
    journal::discard(&checkpoint.path)?;
    let mut paths: Vec<String> =
        files.iter().map(|file| args.out.join(file).display().to_string()).collect();
    let nearest = if results.feasible { None } else { paths.pop() };
    let summary = Summary {
        progress: results.progress,
        diversity: diversity_of(results.members.iter().map(|member| &member.character)),
        characters: paths,
        nearest,
        unmet: results.unmet,
        seed,
    };
    if args.simulation.json {
        return report::json(&summary);
    }
    let measurements = results.members.iter().map(|member| &member.measurement);
    match &results.balance {
        Some((axes, assessments)) => balanced::print(axes, files, assessments)?,
        None => output::measurements(&results.criteria, files, measurements)?,
    }
    report::line(conclusion(&summary, results.balance.is_some(), &args.out, seconds))
}

fn conclusion(summary: &Summary, is_balanced: bool, out: &Path, seconds: f64) -> String {
    let Summary { progress, diversity, characters, nearest, unmet, seed } = summary;
    let (count, out, unmet) = (characters.len(), out.display(), unmet.join("\n  "));
    let (word, advice) =
        if is_balanced { ("balanced", "wider limits") } else { ("feasible", "--init existing") };
    let found = match nearest {
        Some(nearest) => format!(
            "No character is {word}. The nearest is {nearest}.\n  {unmet}\nTry more matches, or {advice}."
        ),
        None => format!("{count} {word} in {out}, with diversity {diversity:.3}."),
    };
    format!("\n{found}\n{} matches in {seconds:.1} s, with seed {seed}.", progress.games)
}
