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

pub enum Solver {
    /// The processes end when their input closes, however this one ends.
    Bundled {
        idle: Mutex<Vec<Helper>>,
        folder: TempDir,
    },
    Installed,
}

pub struct Helper {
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
        FILES
            .iter()
            .try_for_each(|(name, bytes)| std::fs::write(folder.path().join(name), bytes))?;
        Ok(Self::Bundled { idle: Mutex::default(), folder })
    }

    /// On every thread of the pool.
    pub fn solve(&self, problems: &[SolverInput]) -> CliResult<Vec<Vec<String>>> {
        let outputs = problems.par_iter().with_max_len(1).map(|problem| self.solve_one(problem));
        outputs
            .collect::<io::Result<_>>()
            .map_err(|error| CliError::system("running the solver", error))
    }

    fn solve_one(&self, problem: &SolverInput) -> io::Result<Vec<String>> {
        let Self::Bundled { idle, folder } = self else {
            return problem
                .arguments
                .iter()
                .map(|each| installed(&problem.program, each))
                .collect();
        };
        let idle = || idle.lock().expect("no thread panics with it");
        let spare = idle().pop();
        let mut helper = spare.map_or_else(|| Helper::start(folder), Ok)?;
        let outputs = helper.ask(problem)?;
        idle().push(helper);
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

impl Helper {
    fn start(folder: &TempDir) -> io::Result<Self> {
        let mut process =
            piped(Command::new("node").args(FILES.map(|(name, _)| folder.path().join(name))))?;
        let answers = BufReader::new(process.stdout.take().expect("it is piped"));
        Ok(Self { process, answers })
    }

    /// A line of JSON each way.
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

impl Drop for Helper {
    fn drop(&mut self) {
        // Waiting closes its input first.
        let _ = self.process.wait();
    }
}
