//! The rows as CSV and JSON.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::rows::Records;
use crate::study::definition::Study;

const VERSION: u32 = 1;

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
    std::iter::once(Row::default())
        .chain(rows)
        .for_each(|row| plain.serialize(row).expect(IN_MEMORY));
    let plain = plain.into_inner().expect(IN_MEMORY);

    // The mark is how Excel knows UTF-8. Quoting all text holds where it splits at semicolons.
    let mut guarded = csv::WriterBuilder::new()
        .quote_style(csv::QuoteStyle::NonNumeric)
        .terminator(csv::Terminator::CRLF)
        .from_writer("\u{feff}".as_bytes().to_vec());
    let mut reader = csv::Reader::from_reader(&plain[..]);
    guarded.write_record(reader.headers().expect(IN_MEMORY)).expect(IN_MEMORY);
    for record in reader.records().skip(1).map(|record| record.expect(IN_MEMORY)) {
        record.iter().for_each(|cell| guarded.write_field(&*as_text(cell)).expect(IN_MEMORY));
        guarded.write_record(None::<&[u8]>).expect(IN_MEMORY);
    }
    String::from_utf8(guarded.into_inner().expect(IN_MEMORY)).expect("it was text")
}

/// Keeps a spreadsheet from running a cell as a formula. No figure in these tables is negative.
fn as_text(cell: &str) -> Cow<'_, str> {
    if cell.trim_start().starts_with(['=', '+', '-', '@']) || cell.starts_with(['\t', '\r']) {
        format!("'{cell}").into()
    } else {
        cell.into()
    }
}
