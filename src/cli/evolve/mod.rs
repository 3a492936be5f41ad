mod args;
mod folder;

use std::path::Path;
use std::time::Instant;

pub use args::Args;
use folder::Folder;
use serde::Serialize;

use super::failure::Outcome;
use super::simulation::{progress_bar, until_next_redraw};
use super::{character, report};
use crate::games::sol::evolve::{Generation, Run, Settings};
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
    seed: u64,
}

#[derive(Serialize)]
struct GenerationSummary {
    feasible: usize,
    diversity: f64,
}

pub fn run(args: &Args) -> Outcome {
    let (settings, seed) = (args.settings()?, args.simulation.seed()?);
    let founders: Vec<_> =
        args.like.iter().map(|like| character::load(like)).collect::<Outcome<_>>()?;
    let mut run =
        Run::founded(&founders, settings, seed, args.simulation.engine()?).map_err(args::refuse)?;
    let folder = Folder::claim(&args.out, args.force)?;
    let started = Instant::now();
    let (last, history) = evolve(&mut run, &settings);
    let seconds = started.elapsed().as_secs_f64();

    let feasible = last.feasible();
    let kept = if feasible.is_empty() { &last.members[..1] } else { feasible };
    let files = folder.write(kept, seed, &settings, &founders, &history)?;
    let mut paths: Vec<String> =
        files.iter().map(|file| args.out.join(file).display().to_string()).collect();
    let nearest = if feasible.is_empty() { paths.pop() } else { None };
    let summary = Summary {
        progress: run.progress(),
        diversity: last.diversity,
        characters: paths,
        nearest,
        seed,
    };
    if args.simulation.json {
        return report::json(&summary);
    }
    report::measurements(files.into_iter().zip(kept.iter().map(|m| &m.measurement)))?;
    report::line(conclusion(&summary, &args.out, seconds))
}

fn evolve(run: &mut Run, settings: &Settings) -> (Generation, Vec<GenerationSummary>) {
    let bar = progress_bar(settings.games());
    let mut history = Vec::new();
    loop {
        let generation = run.advance(&until_next_redraw());
        bar.set_position(run.progress().games);
        let Some(generation) = generation else { continue };
        let feasible = generation.feasible().len();
        history.push(GenerationSummary { feasible, diversity: generation.diversity });
        bar.set_message(format!("(generation {}: {feasible} feasible)", generation.number));
        if run.is_finished() {
            bar.finish_and_clear();
            return (generation, history);
        }
    }
}

fn conclusion(summary: &Summary, out: &Path, seconds: f64) -> String {
    let Summary { progress, diversity, characters, nearest, seed } = summary;
    let found = match nearest {
        Some(nearest) => format!(
            "No character is feasible. The nearest is {nearest}; try more generations, or --init existing."
        ),
        None => format!(
            "{} feasible in {}, with diversity {diversity:.3}.",
            characters.len(),
            out.display()
        ),
    };
    format!("\n{found}\n{} matches in {seconds:.1} s, with seed {seed}.", progress.games)
}
