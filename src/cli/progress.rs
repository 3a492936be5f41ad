//! Running jobs under progress bars. A bar is drawn on standard error, and only if that is a
//! terminal. It is cleared when dropped.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::error::CliResult;
use crate::game::Job;

const STEPS_IN_WHOLE: u64 = 1000;

fn bar(length: u64, template: &str) -> ProgressBar {
    ProgressBar::new(length)
        .with_style(ProgressStyle::with_template(template).expect("it is valid"))
        .with_finish(ProgressFinish::AndClear)
}

pub fn of_matches(games: u64) -> ProgressBar {
    bar(games, "{wide_bar} {human_pos}/{human_len} matches, {per_sec:0}, {eta} left {msg}")
}

/// A bar that shows a percentage, which [`set_share`] sets.
pub fn in_percent() -> ProgressBar {
    bar(STEPS_IN_WHOLE, "{wide_bar} {percent}% {msg}")
}

pub fn set_share(bar: &ProgressBar, done: f64) {
    bar.set_position((done * STEPS_IN_WHOLE as f64) as u64);
}

/// Runs a job to its end. `after_slice` is called ten times a second, and after the last slice.
pub fn run_with<J: Job>(
    job: &mut J,
    mut after_slice: impl FnMut(&mut J) -> CliResult,
) -> CliResult<J::Output> {
    loop {
        let deadline = Instant::now() + Duration::from_millis(100);
        let output = job.advance(&|| Instant::now() < deadline);
        after_slice(job)?;
        if let Some(output) = output {
            return Ok(output);
        }
    }
}

/// Runs a job to its end, under a bar that shows how far it has got.
pub fn run<J: Job>(job: &mut J) -> CliResult<J::Output> {
    let bar = in_percent();
    run_with(job, |job| {
        set_share(&bar, job.done());
        Ok(())
    })
}
