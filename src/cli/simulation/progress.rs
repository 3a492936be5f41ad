//! Progress bars. They are drawn on standard error, and only if that is a terminal.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::games::KeepGoing;

const STEPS_IN_WHOLE: u64 = 1000;

fn bar(length: u64, template: &str) -> ProgressBar {
    ProgressBar::new(length)
        .with_style(ProgressStyle::with_template(template).expect("it is valid"))
}

pub fn of_matches(games: u64) -> ProgressBar {
    bar(games, "{wide_bar} {human_pos}/{human_len} matches, {per_sec:0}, {eta} left {msg}")
}

/// For [`set_share`].
pub fn in_percent() -> ProgressBar {
    bar(STEPS_IN_WHOLE, "{wide_bar} {percent}% {msg}")
}

pub fn set_share(bar: &ProgressBar, done: f64) {
    bar.set_position((done * STEPS_IN_WHOLE as f64) as u64);
}

/// Says to keep going until the bar is due to be drawn again.
pub fn until_next_redraw() -> impl Fn() -> bool + Sync {
    let deadline = Instant::now() + Duration::from_millis(100);
    move || Instant::now() < deadline
}

/// `advance` gives the result once there is one, and the share of the work that is done.
pub fn finish<T>(mut advance: impl FnMut(KeepGoing) -> (Option<T>, f64)) -> T {
    let bar = in_percent();
    loop {
        match advance(&until_next_redraw()) {
            (Some(result), _) => {
                bar.finish_and_clear();
                return result;
            }
            (None, done) => set_share(&bar, done),
        }
    }
}
