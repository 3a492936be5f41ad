//! Level files: one character for each cell.

use super::description::Description;
use super::text::{at_line, lines_of};
use crate::reading::{ParseError, excerpt};

pub const MAX_SIDE: usize = 64;
/// This character creates no sprite, in any game.
pub const BLANK: char = ' ';

/// The grid of a level, as characters of its game's LevelMapping.
#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub width: usize,
    /// The characters, row by row.
    pub cells: Vec<char>,
}

impl Layout {
    pub fn parse(text: &str, game: &Description) -> Result<Self, ParseError> {
        let mut rows: Vec<(usize, &str)> = lines_of(text)?.collect();
        let drawn = rows.iter().map(|&(_, row)| drawn_length(row)).max().unwrap_or(0);
        // A row of blanks at either end is part of the level only if it is as long as the others.
        let is_row =
            |&(_, row): &(usize, &str)| drawn_length(row) > 0 || drawn > 0 && row.len() >= drawn;
        rows.truncate(rows.iter().rposition(is_row).map_or(0, |last| last + 1));
        rows.drain(..rows.iter().position(is_row).ok_or_else(|| at_line(1, "the level is empty"))?);
        let too_wide = rows.iter().find(|(_, row)| drawn_length(row) > MAX_SIDE);
        if let Some(&(line, _)) = rows.get(MAX_SIDE).or(too_wide) {
            return Err(at_line(line, format!("a level has at most {MAX_SIDE} rows and columns")));
        }
        let width = width_of(&rows, drawn)?;
        let mut cells = Vec::new();
        for (number, row) in rows {
            for (character, column) in row.chars().take(width).zip(1..) {
                if character != BLANK && game.symbol(character).is_none() {
                    let cell =
                        format!("\"{}\" in column {column}", excerpt(&character.to_string()));
                    return Err(at_line(number, cell + " is not in the game's LevelMapping"));
                }
                cells.push(character);
            }
        }
        Ok(Self { width, cells })
    }

    pub fn height(&self) -> usize {
        self.cells.len() / self.width
    }

    pub fn text(&self) -> String {
        let rows: Vec<String> = self.cells.chunks(self.width).map(String::from_iter).collect();
        rows.join("\n")
    }
}

fn drawn_length(row: &str) -> usize {
    row.trim_end().chars().count()
}

/// Trailing blanks count as cells only where they make all rows equally long.
fn width_of(rows: &[(usize, &str)], drawn: usize) -> Result<usize, ParseError> {
    let lengths = || rows.iter().map(|(_, row)| row.trim_end_matches('\t').chars().count());
    let shortest = lengths().min().unwrap_or(0);
    if shortest >= drawn {
        let is_padded = rows.iter().any(|(_, row)| drawn_length(row) < drawn);
        let is_even = lengths().all(|length| length == shortest) && shortest <= MAX_SIDE;
        return Ok(if is_padded && is_even { shortest } else { drawn });
    }
    let common = lengths().rev().max_by_key(|&own| lengths().filter(|&each| each == own).count());
    let common = common.unwrap_or(drawn);
    let odd = rows.iter().zip(lengths()).find(|&(_, length)| length != common);
    let (number, length) = odd.map_or((1, drawn), |(&(number, _), length)| (number, length));
    let problem = format!("this row has {length} cells, and others have {common}");
    Err(at_line(number, format!("the level is ragged: {problem}")))
}
