//! The table of match-ups that a roster is to have, and the CSV file that a designer writes it in.

use crate::games::sol::atlas::roster::SIZES;
use crate::reading::{ParseError, check_range};

/// A match-up farther from even could not be told from one that is always won.
const SHARES: std::ops::RangeInclusive<f64> = 0.1..=0.9;

/// The share of the points that each row's character is to take from each column's.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
pub struct MatchUps {
    /// The members' names, if the designer has given any.
    pub names: Vec<String>,
    pub shares: Vec<Vec<f64>>,
}

/// Every two of so many members, the earlier one first.
pub fn pairs(size: usize) -> impl Iterator<Item = [usize; 2]> {
    (0..size).flat_map(move |a| (a + 1..size).map(move |b| [a, b]))
}

impl MatchUps {
    /// `shares` has a share for each of [`pairs`] in turn, or is empty for an even roster.
    pub fn new(size: usize, shares: &[f64]) -> Result<Self, ParseError> {
        check_range("size", size, SIZES)?;
        let mut table = vec![vec![0.5; size]; size];
        for ([a, b], &share) in pairs(size).zip(shares) {
            check_range(&format!("the match-up of {} with {}", a + 1, b + 1), share, SHARES)?;
            (table[a][b], table[b][a]) = (share, 1.0 - share);
        }
        Ok(Self { names: Vec::new(), shares: table })
    }

    pub fn size(&self) -> usize {
        self.shares.len()
    }
}

#[cfg(feature = "app")]
mod file {
    use super::{MatchUps, SHARES, SIZES, pairs};
    use crate::reading::{
        ParseError, at_row, bail, check_name, check_size, ensure, excerpt, read_grid,
    };

    /// Mirrored cells may disagree by this much, as rounded figures do.
    const ROUNDING: f64 = 0.011;

    impl MatchUps {
        pub const MAX_FILE_BYTES: usize = 100_000;

        /// Reads a square table with the members' names along its top and down its side.
        pub fn from_file(bytes: &[u8]) -> Result<Self, ParseError> {
            check_size(bytes, Self::MAX_FILE_BYTES, "table of match-ups")?;
            let mut grid = read_grid(bytes)?;
            let filled =
                |cells: &[String]| cells.iter().skip(1).filter(|it| !it.is_empty()).count();
            let Some(start) = grid.iter().position(|(_, cells)| filled(cells) >= 2) else {
                bail!("", "the table needs a row of at least two names, after an empty corner");
            };
            ensure!(grid.len() > start + 1, "", "the table has no rows under its names");
            // A spreadsheet's table need not start in the first column.
            let indent = |cells: &[String]| cells.iter().take_while(|it| it.is_empty()).count();
            let margin = grid[start..].iter().map(|(_, cells)| indent(cells)).min().unwrap_or(0);
            let margin = margin.min(indent(&grid[start].1).saturating_sub(1));
            grid[start..].iter_mut().for_each(|(_, cells)| drop(cells.drain(..margin)));
            let (top, header) = &grid[start];
            let (names, max) = (header[1..=filled(header)].to_vec(), SIZES.end());
            let size = names.len();
            ensure!(size <= *max, format!("row {top}"), "a roster has at most {max} members");
            let index_of =
                |name: &str| names.iter().position(|it| it.to_lowercase() == name.to_lowercase());
            for (index, name) in names.iter().enumerate() {
                check_name(name)
                    .map_err(|error| at_row(*top, format!("a name: {}", error.problem)))?;
                let is_own = !name.is_empty() && index_of(name) == Some(index);
                ensure!(is_own, format!("row {top}"), "each column needs a name of its own");
            }

            let mut given: Vec<Vec<Option<f64>>> = vec![vec![None; size]; size];
            for (number, cells) in &grid[start + 1..] {
                ensure!(!cells[0].is_empty(), format!("row {number}"), "it must start with a name");
                let unknown = || match cells[0] == header[0] {
                    true => "the row of names must start with an empty corner".to_owned(),
                    false => format!("no column is named \"{}\"", excerpt(&cells[0])),
                };
                let row = index_of(&cells[0]).ok_or_else(|| at_row(*number, unknown()))?;
                for (column, cell) in cells[1..].iter().enumerate() {
                    let Some(share) = read_share(cell).map_err(|it| at_row(*number, it))? else {
                        continue;
                    };
                    ensure!(
                        column < size,
                        format!("row {number}"),
                        "it has more cells than there are names"
                    );
                    let known = given[row][column].or((row == column).then_some(0.5));
                    if let Some(known) = known.filter(|known| (known - share).abs() > ROUNDING) {
                        let (first, second, known) = (&names[row], &names[column], 100.0 * known);
                        let problem = format!("{first} against {second} is already {known:.0}%");
                        return Err(at_row(*number, problem));
                    }
                    (given[row][column], given[column][row]) = (Some(share), Some(1.0 - share));
                }
            }
            let share = |[a, b]: [usize; 2]| {
                given[a][b].unwrap_or(0.5).clamp(*SHARES.start(), *SHARES.end())
            };
            Ok(Self {
                names: names.clone(),
                ..Self::new(size, &pairs(size).map(share).collect::<Vec<_>>())?
            })
        }
    }

    /// Reads `70%`, `70`, `0.7` or, as players write it, `7-3`. An empty cell or a dash has no share.
    fn read_share(cell: &str) -> Result<Option<f64>, String> {
        if matches!(cell, "" | "-" | "–" | "—") {
            return Ok(None);
        }
        let number = |text: &str| text.trim().replace(',', ".").parse::<f64>().ok();
        let share = match (cell.split_once(['-', ':', '–']), cell.strip_suffix('%')) {
            (Some((won, lost)), _) => number(won).zip(number(lost)).map(|(a, b)| a / (a + b)),
            (None, Some(percent)) => number(percent).map(|percent| percent / 100.0),
            (None, None) => number(cell).map(|it| if it > 1.0 { it / 100.0 } else { it }),
        };
        let problem = || format!("\"{}\" must be a share from 10% to 90%", excerpt(cell));
        share.filter(|share| SHARES.contains(share)).map(Some).ok_or_else(problem)
    }
}
