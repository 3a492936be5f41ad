//! How Sol's commands print and save characters.

use std::path::Path;

use crate::cli::error::CliResult;
use crate::cli::folder::write_whole;
use crate::cli::journal::Journal;
use crate::cli::report::table;
use crate::game::Content;
use crate::games::sol::character::Character;
use crate::games::sol::measure::{Criterion, Measurement, Metric};

/// Prints a table of characters' means, with a mark on each that misses its criterion.
pub fn measurements<'a>(
    criteria: &[Criterion],
    names: impl IntoIterator<Item: ToString>,
    measurements: impl IntoIterator<Item = &'a Measurement>,
) -> CliResult {
    const TITLES: [&str; 7] =
        ["won ", "ticks ", "coverage ", "least used ", "lead changes ", "near death ", "hits "];
    const DECIMALS: [usize; 7] = [3, 0, 3, 3, 2, 0, 1];
    let columns = Metric::NAMED
        .map(|(_, metric)| (metric, criteria.iter().find(|each| each.metric == metric)));
    let needs = columns.map(|(_, criterion)| match criterion {
        Some(Criterion { least, most: Some(most), .. }) => format!("{least}-{most} "),
        Some(Criterion { least, .. }) => format!(">={least} "),
        None => String::new(),
    });
    let needs = std::iter::once("(* = not met)".to_owned()).chain(needs).collect();
    let rows = names.into_iter().zip(measurements).map(|(name, measurement)| {
        let Measurement { metrics, style, feasible, .. } = measurement;
        let mut row = vec![name.to_string()];
        for ((metric, criterion), decimals) in columns.into_iter().zip(DECIMALS) {
            let mark = if criterion.is_none_or(|each| each.holds(metrics)) { ' ' } else { '*' };
            row.push(format!("{:.decimals$}{mark}", metric.of(metrics)));
        }
        row.extend([style.range, style.tempo].map(|figure| format!("{figure:.0}")));
        row.push(if *feasible { "yes" } else { "no" }.to_owned());
        row
    });
    let header = [&[""][..], &TITLES, &["range", "tempo", "feasible"]].concat();
    table(&header, std::iter::once(needs).chain(rows))
}

/// Writes a run's characters to numbered files and discards its journal. Returns their paths.
pub fn save_characters(
    out: &Path,
    characters: &[Character],
    journal: Journal,
) -> CliResult<Vec<String>> {
    let mut paths = Vec::new();
    for (character, rank) in characters.iter().zip(1..) {
        let path = out.join(format!("{rank:02}-{}.json", character.file_stem()));
        write_whole(&path, character.to_file())
            .map_err(|error| error.with_seed_advice(journal.seed))?;
        paths.push(path.display().to_string());
    }
    journal.discard().map(|()| paths)
}
