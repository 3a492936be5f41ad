//! How a command ends when it cannot do its job.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use crate::reading::ParseError;

/// The result of a command, or of a step of one.
pub type CliResult<T = ()> = Result<T, CliError>;

/// Why a command failed, which decides its exit status.
pub enum CliError {
    /// The user can mend it by asking differently.
    BadInput(String),
    /// The machine failed, as with a full disk.
    System(String),
    /// Whoever read the output has had enough, as `head` does.
    PipeClosed,
}

impl CliError {
    pub fn bad_input(subject: impl Display, problem: impl Display) -> Self {
        Self::BadInput(format!("{subject}: {problem}"))
    }

    /// An error in a setting, which the message names by its flag.
    pub fn bad_flag(ParseError { field, problem }: ParseError) -> Self {
        let dashed =
            |c: char| if c.is_uppercase() { format!("-{}", c.to_lowercase()) } else { c.into() };
        Self::bad_input(format!("--{}", field.chars().map(dashed).collect::<String>()), problem)
    }

    pub fn system(subject: impl Display, problem: impl Display) -> Self {
        Self::System(format!("{subject}: {problem}"))
    }

    pub fn with_advice(mut self, advice: impl Display) -> Self {
        if let Self::BadInput(message) | Self::System(message) = &mut self {
            *message = format!("{message}; {advice}");
        }
        self
    }

    /// Adds the seed to an error in saving results, since it may have been drawn and not yet shown.
    pub fn with_seed_advice(self, seed: u64) -> Self {
        self.with_advice(format_args!("the same command with --seed {seed} finds the same again"))
    }

    /// Prints the error as a warning, where the command can go on.
    pub fn warn(self) {
        if let Self::BadInput(message) | Self::System(message) = self {
            let _ = writeln!(io::stderr(), "warning: {message}");
        }
    }

    pub fn report(self) -> ExitCode {
        let (status, message) = match self {
            Self::BadInput(message) => (2, message),
            Self::System(message) => (1, message),
            Self::PipeClosed => return ExitCode::SUCCESS,
        };
        // With standard error closed too, the status is all that is left to say it with.
        let _ = writeln!(io::stderr(), "error: {message}");
        ExitCode::from(status)
    }
}
