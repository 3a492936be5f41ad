//! The command line, through the real binary.

mod balanced;
mod encodings;
mod evaluate;
mod evolve;
mod experiment;
mod journal;
mod released;
mod resume;
mod rulesets;
mod series;
mod serve;
mod site;
mod stages;
mod study;
mod vgdl;
mod waves;

use std::path::Path;
use std::process::{Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use serde_json::Value;
use tempfile::TempDir;

/// A temporary folder to run commands in.
struct TestDir(TempDir);

impl TestDir {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// A folder whose `cut/` holds an unfinished run.
    fn with_checkpoint(text: &str) -> Self {
        let dir = Self::new();
        std::fs::create_dir(dir.path().join("cut")).unwrap();
        dir.write("cut/checkpoint", text);
        dir
    }

    fn path(&self) -> &Path {
        self.0.path()
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.path().join(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path().join(name)).unwrap()
    }

    fn run(&self, line: &str) -> assert_cmd::assert::Assert {
        let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_solarium"));
        command.current_dir(self.path()).args(line.split(' ')).assert()
    }

    /// What a command prints. Away from a terminal, it must show no progress.
    fn text(&self, line: &str) -> String {
        String::from_utf8(self.run(line).success().stderr("").get_output().stdout.clone()).unwrap()
    }

    fn json(&self, line: &str) -> Vec<Value> {
        let text = self.text(&format!("{line} --json"));
        text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// Starts a command on one thread, and kills it once its checkpoint has so many lines.
    fn kill_at(&self, line: &str, checkpoint: &str, lines: usize) {
        let mut command = Command::new(env!("CARGO_BIN_EXE_solarium"));
        command.current_dir(self.path()).args(line.split(' ')).args(["--threads", "1"]);
        let mut child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
        let written = || std::fs::read_to_string(self.path().join(checkpoint)).unwrap_or_default();
        while written().matches('\n').count() < lines {
            assert!(child.try_wait().unwrap().is_none(), "{line} ended before its checkpoint");
            sleep(Duration::from_millis(10));
        }
        child.kill().unwrap();
        assert!(!child.wait().unwrap().success(), "{line} ended before it was killed");
    }

    fn assert_refused(&self, line: &str, expected_words: &[&str]) {
        let output = self.run(line).code(2).stdout("").get_output().clone();
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(expected_words.iter().all(|name| message.contains(name)), "{line}: {message}");
    }
}
