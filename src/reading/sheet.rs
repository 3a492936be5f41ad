//! Reads CSV files in the many ways that spreadsheets save them.

use csv::{ReaderBuilder, StringRecord};

use super::{ParseError, bail, decode, ensure, excerpt};

const DELIMITERS: [u8; 4] = *b",;\t|";
/// The last row that can be the header. A title, notes and a `sep=` line may come before it.
const MAX_HEADER_ROW: usize = 21;
/// A spreadsheet has 16,384 columns. The limit bounds the memory that a row of commas can take.
const MAX_COLUMNS: usize = 20_000;

/// A CSV file whose delimiter and header have been found.
pub struct Sheet {
    text: String,
    delimiter: u8,
    header_row: usize,
    /// The columns' names, normalised by [`column_name`].
    header: Vec<String>,
}

impl Sheet {
    /// Finds the delimiter and the header by looking for the `required` columns.
    pub fn read(bytes: &[u8], required: &[&str]) -> Result<Self, ParseError> {
        let text = text_of(bytes)?;
        let missing = |header: &[String]| -> Vec<&str> {
            let is_missing = |name: &&str| !header.iter().any(|cell| cell == name);
            required.iter().copied().filter(is_missing).collect()
        };
        let candidates = DELIMITERS.into_iter().flat_map(|delimiter| {
            rows(&text, delimiter).take(MAX_HEADER_ROW).map(move |(number, cells)| {
                let header: Vec<String> = cells.iter().take(MAX_COLUMNS).map(column_name).collect();
                (delimiter, number, header)
            })
        });
        let best = candidates.min_by_key(|(.., header)| missing(header).len());
        let Some((delimiter, header_row, header)) = best else { bail!("", "the file is empty") };
        let (names, all) = (missing(&header).join(", "), required.join(", "));
        ensure!(
            names.is_empty(),
            "",
            "no column named {names} in the first {MAX_HEADER_ROW} rows; the header needs {all}"
        );
        Ok(Self { text, delimiter, header_row, header })
    }

    /// Calls `take` with each row's number and its cells in `columns`, which are empty for a
    /// column that is not there. Skips empty rows, and the header where files were joined.
    pub fn each_row<const N: usize>(
        &self,
        columns: [&str; N],
        mut take: impl FnMut(usize, [&str; N]) -> Result<(), ParseError>,
    ) -> Result<(), ParseError> {
        let twice = |name: &&str| self.header.iter().filter(|cell| cell == name).count() > 1;
        if let Some(name) = columns.into_iter().find(twice) {
            return Err(at_row(self.header_row, format!("two columns are named {name}")));
        }
        let indices = columns.map(|name| self.header.iter().position(|cell| cell == name));
        for (number, record) in rows(&self.text, self.delimiter) {
            let cells = || record.iter().map(trim_cell);
            let is_header = cells().zip(&self.header).all(|(a, b)| column_name(a) == *b);
            if number <= self.header_row || is_header || cells().all(str::is_empty) {
                continue;
            }
            if cells().skip(self.header.len()).any(|cell| !cell.is_empty()) {
                return Err(at_row(number, "it has more cells than the header"));
            }
            let cell = |index: Option<usize>| index.and_then(|index| record.get(index));
            take(number, indices.map(|index| cell(index).map_or("", trim_cell)))?;
        }
        Ok(())
    }
}

/// A file's text, with plain line ends. It refuses what is no CSV file or is too wide.
fn text_of(bytes: &[u8]) -> Result<String, ParseError> {
    let is_workbook = bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0");
    ensure!(!is_workbook, "", "this is a workbook; save its sheet as CSV");
    let text = decode(bytes)?.replace("\r\n", "\n").replace('\r', "\n");
    let separators = |line: &str| line.bytes().filter(|byte| DELIMITERS.contains(byte)).count();
    match text.lines().position(|line| separators(line) >= MAX_COLUMNS) {
        Some(index) => Err(at_row(index + 1, "over the limit of 20,000 columns")),
        None => Ok(text),
    }
}

/// Reads a table whose columns have no fixed names: each row that is not empty, with its number.
/// The delimiter is the one that splits the most rows, and a comma only if no other does as well.
#[cfg(feature = "app")]
pub fn read_grid(bytes: &[u8]) -> Result<Vec<(usize, Vec<String>)>, ParseError> {
    let text = text_of(bytes)?;
    let split_rows =
        |&delimiter: &u8| rows(&text, delimiter).filter(|(_, it)| it.len() > 2).count();
    let delimiter = DELIMITERS.into_iter().max_by_key(split_rows).unwrap_or(b',');
    let cells = |record: StringRecord| record.iter().map(|it| trim_cell(it).to_owned()).collect();
    let grid = rows(&text, delimiter).map(|(number, record)| (number, cells(record)));
    Ok(grid.filter(|(_, cells): &(_, Vec<String>)| cells.iter().any(|it| !it.is_empty())).collect())
}

pub fn at_row(number: usize, problem: impl Into<String>) -> ParseError {
    ParseError::new(format!("row {number}"), problem)
}

/// Reads a cell's number, with a decimal point or comma.
pub fn figure(row: usize, column: &str, cell: &str) -> Result<f64, ParseError> {
    let value = cell.replace(',', ".").parse().ok().filter(|n: &f64| n.is_finite());
    let problem = || format!("{column} must be a number, but is \"{}\"", excerpt(cell));
    value.ok_or_else(|| at_row(row, problem()))
}

/// "Guessed author" names the column `guessed_author`.
fn column_name(cell: &str) -> String {
    trim_cell(cell).to_lowercase().replace([' ', '-'], "_")
}

fn trim_cell(cell: &str) -> &str {
    let cell = cell.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    // The parser sees quotes only where they come straight after the delimiter.
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell)
}

/// Yields each record with its row number, which also counts the blank lines that the parser skips.
fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = (usize, StringRecord)> {
    let mut builder = ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true);
    // Flexible records from text in memory cannot fail.
    builder.from_reader(text.as_bytes()).into_records().flatten().scan(0, |number, record| {
        let start = record.position().map_or(0, |position| position.byte() as usize);
        *number += 1 + text.as_bytes()[start..].iter().take_while(|&&byte| byte == b'\n').count();
        Some((*number, record))
    })
}
