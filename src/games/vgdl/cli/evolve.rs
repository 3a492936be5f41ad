use std::path::{Path, PathBuf};
use std::time::Instant;

use serde_json::json;

use super::game::{self, Game};
use super::solver::Solver;
use crate::cli::error::{CliError, CliResult};
use crate::cli::folder::write_whole;
use crate::cli::input::subject;
use crate::cli::journal::{Journal, Resume, SeedSource};
use crate::cli::{progress, report, simulation};
use crate::game::Job;
use crate::games::vgdl::engine::Ending;
use crate::games::vgdl::generator::{
    Count, Fitness, GeneratedLevel, GeneratorResults, GeneratorSettings, Run, TrialJob, Verdict,
};
use crate::games::vgdl::level::Level;
use crate::reading::{ParseError, file_stem};

/// Evolve rules for a game's levels, and print the ten best levels that they gave
#[derive(clap::Args)]
pub struct Args {
    #[arg(help = game::HELP)]
    game: PathBuf,
    #[arg(long, value_name = "CELLS", default_value_t = GeneratorSettings::default().width)]
    width: u32,
    #[arg(long, value_name = "CELLS", default_value_t = GeneratorSettings::default().height)]
    height: u32,
    /// Rulesets in each generation. Each gives five levels.
    #[arg(long, value_name = "N", default_value_t = GeneratorSettings::default().population)]
    population: u32,
    #[arg(long, value_name = "N", default_value_t = GeneratorSettings::default().generations)]
    generations: u32,
    /// Of each level, by each player
    #[arg(long, value_name = "N", default_value_t = GeneratorSettings::default().plays)]
    plays: u32,
    /// A player's simulated ticks for each move
    #[arg(long, value_name = "N", default_value_t = GeneratorSettings::default().steps)]
    steps: u32,
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    fitness: Fitness,
    /// Every open cell can be reached safely
    #[arg(long)]
    reachable: bool,
    /// The left half mirrors the right
    #[arg(long)]
    symmetric: bool,
    /// Walls and pitfalls come in lines
    #[arg(long)]
    formations: bool,
    /// Let evolution drop the rules that keep a type to one edge
    #[arg(long)]
    evolve_lanes: bool,
    /// Rules to leave out, by their numbers in `solarium vgdl rules`
    #[arg(long, value_name = "N,N", value_delimiter = ',')]
    without: Vec<u32>,
    /// Fix how many there are of a sprite and its siblings, as in wall=0 or dirt=20-30
    #[arg(long, value_name = "SPRITE=N-N", value_parser = count)]
    count: Vec<Count>,
    /// Also write the game and its levels here, named as GVGAI names them, and keep a checkpoint
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    resume: Resume,
    #[command(flatten)]
    simulation: simulation::Options,
}

fn count(text: &str) -> Result<Count, &'static str> {
    let parsed = text.split_once('=').and_then(|(sprite, range)| {
        let (least, most) = range.split_once('-').unwrap_or((range, range));
        Some(Count {
            sprite: sprite.to_owned(),
            least: least.parse().ok()?,
            most: most.parse().ok()?,
        })
    });
    parsed.ok_or("write it as in wall=0 or dirt=20-30")
}

impl Args {
    fn settings(&self, seed: u64) -> GeneratorSettings {
        let &Self { width, height, population, generations, plays, steps, fitness, .. } = self;
        let &Self { reachable, symmetric, formations, evolve_lanes, .. } = self;
        let (without, counts) = (self.without.clone(), self.count.clone());
        GeneratorSettings {
            seed,
            width,
            height,
            population,
            generations,
            plays,
            steps,
            fitness,
            reachable,
            symmetric,
            formations,
            evolve_lanes,
            without,
            counts,
        }
    }

    fn journal(&self, game: &Level) -> CliResult<Journal> {
        let Some(out) = &self.out else {
            return self.simulation.seed.get().map(Journal::without_file);
        };
        let mut settings = json!(self.settings(0));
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
    let Game { level, .. } = Game::load(&args.game)?;
    let begin = |seed| {
        Run::new(level.description.clone(), args.settings(seed)).map_err(|error| args.refuse(error))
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
    if levels.iter().any(|found| found.verdict.overrun) {
        report::note(format_args!("warning: in some plays {}", Ending::OVERRUN));
    }
    let saved = args.out.as_ref().map_or(Ok(()), |folder| write(folder, &level, levels));
    let finished = saved.and(ended).and_then(|()| journal.discard());
    finished.and(print(&run.results, seed, seconds, args.simulation.json))
}

fn print(
    results: &GeneratorResults,
    seed: u64,
    [solving, playing]: [f64; 2],
    as_json: bool,
) -> CliResult {
    let GeneratorResults { levels, archive, unsolved, solved, .. } = results;
    let best = archive[0].1;
    for (found, number) in levels.iter().zip(0..) {
        if as_json {
            let mut line = serde_json::to_value(found).expect("it is plain data");
            line["run"] = json!({ "seed": seed, "bestFitness": best, "solvingSeconds": solving, "playingSeconds": playing });
            report::json(&line)?;
        } else {
            report::outln!(
                "Level {number}, fitness {:.1}. {}\n{}\n",
                found.fitness,
                summary(found),
                found.level
            )?;
        }
    }
    if as_json {
        return Ok(());
    }
    report::outln!("The best ruleset, with fitness {best:.1}:\n  {}", archive[0].0.join("\n  "))?;
    report::outln!(
        "Seed {seed}. {solved} rulesets had answers and {unsolved} had none. Solving took {solving:.1} s and playing {playing:.1} s."
    )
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
                run.levels_in(&solver.solve(problems)?)
                    .map_err(|error| CliError::system("running the solver", error))
            })?;
            run.take_levels(levels);
        }
        *solving_seconds += began.elapsed().as_secs_f64();
        bar.set_message("playing");
        let job = TrialJob::new(&run.trial())
            .map_err(|error| CliError::bad_input(subject(&args.game), error))?;
        run.judge(&play(job, generation, journal, |done| {
            progress::set_share(&bar, (generation as f64 + done) / f64::from(args.generations));
        })?);
    }
    bar.finish_and_clear();
    Ok(())
}

/// Plays those of a generation's levels that the journal has no verdict on. `show` is told the
/// share that is done.
fn play(
    mut job: TrialJob,
    generation: usize,
    journal: &mut Journal,
    show: impl Fn(f64),
) -> CliResult<Vec<Verdict>> {
    let step = |level: usize| format!("generation {generation} level {level}");
    let mut is_saved = Vec::new();
    for (level, verdict) in job.verdicts().enumerate() {
        *verdict = journal.take(&step(level));
        is_saved.push(verdict.is_some());
    }
    progress::run_with(&mut job, |job| {
        show(job.done());
        for (level, verdict) in job.verdicts().enumerate() {
            if let (Some(verdict), false) = (verdict, is_saved[level]) {
                journal.add(&step(level), verdict);
                is_saved[level] = true;
            }
        }
        Ok(())
    })
}

fn summary(GeneratedLevel { verdict, .. }: &GeneratedLevel) -> String {
    let [strong, weak, idle] =
        [verdict.strong, verdict.weak, verdict.idle].map(|form| 100.0 * form.wins);
    let proof = verdict.proof.as_ref().map_or("No win was found.".to_owned(), |proof| {
        format!("To win it: --seed {} --actions {}", proof.seed, proof.actions)
    });
    format!("Wins: strong {strong:.0}%, weak {weak:.0}%, idle {idle:.0}%.\n{proof}")
}

fn write(folder: &Path, game: &Level, levels: &[GeneratedLevel]) -> CliResult {
    let stem = file_stem(&game.name, "game");
    let levels = levels
        .iter()
        .zip(0..)
        .map(|(found, number)| (format!("{stem}_lvl{number}.txt"), &found.level));
    levels.chain([(format!("{stem}.txt"), &game.description)]).try_for_each(|(name, text)| {
        write_whole(&folder.join(name), format!("{}\n", text.trim_end_matches('\n')))
    })
}
