//! Running other programs.

use std::process::Command;

use anyhow::{Context, Result, ensure};

pub fn variable(name: &str) -> Result<String> {
    std::env::var(name).with_context(|| format!("reading {name}"))
}

/// Runs `command` and returns what it printed. Its output is part of the error if it fails.
pub fn run(command: &mut Command) -> Result<String> {
    let program = command.get_program().to_string_lossy().into_owned();
    let output = command.output().with_context(|| format!("could not start {program}"))?;
    let (stdout, stderr) =
        (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    ensure!(output.status.success(), "{program} failed:\n{stdout}{stderr}");
    Ok(stdout.trim().to_owned())
}
