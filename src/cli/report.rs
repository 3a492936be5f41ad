//! Standard output: JSON lines for programs, tables for people.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

use comfy_table::{CellAlignment, Table, presets};
use serde::Serialize;

use super::failure::{Failure, Outcome};
use crate::games::sol::measure::{CRITERIA, Measurement};

pub fn line(text: impl Display) -> Outcome {
    writeln!(io::stdout(), "{text}").map_err(|error| match error.kind() {
        ErrorKind::BrokenPipe => Failure::PipeClosed,
        _ => Failure::system("writing the output", error),
    })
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
pub fn measurements<'a>(rows: impl IntoIterator<Item = (String, &'a Measurement)>) -> Outcome {
    const HEADER: [&str; 9] = [
        "",
        "won ",
        "ticks ",
        "coverage ",
        "least used ",
        "lead changes ",
        "near death",
        "hits",
        "feasible",
    ];
    const DECIMALS: [usize; 5] = [3, 0, 3, 3, 2];
    let needs = CRITERIA.iter().map(|criterion| match criterion.most {
        Some(most) => format!("{}-{most} ", criterion.least),
        None => format!(">={} ", criterion.least),
    });
    let needs = std::iter::once("(* = not met)".to_owned()).chain(needs).collect();
    let rows = rows.into_iter().map(|(name, Measurement { metrics, feasible, .. })| {
        let mut row = vec![name];
        for (criterion, decimals) in CRITERIA.iter().zip(DECIMALS) {
            let mark = if criterion.holds(metrics) { ' ' } else { '*' };
            row.push(format!("{:.decimals$}{mark}", (criterion.read)(metrics)));
        }
        row.push(format!("{:.0}", metrics.near_death_frames));
        row.push(format!("{:.1}", metrics.hit_interactions));
        row.push(if *feasible { "yes" } else { "no" }.to_owned());
        row
    });
    table(&HEADER, std::iter::once(needs).chain(rows))
}
