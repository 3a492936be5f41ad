//! Output: JSON lines for programs, and tables and notes for people.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

use comfy_table::{CellAlignment, Table, presets};
use serde::Serialize;

use super::failure::{Failure, Outcome};
use crate::games::sol::measure::{Criterion, Measurement, Metric};

pub fn line(text: impl Display) -> Outcome {
    writeln!(io::stdout(), "{text}").map_err(|error| match error.kind() {
        ErrorKind::BrokenPipe => Failure::PipeClosed,
        _ => Failure::system("writing the output", error),
    })
}

/// On standard error. A command goes on without it if that is closed.
pub fn note(text: impl Display) {
    let _ = writeln!(io::stderr(), "{text}");
}

pub fn json(value: &impl Serialize) -> Outcome {
    line(serde_json::to_string(value).expect("reports are plain data"))
}

/// A table whose first column names the row, and whose others hold figures.
pub fn table(header: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> Outcome {
    let mut table = Table::new();
    table.load_preset(presets::NOTHING).set_header(header).add_rows(rows);
    for column in table.column_iter_mut().skip(1) {
        column.set_padding((1, 0)).set_cell_alignment(CellAlignment::Right);
    }
    line(table.trim_fmt())
}

/// Characters' means, with a mark on each that misses its criterion.
pub fn measurements<'a>(
    criteria: &[Criterion],
    rows: impl IntoIterator<Item = (String, &'a Measurement)>,
) -> Outcome {
    const HEADER: [&str; 11] = [
        "",
        "won ",
        "ticks ",
        "coverage ",
        "least used ",
        "lead changes ",
        "near death ",
        "hits ",
        "range",
        "tempo",
        "feasible",
    ];
    const DECIMALS: [usize; 7] = [3, 0, 3, 3, 2, 0, 1];
    let columns = Metric::NAMED
        .map(|(_, metric)| (metric, criteria.iter().find(|each| each.metric == metric)));
    let needs = columns.map(|(_, criterion)| match criterion {
        Some(Criterion { least, most: Some(most), .. }) => format!("{least}-{most} "),
        Some(Criterion { least, .. }) => format!(">={least} "),
        None => String::new(),
    });
    let needs = std::iter::once("(* = not met)".to_owned()).chain(needs).collect();
    let rows = rows.into_iter().map(|(name, Measurement { metrics, style, feasible, .. })| {
        let mut row = vec![name];
        for ((metric, criterion), decimals) in columns.into_iter().zip(DECIMALS) {
            let mark = if criterion.is_none_or(|each| each.holds(metrics)) { ' ' } else { '*' };
            row.push(format!("{:.decimals$}{mark}", metric.of(metrics)));
        }
        row.extend([style.range, style.tempo].map(|figure| format!("{figure:.0}")));
        row.push(if *feasible { "yes" } else { "no" }.to_owned());
        row
    });
    table(&HEADER, std::iter::once(needs).chain(rows))
}
