//! `solarium vgdl evolve` runs the generator, with a checkpoint, and prints and saves its levels.

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::time::Instant;

use serde_json::json;

use super::load::{GAME_HELP, LoadedGame};
use super::solver::Solver;
use crate::cli::error::{CliError, CliResult};
use crate::cli::folder::write_whole;
use crate::cli::input::subject;
use crate::cli::journal::{Journal, Resume, SeedSource};
use crate::cli::{progress, report, simulation};
use crate::game::Job;
use crate::games::vgdl::generator::{
    GeneratedLevel, GeneratorResults, GeneratorSettings, LevelStats, PlaytestJob, Run,
};
use crate::games::vgdl::{Ending, Level};
use crate::reading::{ParseError, file_stem};

/// Evolve rules for a game's levels, and print the ten best levels that they gave
#[derive(clap::Args)]
pub struct Args {
    #[arg(help = GAME_HELP)]
    game: PathBuf,
    #[command(flatten)]
    settings: GeneratorSettings,
    /// Also write the game and its levels here, named as GVGAI names them, and keep a checkpoint
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    resume: Resume,
    #[command(flatten)]
    simulation: simulation::Options,
}

impl Args {
    fn journal(&self, game: &Level) -> CliResult<Journal> {
        let Some(out) = &self.out else {
            return self.simulation.seed.get().map(Journal::without_file);
        };
        let mut settings = json!(self.settings);
        (settings["command"], settings["game"]) = (json!("vgdl evolve"), json!(game.description));
        Journal::in_folder(out, settings, SeedSource::of(&self.simulation.seed)?, &self.resume)
    }

    fn refuse(&self, error: ParseError) -> CliError {
        if error.field.is_empty() {
            CliError::bad_input(subject(&self.game), error)
        } else {
            CliError::bad_flag(error)
        }
    }
}

pub fn run(args: &Args) -> CliResult {
    let LoadedGame { level, .. } = LoadedGame::load(&args.game)?;
    let begin = |seed| {
        let settings = GeneratorSettings { seed, ..args.settings.clone() };
        Run::new(level.description.clone(), settings).map_err(|error| args.refuse(error))
    };
    // Bad flags are refused before the folder is made.
    begin(0)?;
    let mut journal = args.journal(&level)?;
    let seed = journal.seed;
    let mut run = begin(seed)?;
    args.simulation.threads.start()?;
    let (solver, start, mut solving) = (Solver::find()?, Instant::now(), 0.0);
    // What the generations before a failure found is still saved and printed.
    let ended = evolve(&mut run, &solver, args, &mut journal, &mut solving);
    let seconds = [solving, start.elapsed().as_secs_f64() - solving];
    let GeneratorResults { levels, unsolved, .. } = &run.results;
    if levels.is_empty() {
        ended?;
        journal.discard()?;
        report::note(format_args!(
            "No level: none of {unsolved} rulesets had an answer, with seed {seed}. Try a larger level, or fewer rules."
        ));
        return Ok(());
    }
    if levels.iter().any(|found| found.stats.overrun) {
        report::note(format_args!("warning: in some plays {}", Ending::OVERRUN));
    }
    let saved = args.out.as_ref().map_or(Ok(()), |folder| write(folder, &level, levels));
    let finished = saved.and(ended).and_then(|()| journal.discard());
    finished.and(print(&run.results, seed, seconds, args.simulation.json))
}

/// `seconds` are those spent on solving and on playing.
fn print(results: &GeneratorResults, seed: u64, seconds: [f64; 2], as_json: bool) -> CliResult {
    let GeneratorResults { levels, archive, unsolved, solved, .. } = results;
    let ((best_rules, best), [solving, playing]) = (&archive[0], seconds);
    if as_json {
        return levels.iter().try_for_each(|found| {
let mut line = json!(found);
line["run"] = json!({ "seed": seed, "bestFitness": best, "solvingSeconds": solving, "playingSeconds": playing });
report::json(&line)
});
    }
    for (number, GeneratedLevel { level, fitness, stats, .. }) in levels.iter().enumerate() {
        report::outln!("Level {number}, fitness {fitness:.1}. {}\n{level}\n", summary(stats))?;
    }
    report::outln!("The best ruleset, with fitness {best:.1}:\n  {}", best_rules.join("\n  "))?;
    report::outln!(
        "Seed {seed}. {solved} rulesets had answers and {unsolved} had none. Solving took {solving:.1} s and playing {playing:.1} s."
    )
}

fn failed(error: impl Display) -> CliError {
    CliError::system("running the solver", error)
}

fn evolve(
    run: &mut Run,
    solver: &Solver,
    args: &Args,
    journal: &mut Journal,
    solving_seconds: &mut f64,
) -> CliResult {
    let bar = progress::in_percent();
    while !run.results.finished {
        let generation = run.results.history.len();
        bar.set_message("solving");
        let began = Instant::now();
        for round in 0.. {
            let problems @ [_, ..] = &run.problems()[..] else { break };
            let levels = journal.step(&format!("generation {generation} round {round}"), || {
                run.levels_in(&solver.solve(problems).map_err(failed)?).map_err(failed)
            })?;
            run.take_levels(levels);
        }
        *solving_seconds += began.elapsed().as_secs_f64();
        bar.set_message("playing");
        let job = PlaytestJob::new(&run.playtest())
            .map_err(|error| CliError::bad_input(subject(&args.game), error))?;
        let share = |done| (generation as f64 + done) / f64::from(args.settings.generations);
        run.tell(&play(job, generation, journal, |done| progress::set_share(&bar, share(done)))?);
    }
    bar.finish_and_clear();
    Ok(())
}

/// Plays those of a generation's levels that the journal has no result for. `show` is told the
/// share that is done.
fn play(
    mut job: PlaytestJob,
    generation: usize,
    journal: &mut Journal,
    show: impl Fn(f64),
) -> CliResult<Vec<LevelStats>> {
    let step = |level: usize| format!("generation {generation} level {level}");
    let mut is_saved = Vec::new();
    for (level, stats) in job.level_stats().enumerate() {
        *stats = journal.take(&step(level));
        is_saved.push(stats.is_some());
    }
    progress::run_with(&mut job, |job| {
        show(job.done());
        for (level, stats) in job.level_stats().enumerate() {
            if let (Some(stats), false) = (stats, is_saved[level]) {
                journal.add(&step(level), stats);
                is_saved[level] = true;
            }
        }
        Ok(())
    })
}

fn summary(stats: &LevelStats) -> String {
    let [strong, weak, idle] =
        [stats.strong, stats.weak, stats.idle].map(|means| 100.0 * means.wins);
    let proof = stats.proof.as_ref().map_or("No win was found.".to_owned(), |proof| {
        format!("To win it: --seed {} --actions {}", proof.seed, proof.actions)
    });
    format!("Wins: strong {strong:.0}%, weak {weak:.0}%, idle {idle:.0}%.\n{proof}")
}

fn write(folder: &Path, game: &Level, levels: &[GeneratedLevel]) -> CliResult {
    let stem = file_stem(&game.name, "game");
    let save = |name: String, text: &str| {
        write_whole(&folder.join(name), format!("{}\n", text.trim_end_matches('\n')))
    };
    for (number, found) in levels.iter().enumerate() {
        save(format!("{stem}_lvl{number}.txt"), &found.level)?;
    }
    save(format!("{stem}.txt"), &game.description)
}
