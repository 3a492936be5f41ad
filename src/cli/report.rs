//! Output: JSON lines for programs, and tables and notes for people.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

use comfy_table::{CellAlignment, Table, presets};
use serde::Serialize;

use super::error::{CliError, CliResult};

pub fn line(text: impl Display) -> CliResult {
    writeln!(io::stdout(), "{text}").map_err(|error| match error.kind() {
        ErrorKind::BrokenPipe => CliError::PipeClosed,
        _ => CliError::system("writing the output", error),
    })
}

/// Prints a [`line`] that is written as for `format!`.
macro_rules! outln {
    ($($text:tt)+) => { $crate::cli::report::line(format_args!($($text)+)) };
}
pub(crate) use outln;

/// Prints a line on standard error. A command goes on without it if that is closed.
pub fn note(text: impl Display) {
    let _ = writeln!(io::stderr(), "{text}");
}

pub fn json(value: &impl Serialize) -> CliResult {
    line(serde_json::to_string(value).expect("reports are plain data"))
}

/// A table whose first column names the row, and whose others hold figures.
pub fn table(header: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> CliResult {
    line(format_table(header, rows))
}

pub fn format_table(header: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut table = Table::new();
    table.load_preset(presets::NOTHING).set_header(header).add_rows(rows);
    for column in table.column_iter_mut().skip(1) {
        column.set_padding((1, 0)).set_cell_alignment(CellAlignment::Right);
    }
    table.trim_fmt()
}
