//! clingo for the command line: the page's own copy under Node.js, or else an installed one.

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::Mutex;

use rayon::prelude::*;
use tempfile::TempDir;

use crate::cli::failure::{Failure, Outcome};
use crate::games::vgdl::generator::Problem;

const FILES: [(&str, &[u8]); 2] = [
    ("solver.cjs", include_bytes!(concat!(env!("OUT_DIR"), "/solver/solver.cjs"))),
    ("clingo.wasm", include_bytes!(concat!(env!("OUT_DIR"), "/solver/clingo.wasm"))),
];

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
    pub fn find() -> Outcome<Self> {
        let runs = |program| {
            Command::new(program).arg("--version").output().is_ok_and(|end| end.status.success())
        };
        if runs("node") {
            return Self::unpacked()
                .map_err(|error| Failure::system("unpacking the solver", error));
        }
        runs("clingo").then_some(Self::Installed).ok_or_else(|| {
            Failure::system(
                "finding a solver",
                "it needs Node.js or clingo on PATH; the page needs neither",
            )
        })
    }

    fn unpacked() -> io::Result<Self> {
        let folder = TempDir::new()?;
        FILES
            .iter()
            .try_for_each(|(name, bytes)| std::fs::write(folder.path().join(name), bytes))?;
        Ok(Self::Bundled { idle: Mutex::default(), folder })
    }

    /// On every thread of the pool.
    pub fn solve(&self, problems: &[Problem]) -> Outcome<Vec<Vec<String>>> {
        let outputs = problems.par_iter().with_max_len(1).map(|problem| self.solve_one(problem));
        outputs
            .collect::<io::Result<_>>()
            .map_err(|error| Failure::system("running the solver", error))
    }

    fn solve_one(&self, problem: &Problem) -> io::Result<Vec<String>> {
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
        piped(Command::new("clingo").args(arguments.split(' ')).stderr(Stdio::null()))?;
    clingo.stdin.take().map(|mut input| input.write_all(program.as_bytes())).transpose()?;
    Ok(String::from_utf8_lossy(&clingo.wait_with_output()?.stdout).into_owned())
}

impl Helper {
    fn start(folder: &TempDir) -> io::Result<Self> {
        let mut process =
            piped(Command::new("node").args(FILES.map(|(name, _)| folder.path().join(name))))?;
        let answers = BufReader::new(process.stdout.take().expect("it is piped"));
        Ok(Self { process, answers })
    }

    /// A line of JSON each way.
    fn ask(&mut self, problem: &Problem) -> io::Result<Vec<String>> {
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
