//! Exporting a study's rows as CSV and JSON.

use serde::{Deserialize, Serialize};

use super::rows::Records;
use crate::study::Study;

const VERSION: u32 = 1;

/// The tables that can be exported.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub enum Table {
    Participants,
    Steps,
    Rankings,
    Replies,
    Comments,
    Matches,
}

impl Records<'_> {
    pub fn csv(&self, table: Table) -> String {
        match table {
            Table::Participants => csv(self.participants()),
            Table::Steps => csv(self.steps()),
            Table::Rankings => csv(self.rankings()),
            Table::Replies => csv(self.replies()),
            Table::Comments => csv(self.comments()),
            Table::Matches => csv(self.matches()),
        }
    }

    /// The study and every table, with all text exactly as it was typed.
    pub fn json(&self) -> String {
        #[derive(Serialize)]
        struct Export<'a, P, S, K, R, C, M> {
            version: u32,
            study: &'a Study,
            participants: Vec<P>,
            steps: Vec<S>,
            rankings: Vec<K>,
            replies: Vec<R>,
            comments: Vec<C>,
            matches: Vec<M>,
        }
        let export = Export {
            version: VERSION,
            study: self.study,
            participants: self.participants().collect(),
            steps: self.steps().collect(),
            rankings: self.rankings().collect(),
            replies: self.replies().collect(),
            comments: self.comments().collect(),
            matches: self.matches().collect(),
        };
        serde_json::to_string(&export).expect("rows are plain data") + "\n"
    }
}

/// A line of the replays' export, which the matches' table refers to by number.
pub fn replay_line(number: u32, code: &str) -> String {
    format!("{}\n", serde_json::json!({ "replay": number, "code": code }))
}

fn csv<Row: Serialize + Default>(rows: impl Iterator<Item = Row>) -> String {
    const IN_MEMORY: &str = "plain rows are written to memory";
    // A made-up first row gives even an empty table its header.
    let mut plain = csv::Writer::from_writer(Vec::new());
    for row in std::iter::once(Row::default()).chain(rows) {
        plain.serialize(row).expect(IN_MEMORY);
    }
    let plain = plain.into_inner().expect(IN_MEMORY);

    // Excel needs the byte order mark, and quotes keep text whole where it splits at semicolons.
    let mut guarded = csv::WriterBuilder::new()
        .quote_style(csv::QuoteStyle::NonNumeric)
        .terminator(csv::Terminator::CRLF)
        .from_writer("\u{feff}".as_bytes().to_vec());
    let mut reader = csv::Reader::from_reader(&plain[..]);
    guarded.write_record(reader.headers().expect(IN_MEMORY)).expect(IN_MEMORY);
    for record in reader.records().skip(1).map(|record| record.expect(IN_MEMORY)) {
        guarded.write_record(record.iter().map(as_text)).expect(IN_MEMORY);
    }
    String::from_utf8(guarded.into_inner().expect(IN_MEMORY)).expect("it was text")
}

/// Keeps a spreadsheet from running a cell as a formula. No figure in these tables is negative.
fn as_text(cell: &str) -> String {
    let is_formula = cell.trim_start().starts_with(['=', '+', '-', '@']);
    if is_formula || cell.starts_with(['\t', '\r']) { format!("'{cell}") } else { cell.to_owned() }
}
