//! Who ranked what: built row by row, from a study's answers or a CSV file, and checked.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use super::definition::{MAX_GROUPS, MAX_ITEMS, MAX_ITEMS_IN_STEP};
use crate::reading::{ParseError, Sheet, at_row, check_size, ensure, excerpt, figure};

pub const MAX_CSV_BYTES: usize = 50_000_000;
const MAX_ROWS: usize = 1_000_000;

/// The input of the statistics. Participants, items and groups are known by their indices.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rankings {
    pub participants: usize,
    pub items: Vec<String>,
    pub groups: Vec<String>,
    /// Each item's group.
    pub group_of: Vec<Option<usize>>,
    pub rankings: Vec<Ranking>,
}

/// One participant's order of two or more items.
#[derive(Clone, Debug, PartialEq)]
pub struct Ranking {
    pub participant: usize,
    /// The most enjoyed item comes first.
    pub places: Vec<Place>,
}

/// An item's place in a ranking.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place {
    /// How many items were enjoyed more. Tied items share it.
    pub ahead: usize,
    pub item: usize,
    /// How many were played before it, where that is known.
    pub position: Option<usize>,
}

impl Rankings {
    pub fn from_csv(bytes: &[u8]) -> Result<Self, ParseError> {
        const COLUMNS: [&str; 6] = ["participant", "task", "item", "rank", "group", "position"];
        let required = &COLUMNS[..4];
        check_size(bytes, MAX_CSV_BYTES, "rankings")?;
        let mut builder = RankingsBuilder::default();
        Sheet::read(bytes, required)?.each_row(COLUMNS, |number, cells| {
            if number > MAX_ROWS {
                return Err(at_row(number, "over the limit of 1,000,000 rows"));
            }
            if let Some(column) = cells[..required.len()].iter().position(|cell| cell.is_empty()) {
                return Err(at_row(number, format!("{} is empty", required[column])));
            }
            let [participant, task, item, rank, group, position] = cells;
            let rank = figure(number, "rank", rank)?;
            let position =
                (!position.is_empty()).then(|| figure(number, "position", position)).transpose()?;
            builder.add(&Row { number, participant, task, item, group, rank, position })
        })?;
        let data = builder.finish()?;
        ensure!(!data.rankings.is_empty(), "", "there are no rankings under the header");
        Ok(data)
    }
}

impl Ranking {
    /// The runs of tied places.
    pub fn tiers(&self) -> impl Iterator<Item = &[Place]> {
        self.places.chunk_by(|a, b| a.ahead == b.ahead)
    }
}

/// The rank that one participant gave one item in one task.
pub struct Row<'a> {
    /// The row's number in its spreadsheet, for messages.
    pub number: usize,
    pub participant: &'a str,
    pub task: &'a str,
    pub item: &'a str,
    /// The item's group, or empty for none.
    pub group: &'a str,
    pub rank: f64,
    pub position: Option<f64>,
}

/// Collects rows, which may come in any order, into [`Rankings`].
#[derive(Default)]
pub struct RankingsBuilder {
    participants: Names,
    tasks: Names,
    items: Names,
    groups: Names,
    group_of: Vec<Option<usize>>,
    /// The index in `drafts` for each participant and task.
    draft_of: HashMap<(usize, usize), usize>,
    drafts: Vec<Draft>,
}

/// The rows of one participant and task.
struct Draft {
    participant: usize,
    task: usize,
    entries: Vec<Entry>,
}

#[derive(Clone, Copy)]
struct Entry {
    row: usize,
    item: usize,
    rank: f64,
    position: Option<f64>,
}

impl RankingsBuilder {
    pub fn add(&mut self, row: &Row) -> Result<(), ParseError> {
        let refuse = |problem: String| Err(at_row(row.number, problem));
        let item = self.items.index(row.item);
        let group = (!row.group.is_empty()).then(|| self.groups.index(row.group));
        if item >= MAX_ITEMS || group >= Some(MAX_GROUPS) {
            return refuse(format!("over the limit of {MAX_ITEMS} items in {MAX_GROUPS} groups"));
        }
        self.group_of.resize(self.items.spellings.len(), None);
        match (self.group_of[item], group) {
            (Some(before), Some(now)) if before != now => {
                let (item, before) = (self.items.show(item), self.groups.show(before));
                return refuse(format!("an earlier row has {item} in the group {before}"));
            }
            (before, now) => self.group_of[item] = before.or(now),
        }
        let participant = self.participants.index(row.participant);
        let task = self.tasks.index(row.task);
        let index = *self.draft_of.entry((participant, task)).or_insert_with(|| {
            self.drafts.push(Draft { participant, task, entries: Vec::new() });
            self.drafts.len() - 1
        });
        let draft = &self.drafts[index];
        if let Some(first) = draft.entries.iter().find(|entry| entry.item == item) {
            let (ranking, item) = (self.describe(draft), self.items.show(item));
            return refuse(format!("{ranking} has {item} twice, first in row {}", first.row));
        }
        if draft.entries.len() == MAX_ITEMS_IN_STEP {
            return refuse(format!("over the limit of {MAX_ITEMS_IN_STEP} items in one ranking"));
        }
        let Row { number: row, rank, position, .. } = *row;
        self.drafts[index].entries.push(Entry { row, item, rank, position });
        Ok(())
    }

    pub fn finish(self) -> Result<Rankings, ParseError> {
        Ok(Rankings {
            rankings: self.drafts.iter().map(|draft| self.rank(draft)).collect::<Result<_, _>>()?,
            participants: self.participants.spellings.len(),
            items: self.items.spellings,
            groups: self.groups.spellings,
            group_of: self.group_of,
        })
    }

    fn rank(&self, draft: &Draft) -> Result<Ranking, ParseError> {
        let mut entries = draft.entries.clone();
        entries.sort_by(|a, b| a.rank.total_cmp(&b.rank).then(a.item.cmp(&b.item)));
        let refuse = |entry: &Entry, problem: &str| {
            Err(at_row(entry.row, format!("{} {problem}", self.describe(draft))))
        };
        if let [only] = &entries[..] {
            return refuse(only, "has only one item; a ranking needs two or more");
        }
        if let Some(entry) = first_invalid_rank(&entries) {
            let ranks: Vec<String> = entries.iter().map(|entry| entry.rank.to_string()).collect();
            let ranks = ranks.join(", ");
            let problem = format!("has the ranks {ranks}, which no order of its items gives");
            return refuse(entry, &problem);
        }
        for (index, entry) in entries.iter().enumerate() {
            let is_known = entry.position.is_some();
            let repeated = entries[..index].iter().any(|other| other.position == entry.position);
            if is_known != entries[0].position.is_some() || is_known && repeated {
                return refuse(entry, "needs a different position for each item, or for none");
            }
        }
        let place = |entry: &Entry| Place {
            ahead: entries.iter().filter(|other| other.rank < entry.rank).count(),
            item: entry.item,
            position: (entry.position)
                .map(|_| entries.iter().filter(|other| other.position < entry.position).count()),
        };
        Ok(Ranking { participant: draft.participant, places: entries.iter().map(place).collect() })
    }

    fn describe(&self, Draft { participant, task, .. }: &Draft) -> String {
        format!("{}'s ranking in {}", self.participants.show(*participant), self.tasks.show(*task))
    }
}

/// The first of the sorted entries whose rank fits no convention for ties: competition (1 2 2 4),
/// dense (1 2 2 3) or fractional (1 2.5 2.5 4).
fn first_invalid_rank(entries: &[Entry]) -> Option<&Entry> {
    let mut fitting = [true; 3];
    let mut ahead = 0.0;
    for (index, tier) in entries.chunk_by(|a, b| a.rank == b.rank).enumerate() {
        let size = tier.len() as f64;
        let ways = [ahead + 1.0, index as f64 + 1.0, ahead + (size + 1.0) / 2.0];
        fitting = std::array::from_fn(|way| fitting[way] && ways[way] == tier[0].rank);
        if fitting == [false; 3] {
            return Some(&tier[0]);
        }
        ahead += size;
    }
    None
}

/// A key that is equal for names that differ only in letter case or in how accents are encoded.
pub fn folded(name: &str) -> String {
    if name.is_ascii() { name.to_ascii_lowercase() } else { name.to_lowercase().nfc().collect() }
}

/// Numbers names in the order in which they first come.
#[derive(Default)]
struct Names {
    spellings: Vec<String>,
    indices: HashMap<String, usize>,
}

impl Names {
    fn index(&mut self, name: &str) -> usize {
        *self.indices.entry(folded(name)).or_insert_with(|| {
            self.spellings.push(name.to_owned());
            self.spellings.len() - 1
        })
    }

    fn show(&self, index: usize) -> String {
        excerpt(&self.spellings[index])
    }
}
