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

use super::failure::Outcome;
use super::report;
use crate::games::sol::evolve::diversity_of;
use crate::games::sol::measure::Progress;
use crate::share::Checkpoint;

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

pub fn run(args: &Args) -> Outcome {
    let mut keeper = Keeper::new(&args.out);
    let from = starting_point(args, &keeper)?;
    let (seed, engine) = (from.seed(), args.simulation.threads.engine()?);
    let folder = Folder::claim(&args.out, args.force || args.resume && keeper.exists())?;
    let started = Instant::now();
    let harvest = searches::finish(from, engine, &mut keeper)
        .map_err(|failure| failure.telling_seed(seed))?;
    let seconds = started.elapsed().as_secs_f64();

    let files = folder.write(&harvest, seed)?;
    keeper.discard()?;
    let mut paths: Vec<String> =
        files.iter().map(|file| args.out.join(file).display().to_string()).collect();
    let nearest = if harvest.feasible { None } else { paths.pop() };
    let summary = Summary {
        progress: harvest.progress,
        diversity: diversity_of(harvest.members.iter().map(|member| &member.character)),
        characters: paths,
        nearest,
        unmet: harvest.unmet,
        seed,
    };
    if args.simulation.json {
        return report::json(&summary);
    }
    report::measurements(
        &harvest.criteria,
        files.into_iter().zip(harvest.members.iter().map(|m| &m.measurement)),
    )?;
    report::line(conclusion(&summary, &args.out, seconds))
}

fn starting_point(args: &Args, keeper: &Keeper) -> Outcome<Checkpoint> {
    if !keeper.exists() || args.force {
        return args.start(args.simulation.seed.get()?);
    }
    if !args.resume {
        let problem =
            "holds an unfinished run; add --resume to go on with it, or --force to start again";
        return Err(super::folder::refuse(&args.out, problem));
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
