//! CSV files as spreadsheets save them.

use csv::{Reader, ReaderBuilder, StringRecord};

use super::{ParseError, excerpt, text};

const DELIMITERS: [u8; 4] = *b",;\t|";
/// A title, notes and a `sep=` line may come before the header.
const MOST_ROWS_BEFORE_HEADER: usize = 20;
/// A spreadsheet has 16,384. Each takes many times its separator's byte of memory.
const MOST_COLUMNS: usize = 20_000;

pub struct Sheet {
    text: String,
    delimiter: u8,
    header_row: usize,
    /// As [`column_name`] gives them.
    header: Vec<String>,
}

impl Sheet {
    /// Finds the delimiter and the header by looking for the `required` columns.
    pub fn read(bytes: &[u8], required: &[&str]) -> Result<Self, ParseError> {
        if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            return Err(ParseError::new("", "this is a workbook; save its sheet as CSV"));
        }
        let text = text::decode(bytes)?.replace("\r\n", "\n").replace('\r', "\n");
        let separators = |line: &str| line.bytes().filter(|byte| DELIMITERS.contains(byte)).count();
        if let Some(index) = text.lines().position(|line| separators(line) >= MOST_COLUMNS) {
            return Err(at_row(index + 1, "over the limit of 20,000 columns"));
        }
        let missing = |header: &[String]| -> Vec<&str> {
            required
                .iter()
                .copied()
                .filter(|name| !header.iter().any(|cell| cell == name))
                .collect()
        };
        let candidates = DELIMITERS.into_iter().flat_map(|delimiter| {
            rows(&text, delimiter).take(MOST_ROWS_BEFORE_HEADER + 1).map(move |(number, cells)| {
                let header: Vec<String> =
                    cells.iter().take(MOST_COLUMNS).map(column_name).collect();
                (delimiter, number, header)
            })
        });
        let Some((delimiter, header_row, header)) =
            candidates.min_by_key(|(.., header)| missing(header).len())
        else {
            return Err(ParseError::new("", "the file is empty"));
        };
        match missing(&header).join(", ") {
            none if none.is_empty() => Ok(Self { text, delimiter, header_row, header }),
            names => Err(ParseError::new(
                "",
                format!(
                    "no column named {names} in the first {} rows; the header needs {}",
                    MOST_ROWS_BEFORE_HEADER + 1,
                    required.join(", ")
                ),
            )),
        }
    }

    /// Calls `take` with each row's number and its cells in `columns`, which are empty for a
    /// column that is not there. Skips empty rows, and the header where files were joined.
    pub fn each_row<const N: usize>(
        &self,
        columns: [&str; N],
        mut take: impl FnMut(usize, [&str; N]) -> Result<(), ParseError>,
    ) -> Result<(), ParseError> {
        let refuse = |number, problem| Err(at_row(number, problem));
        let twice = |name: &&str| self.header.iter().filter(|cell| cell == name).count() > 1;
        if let Some(name) = columns.into_iter().find(twice) {
            return refuse(self.header_row, format!("two columns are named {name}"));
        }
        let indices = columns.map(|name| self.header.iter().position(|cell| cell == name));
        for (number, record) in rows(&self.text, self.delimiter) {
            let cells = || record.iter().map(tidy);
            let is_header = cells().zip(&self.header).all(|(a, b)| column_name(a) == *b);
            if number <= self.header_row || is_header || cells().all(str::is_empty) {
                continue;
            }
            if cells().skip(self.header.len()).any(|cell| !cell.is_empty()) {
                return refuse(number, "it has more cells than the header".to_owned());
            }
            take(number, indices.map(|index| index.and_then(|i| record.get(i)).map_or("", tidy)))?;
        }
        Ok(())
    }
}

pub fn at_row(number: usize, problem: impl Into<String>) -> ParseError {
    ParseError::new(format!("row {number}"), problem)
}

/// A cell's number, with a decimal point or comma.
pub fn figure(row: usize, column: &str, cell: &str) -> Result<f64, ParseError> {
    let value = cell.replace(',', ".").parse().ok().filter(|n: &f64| n.is_finite());
    let problem = || format!("{column} must be a number, but is \"{}\"", excerpt(cell));
    value.ok_or_else(|| at_row(row, problem()))
}

/// "Guessed author" names the column `guessed_author`.
fn column_name(cell: &str) -> String {
    tidy(cell).to_lowercase().replace([' ', '-'], "_")
}

fn tidy(cell: &str) -> &str {
    let cell = cell.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    // The parser sees quotes only where they come straight after the delimiter.
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell)
}

/// Each record with its number in a spreadsheet, which counts the blank lines that the parser skips.
fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = (usize, StringRecord)> {
    let mut builder = ReaderBuilder::new();
    let reader: Reader<&[u8]> =
        builder.delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
    // Flexible records from text in memory cannot fail.
    reader.into_records().flatten().scan(0, |number, record| {
        let start = record.position().map_or(0, |position| position.byte() as usize);
        *number += 1 + text.as_bytes()[start..].iter().take_while(|&&byte| byte == b'\n').count();
        Some((*number, record))
    })
}
