//! The options and the progress bar of the commands that play matches.

use std::io::{self, Write};
use std::time::{Duration, Instant};

use clap::value_parser;
use indicatif::{ProgressBar, ProgressStyle};

use super::failure::{Failure, Outcome};
use crate::entropy::fresh_seed;
use crate::games::sol::measure::Engine;
use crate::games::sol::tactics::Profile;
use crate::reading::Fault;

#[derive(clap::Args)]
pub struct Options {
    /// The computer player in both seats [default: classic]
    #[arg(long, value_name = "PROFILE", value_enum, ignore_case = true)]
    pub player: Option<Profile>,
    #[command(flatten)]
    pub seed: Seed,
    #[command(flatten)]
    threads: Threads,
    /// Print JSON, one object a line
    #[arg(long)]
    pub json: bool,
}

impl Options {
    pub fn seed(&self) -> Outcome<u64> {
        self.seed.get()
    }

    pub fn drew_seed(&self) -> bool {
        self.seed.is_drawn()
    }

    pub fn player(&self) -> Profile {
        self.player.unwrap_or_default()
    }

    pub fn engine(&self) -> Outcome<Engine> {
        self.threads.engine()
    }
}

#[derive(clap::Args)]
pub struct Seed {
    /// The same seed gives the same results on any machine [default: a new one, reported]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
}

impl Seed {
    pub fn get(&self) -> Outcome<u64> {
        let fresh = || fresh_seed().map_err(|error| Failure::system("drawing a seed", error));
        self.seed.map_or_else(|| fresh().map(u64::from), Ok)
    }

    /// Where standard output is a file.
    pub fn mention(&self, seed: u64) {
        if self.is_drawn() {
            let _ = writeln!(io::stderr(), "Evolved with seed {seed}.");
        }
    }

    pub fn is_drawn(&self) -> bool {
        self.seed.is_none()
    }
}

#[derive(clap::Args)]
pub struct Threads {
    /// Threads to use; results do not depend on it [default: every core]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

impl Threads {
    pub fn engine(&self) -> Outcome<Engine> {
        self.start().map(|()| Engine::fastest())
    }

    pub fn start(&self) -> Outcome {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(self.threads.map_or(0, usize::from));
        pool.build_global().map_err(|error| Failure::system("starting threads", error))
    }
}

/// Drawn on standard error, and only if that is a terminal.
pub fn progress_bar(games: u64) -> ProgressBar {
    let template = "{wide_bar} {human_pos}/{human_len} matches, {per_sec:0}, {eta} left {msg}";
    ProgressBar::new(games).with_style(ProgressStyle::with_template(template).expect("it is valid"))
}

/// Says to keep going until the bar is due to be drawn again.
pub fn until_next_redraw() -> impl Fn() -> bool + Sync {
    let deadline = Instant::now() + Duration::from_millis(100);
    move || Instant::now() < deadline
}

/// Names the setting by its flag.
pub fn flag_fault(fault: Fault) -> Failure {
    let dashed =
        |c: char| if c.is_uppercase() { format!("-{}", c.to_lowercase()) } else { c.into() };
    Failure::bad_input(
        format!("--{}", fault.field.chars().map(dashed).collect::<String>()),
        fault.problem,
    )
}

/// Work done to its end, under a progress bar.
pub mod with_bar {
    use indicatif::{ProgressBar, ProgressStyle};

    use super::{progress_bar, until_next_redraw};
    use crate::games::KeepGoing;
    use crate::games::sol::atlas::{AtlasRun, Chart, Plan};
    use crate::games::sol::measure::Engine;

    pub fn atlas(plan: Plan, engine: Engine) -> AtlasRun {
        let bar = progress_bar(plan.games);
        let mut run = AtlasRun::new(plan, Chart::default(), engine);
        while !run.is_finished() {
            run.advance(&until_next_redraw());
            bar.set_position(run.progress().games);
        }
        bar.finish_and_clear();
        run
    }

    /// `advance` gives the result once there is one, and the share of the work that is done.
    pub fn shares<T>(mut advance: impl FnMut(KeepGoing) -> (Option<T>, f64)) -> T {
        const STEPS: f64 = 1000.0;
        let style = ProgressStyle::with_template("{wide_bar} {percent}%").expect("it is valid");
        let bar = ProgressBar::new(STEPS as u64).with_style(style);
        loop {
            match advance(&until_next_redraw()) {
                (Some(result), _) => {
                    bar.finish_and_clear();
                    return result;
                }
                (None, done) => bar.set_position((done * STEPS) as u64),
            }
        }
    }
}
