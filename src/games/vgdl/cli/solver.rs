//! clingo for the command line: the page's own copy under Node.js, or else an installed one.

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Output, Stdio};
use std::sync::Mutex;
use std::thread;

use rayon::prelude::*;
use tempfile::TempDir;

use crate::cli::error::{CliError, CliResult};
use crate::games::vgdl::generator::SolverInput;

const FILES: [(&str, &[u8]); 2] = [
    ("solver.cjs", include_bytes!(concat!(env!("OUT_DIR"), "/solver/solver.cjs"))),
    ("clingo.wasm", include_bytes!(concat!(env!("OUT_DIR"), "/solver/clingo.wasm"))),
];

/// clingo's statuses for a search that reached its limit, found an answer, found that there is
/// none, and found the best. Any other is an error or an interruption.
const FINISHED: [i32; 4] = [0, 10, 20, 30];

/// The clingo that solves the programs for levels.
pub enum Solver {
    /// Node.js processes run the page's clingo. They end when this one does, as their input closes.
    Bundled { idle: Mutex<Vec<Worker>>, folder: TempDir },
    /// The `clingo` on PATH is started for each level.
    Installed,
}

/// A Node.js process that solves one problem after another.
pub struct Worker {
    process: Child,
    answers: BufReader<ChildStdout>,
}

impl Solver {
    pub fn find() -> CliResult<Self> {
        let version = |program| Command::new(program).arg("--version").output();
        if version("node").is_ok_and(|end| end.status.success()) {
            return Self::unpacked()
                .map_err(|error| CliError::system("unpacking the solver", error));
        }
        let problem = match version("clingo") {
            Ok(end) if end.status.success() => return Ok(Self::Installed),
            Ok(end) => clingo_error(&end).to_string(),
            Err(_) => "it needs Node.js or clingo on PATH; the page needs neither".to_owned(),
        };
        Err(CliError::system("finding a solver", problem))
    }

    fn unpacked() -> io::Result<Self> {
        let folder = TempDir::new()?;
        for (name, bytes) in FILES {
            std::fs::write(folder.path().join(name), bytes)?;
        }
        Ok(Self::Bundled { idle: Mutex::default(), folder })
    }

    /// Solves the problems on all threads of the pool, and returns clingo's outputs for each.
    pub fn solve(&self, problems: &[SolverInput]) -> io::Result<Vec<Vec<String>>> {
        problems.par_iter().with_max_len(1).map(|problem| self.solve_one(problem)).collect()
    }

    fn solve_one(&self, problem: &SolverInput) -> io::Result<Vec<String>> {
        let Self::Bundled { idle, folder } = self else {
            let SolverInput { program, arguments } = problem;
            return arguments.iter().map(|each| installed(program, each)).collect();
        };
        let idle = || idle.lock().expect("no thread panics with it");
        let spare = idle().pop();
        let mut worker = spare.map_or_else(|| Worker::start(folder), Ok)?;
        let outputs = worker.ask(problem)?;
        idle().push(worker);
        Ok(outputs)
    }
}

fn piped(command: &mut Command) -> io::Result<Child> {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()
}

fn installed(program: &str, arguments: &str) -> io::Result<String> {
    let mut clingo =
        piped(Command::new("clingo").args(arguments.split(' ')).stderr(Stdio::piped()))?;
    let mut input = clingo.stdin.take().expect("it is piped");
    // It may fill its output before it has read all of its input. If it stops reading, its status
    // says why.
    let end = thread::scope(|scope| {
        scope.spawn(move || input.write_all(program.as_bytes()));
        clingo.wait_with_output()
    })?;
    if !end.status.code().is_some_and(|code| FINISHED.contains(&code)) {
        return Err(clingo_error(&end));
    }
    Ok(String::from_utf8_lossy(&end.stdout).into_owned())
}

fn clingo_error(end: &Output) -> io::Error {
    // Warnings come first, and the error last.
    const MAX_LINES: usize = 10;
    let message = String::from_utf8_lossy(&end.stderr);
    let lines: Vec<&str> = message.lines().filter(|line| !line.trim().is_empty()).collect();
    let last = lines[lines.len().saturating_sub(MAX_LINES)..].iter();
    let quoted = last.fold(String::new(), |quoted, line| quoted + "\n  " + line);
    io::Error::other(format!("clingo failed ({}){quoted}", end.status))
}

impl Worker {
    fn start(folder: &TempDir) -> io::Result<Self> {
        let mut process =
            piped(Command::new("node").args(FILES.map(|(name, _)| folder.path().join(name))))?;
        let answers = BufReader::new(process.stdout.take().expect("it is piped"));
        Ok(Self { process, answers })
    }

    /// Sends the problem as a line of JSON, and reads the outputs as another.
    fn ask(&mut self, problem: &SolverInput) -> io::Result<Vec<String>> {
        let input = self.process.stdin.as_mut().expect("it is piped");
        writeln!(input, "{}", serde_json::to_string(problem)?)?;
        let mut line = String::new();
        if self.answers.read_line(&mut line)? == 0 {
            return Err(io::Error::other("it stopped without an answer"));
        }
        Ok(serde_json::from_str(&line)?)
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        // Waiting closes its input first.
        let _ = self.process.wait();
    }
}
