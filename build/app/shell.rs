//! Running other programs.

use std::io::{self, BufRead, BufReader};
use std::process::{Command, Stdio};
use std::thread;

use anyhow::{Context, Result, ensure};

pub fn variable(name: &str) -> Result<String> {
    std::env::var(name).with_context(|| format!("reading {name}"))
}

/// Runs `command` and returns its output. If it fails, its error output is part of the error.
pub fn run(command: &mut Command) -> Result<String> {
    watch(command, |_| {})
}

/// Like [`run`], and `on_line` is given each line as it is printed.
pub fn watch(command: &mut Command, on_line: impl Fn(&str) + Send) -> Result<String> {
    let program = command.get_program().to_string_lossy().into_owned();
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().with_context(|| format!("could not start {program}"))?;
    let lines = BufReader::new(child.stdout.take().expect("it is piped")).split(b'\n');
    let read = move |line: io::Result<Vec<u8>>| {
        let line = String::from_utf8_lossy(&line?).into_owned();
        on_line(&line);
        io::Result::Ok(line + "\n")
    };
    let (end, stdout) = thread::scope(|scope| {
        let stdout = scope.spawn(|| lines.map(read).collect::<io::Result<String>>());
        (child.wait_with_output(), stdout.join().expect("it does not panic"))
    });
    let (end, stdout) = (end?, stdout?);
    let stderr = String::from_utf8_lossy(&end.stderr);
    // Cargo's output is long, and is not for people.
    let message = if stderr.trim().is_empty() { &stdout } else { &*stderr };
    ensure!(end.status.success(), "{program} failed:\n{message}");
    Ok(stdout.trim().to_owned())
}
