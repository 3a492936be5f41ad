mod args;
mod checkpoint;
mod folder;
mod searches;

use std::path::Path;
use std::time::Instant;

pub use args::Args;
use checkpoint::Keeper;
use folder::Folder;
use serde::Serialize;

use super::output;
use crate::cli::error::CliResult;
use crate::cli::report;
use crate::games::sol::checkpoint::Checkpoint;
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
    /// And then, what stood in the way.
    unmet: Vec<String>,
    seed: u64,
}

pub fn run(args: &Args) -> CliResult {
    let mut keeper = Keeper::new(&args.out);
    let from = starting_point(args, &keeper)?;
    let (seed, engine) = (from.seed(), args.simulation.threads.engine()?);
    let folder = Folder::claim(&args.out, args.force || args.resume && keeper.exists())?;
    let started = Instant::now();
    let results =
        searches::finish(from, engine, &mut keeper).map_err(|error| error.telling_seed(seed))?;
    let seconds = started.elapsed().as_secs_f64();

    let files = folder.write(&results, seed)?;
    keeper.discard()?;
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
    output::measurements(
        &results.criteria,
        files.into_iter().zip(results.members.iter().map(|m| &m.measurement)),
    )?;
    report::line(conclusion(&summary, &args.out, seconds))
}

fn starting_point(args: &Args, keeper: &Keeper) -> CliResult<Checkpoint> {
    if !keeper.exists() || args.force {
        return args.start(args.simulation.seed.get()?);
    }
    if !args.resume {
        let problem =
            "holds an unfinished run; add --resume to go on with it, or --force to start again";
        return Err(crate::cli::folder::refuse(&args.out, problem));
    }
    let stored = keeper.load()?;
    let seed =
        if args.simulation.seed.is_drawn() { stored.seed() } else { args.simulation.seed.get()? };
    keeper.check_same(&stored, &args.start(seed)?)?;
    Ok(stored)
}

fn conclusion(summary: &Summary, out: &Path, seconds: f64) -> String {
    let Summary { progress, diversity, characters, nearest, unmet, seed } = summary;
    let found = match nearest {
        Some(nearest) => format!(
            "No character is feasible. The nearest is {nearest}.\n  {}\nTry more matches, or --init existing.",
            unmet.join("\n  ")
        ),
        None => format!(
            "{} feasible in {}, with diversity {diversity:.3}.",
            characters.len(),
            out.display()
        ),
    };
    format!("\n{found}\n{} matches in {seconds:.1} s, with seed {seed}.", progress.games)
}
