//! Rankings from a CSV file.

use super::rankings::{Gathering, Rankings, Row};
use crate::reading::{ParseError, Sheet, at_row, check_size, figure};

pub const MAX_CSV_BYTES: usize = 50_000_000;
const MAX_ROWS: usize = 1_000_000;
const REQUIRED: [&str; 4] = ["participant", "task", "item", "rank"];
const COLUMNS: [&str; 6] = ["participant", "task", "item", "rank", "group", "position"];

impl Rankings {
    pub fn from_csv(bytes: &[u8]) -> Result<Self, ParseError> {
        check_size(bytes, MAX_CSV_BYTES, "rankings")?;
        let mut gathering = Gathering::default();
        Sheet::read(bytes, &REQUIRED)?.each_row(COLUMNS, |number, cells| {
            if number > MAX_ROWS {
                return Err(at_row(number, "over the limit of 1,000,000 rows"));
            }
            if let Some((column, _)) = REQUIRED.iter().zip(cells).find(|(_, cell)| cell.is_empty())
            {
                return Err(at_row(number, format!("{column} is empty")));
            }
            let [participant, task, item, rank, group, position] = cells;
            let rank = figure(number, "rank", rank)?;
            let position =
                (!position.is_empty()).then(|| figure(number, "position", position)).transpose()?;
            gathering.add(&Row { number, participant, task, item, group, rank, position })
        })?;
        let rankings = gathering.finish()?;
        if rankings.rankings.is_empty() {
            return Err(ParseError::new("", "there are no rankings under the header"));
        }
        Ok(rankings)
    }
}
