//! The balanced characters that the search comes with. A run's link stands for them too, so they
//! never change: a new set would be a new variant of [`Start`](super::Start).

use std::sync::LazyLock;

use crate::game::Content;
use crate::games::sol::character::Character;

fn read(lines: &str) -> Vec<Character> {
    let read = |line: &str| Character::from_file(line.as_bytes()).expect("a test reads them all");
    lines.lines().map(read).collect()
}

/// Four unlike opponents of middling strength. In skilled hands the designed four are far apart, so
/// many strengths would take about half of the points from those alone.
pub fn sparring_partners() -> &'static [Character] {
    static PARTNERS: LazyLock<Vec<Character>> =
        LazyLock::new(|| read(include_str!("../../../../characters/sparring-partners.jsonl")));
    &PARTNERS
}

/// The parents of a default run's first children.
pub fn starters() -> &'static [Character] {
    static STARTERS: LazyLock<Vec<Character>> =
        LazyLock::new(|| read(include_str!("../../../../characters/starters.jsonl")));
    &STARTERS
}
