//! How Sol's commands print and save characters.

use std::path::Path;

use crate::cli::error::CliResult;
use crate::cli::folder::write_whole;
use crate::cli::report::table;
use crate::game::Content;
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Criterion, Measurement, Metric};

/// Characters' means, with a mark on each that misses its criterion.
pub fn measurements<'a>(
    criteria: &[Criterion],
    rows: impl IntoIterator<Item = (String, &'a Measurement)>,
) -> CliResult {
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

/// Numbered in their order. Returns their paths.
pub fn write_characters(out: &Path, characters: &[Character]) -> CliResult<Vec<String>> {
    let write = |(character, rank): (&Character, u32)| {
        let path = out.join(format!("{rank:02}-{}.json", character.file_stem()));
        write_whole(&path, character.to_file()).map(|()| path.display().to_string())
    };
    characters.iter().zip(1..).map(write).collect()
}
