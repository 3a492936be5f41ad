//! The options and the progress bar of the commands that play matches.

use std::time::{Duration, Instant};

use clap::value_parser;
use indicatif::{ProgressBar, ProgressStyle};

use super::failure::{Failure, Outcome};
use crate::entropy::fresh_seed;
use crate::games::sol::measure::Engine;
use crate::games::sol::tactics::Profile;

#[derive(clap::Args)]
pub struct Options {
    /// The computer player in both seats
    #[arg(long, value_name = "PROFILE", value_enum, default_value_t, ignore_case = true)]
    pub player: Profile,
    /// The same seed gives the same results on any machine [default: a new one, reported]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    /// Threads to use; results do not depend on it [default: every core]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// Print JSON, one object a line
    #[arg(long)]
    pub json: bool,
}

impl Options {
    pub fn seed(&self) -> Outcome<u64> {
        let fresh = || fresh_seed().map_err(|error| Failure::system("drawing a seed", error));
        self.seed.map_or_else(|| fresh().map(u64::from), Ok)
    }

    /// Starts the threads.
    pub fn engine(&self) -> Outcome<Engine> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(self.threads.map_or(0, usize::from));
        pool.build_global().map_err(|error| Failure::system("starting threads", error))?;
        Ok(Engine::fastest())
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
