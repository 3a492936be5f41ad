//! Who ranked what, gathered row by row and checked to be possible.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use super::file::{MAX_GROUPS, MAX_ITEMS, MAX_ITEMS_IN_STEP};
use crate::reading::{ParseError, at_row, excerpt};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rankings {
    pub participants: usize,
    pub items: Vec<String>,
    pub groups: Vec<String>,
    /// By item.
    pub group_of: Vec<Option<usize>>,
    pub rankings: Vec<Ranking>,
}

/// One participant's order of two or more items.
#[derive(Clone, Debug, PartialEq)]
pub struct Ranking {
    pub participant: usize,
    /// The most enjoyed first.
    pub places: Vec<Place>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place {
    /// How many items were enjoyed more. Tied items share it.
    pub ahead: usize,
    pub item: usize,
    /// How many were played before it, where that is known.
    pub position: Option<usize>,
}

impl Ranking {
    /// The runs of tied places.
    pub fn tiers(&self) -> impl Iterator<Item = &[Place]> {
        self.places.chunk_by(|a, b| a.ahead == b.ahead)
    }
}

pub struct Row<'a> {
    /// As a spreadsheet numbers it.
    pub number: usize,
    pub participant: &'a str,
    pub task: &'a str,
    pub item: &'a str,
    /// Empty for none.
    pub group: &'a str,
    pub rank: f64,
    pub position: Option<f64>,
}

#[derive(Default)]
pub struct Gathering {
    participants: Names,
    tasks: Names,
    items: Names,
    groups: Names,
    group_of: Vec<Option<usize>>,
    sheet_of: HashMap<(usize, usize), usize>,
    sheets: Vec<Sheet>,
}

/// The rows of one participant and task.
struct Sheet {
    participant: usize,
    task: usize,
    marks: Vec<Mark>,
}

#[derive(Clone, Copy)]
struct Mark {
    row: usize,
    item: usize,
    rank: f64,
    position: Option<f64>,
}

impl Gathering {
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
        let (participant, task) =
            (self.participants.index(row.participant), self.tasks.index(row.task));
        let sheet = *self.sheet_of.entry((participant, task)).or_insert_with(|| {
            self.sheets.push(Sheet { participant, task, marks: Vec::new() });
            self.sheets.len() - 1
        });
        let Sheet { marks, .. } = &self.sheets[sheet];
        if let Some(Mark { row: first, .. }) = marks.iter().find(|mark| mark.item == item) {
            let (whose, item) = (self.whose(&self.sheets[sheet]), self.items.show(item));
            return refuse(format!("{whose} has {item} twice, first in row {first}"));
        }
        if marks.len() == MAX_ITEMS_IN_STEP {
            return refuse(format!("over the limit of {MAX_ITEMS_IN_STEP} items in one ranking"));
        }
        let mark = Mark { row: row.number, item, rank: row.rank, position: row.position };
        self.sheets[sheet].marks.push(mark);
        Ok(())
    }

    pub fn finish(self) -> Result<Rankings, ParseError> {
        Ok(Rankings {
            rankings: self.sheets.iter().map(|sheet| self.rank(sheet)).collect::<Result<_, _>>()?,
            participants: self.participants.spellings.len(),
            items: self.items.spellings,
            groups: self.groups.spellings,
            group_of: self.group_of,
        })
    }

    fn rank(&self, sheet: &Sheet) -> Result<Ranking, ParseError> {
        let mut marks = sheet.marks.clone();
        marks.sort_by(|a, b| a.rank.total_cmp(&b.rank).then(a.item.cmp(&b.item)));
        let refuse = |mark: &Mark, problem: &str| {
            Err(at_row(mark.row, format!("{} {problem}", self.whose(sheet))))
        };
        if let [only] = &marks[..] {
            return refuse(only, "has only one item; a ranking needs two or more");
        }
        if let Some(mark) = misfit(&marks) {
            let ranks: Vec<String> = marks.iter().map(|mark| mark.rank.to_string()).collect();
            let ranks = ranks.join(", ");
            return refuse(
                mark,
                &format!("has the ranks {ranks}, which no order of its items gives"),
            );
        }
        for (index, mark) in marks.iter().enumerate() {
            let repeated = marks[..index].iter().any(|other| other.position == mark.position);
            if mark.position.is_some() != marks[0].position.is_some()
                || mark.position.is_some() && repeated
            {
                return refuse(mark, "needs a different position for each item, or for none");
            }
        }
        let place = |mark: &Mark| Place {
            ahead: marks.iter().filter(|other| other.rank < mark.rank).count(),
            item: mark.item,
            position: (mark.position)
                .map(|_| marks.iter().filter(|other| other.position < mark.position).count()),
        };
        Ok(Ranking { participant: sheet.participant, places: marks.iter().map(place).collect() })
    }

    fn whose(&self, sheet: &Sheet) -> String {
        let (participant, task) =
            (self.participants.show(sheet.participant), self.tasks.show(sheet.task));
        format!("{participant}'s ranking in {task}")
    }
}

/// The first of the sorted marks at which no way of writing ties fits any longer: 1 2 2 4,
/// 1 2 2 3 and 1 2.5 2.5 4 all do.
fn misfit(marks: &[Mark]) -> Option<&Mark> {
    let mut fitting = [true; 3];
    let mut ahead = 0.0;
    for (index, tier) in marks.chunk_by(|a, b| a.rank == b.rank).enumerate() {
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

/// The same for names that differ only in letter case, or in how their accents are encoded.
pub fn folded(name: &str) -> String {
    if name.is_ascii() { name.to_ascii_lowercase() } else { name.to_lowercase().nfc().collect() }
}

/// Numbered as they first come.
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
