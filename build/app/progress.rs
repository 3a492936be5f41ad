//! Showing what the build is doing. Cargo hides a build script's output, so this goes straight to
//! the terminal, if Cargo has one.

use std::fs::File;
use std::io::{IsTerminal, Write};
use std::path::PathBuf;
use std::sync::{LazyLock, Mutex, MutexGuard, Once};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::Result;

/// A longer line would wrap in a terminal of the usual width, and then could not be redrawn.
const MAX_COLUMNS: usize = 79;
/// Goes to the start of the line and clears it.
const CLEAR: &str = "\r\x1b[K";
const REDRAW_INTERVAL: Duration = Duration::from_millis(500);

/// The status line, which all steps share.
struct Display {
    terminal: Option<File>,
    start: Instant,
    /// The steps under way, each with how many crates it has compiled.
    steps: Vec<(String, usize)>,
}

fn display() -> MutexGuard<'static, Display> {
    static DISPLAY: LazyLock<Mutex<Display>> = LazyLock::new(|| {
        Mutex::new(Display { terminal: open_terminal(), start: Instant::now(), steps: Vec::new() })
    });
    DISPLAY.lock().expect("no thread panics with it")
}

/// Shows `name` with a running clock until `work` ends, and then how long it took.
pub fn step<T>(name: &str, work: impl FnOnce() -> Result<T>) -> Result<T> {
    static CLOCK: Once = Once::new();
    CLOCK.call_once(|| {
        thread::spawn(|| {
            loop {
                display().draw();
                thread::sleep(REDRAW_INTERVAL);
            }
        });
    });
    let start = Instant::now();
    display().steps.push((name.to_owned(), 0));
    let result = work();
    let mut display = display();
    display.steps.retain(|(other, _)| other != name);
    let verb = if result.is_ok() { "Built" } else { "Failed" };
    display.write(&format!("{verb:>12} {name} in {} s\r\n", start.elapsed().as_secs()));
    result
}

/// Counts one more compiled crate for the step `name`.
pub fn count_crate(name: &str) {
    if let Some((_, crates)) = display().steps.iter_mut().find(|(other, _)| other == name) {
        *crates += 1;
    }
}

impl Display {
    fn draw(&mut self) {
        let describe = |(name, crates): &(String, usize)| match crates {
            0 => name.clone(),
            _ => format!("{name} ({crates} crates)"),
        };
        let steps: Vec<String> = self.steps.iter().map(describe).collect();
        if !steps.is_empty() {
            let seconds = self.start.elapsed().as_secs();
            let clock = format!("{}:{:02}", seconds / 60, seconds % 60);
            let line = format!("{:>12} [{clock}] {}", "Building", steps.join(", "));
            self.write(&(line.chars().take(MAX_COLUMNS).collect::<String>() + "\r"));
        }
    }

    fn write(&mut self, text: &str) {
        if let Some(terminal) = &mut self.terminal {
            // The build does not depend on being watched.
            let _ = terminal.write_all(format!("{CLEAR}{text}").as_bytes());
        }
    }
}

fn open_terminal() -> Option<File> {
    let is = |name, value| std::env::var_os(name).is_some_and(|set| set == value);
    // An editor that checks the code in the background may be drawing in the same terminal.
    if is("TERM", "dumb") || is("CARGO_TERM_QUIET", "true") || is("RA_RUSTC_WRAPPER", "1") {
        return None;
    }
    File::options().write(true).open(terminal_path()?).ok().filter(File::is_terminal)
}

/// Linux can say where Cargo's own messages go.
#[cfg(target_os = "linux")]
fn terminal_path() -> Option<PathBuf> {
    let cargo = std::os::unix::process::parent_id();
    std::fs::read_link(format!("/proc/{cargo}/fd/2")).ok().filter(|path| path.starts_with("/dev"))
}

#[cfg(not(target_os = "linux"))]
fn terminal_path() -> Option<PathBuf> {
    Some(if cfg!(windows) { "CONOUT$" } else { "/dev/tty" }.into())
}
