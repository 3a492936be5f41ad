//! The balanced characters that the search comes with. A run's link stands for them too, so they
//! never change: a new set would be a new variant of [`Start`](super::Start).

use std::sync::LazyLock;

use crate::game::Content;
use crate::games::sol::character::Character;

fn read(lines: &str) -> Vec<Character> {
    let read = |line: &str| Character::from_file(line.as_bytes()).expect("a test reads them all");
    lines.lines().map(read).collect()
}

/// Four unlike opponents of middling strength, with every kind of ability if `is_extended`. In
/// skilled hands the designed four are far apart, so many strengths would take about half of the
/// points from those alone.
pub fn sparring_partners(is_extended: bool) -> &'static [Character] {
    static PARTNERS: [LazyLock<Vec<Character>>; 2] = [
        LazyLock::new(|| read(include_str!("../../../../characters/sparring-partners.jsonl"))),
        LazyLock::new(|| read(include_str!("../../../../characters/sparring-partners-all.jsonl"))),
    ];
    &PARTNERS[usize::from(is_extended)]
}

/// The parents of a default run's first children.
pub fn starters(is_extended: bool) -> &'static [Character] {
    static STARTERS: [LazyLock<Vec<Character>>; 2] = [
        LazyLock::new(|| read(include_str!("../../../../characters/starters.jsonl"))),
        LazyLock::new(|| read(include_str!("../../../../characters/starters-all.jsonl"))),
    ];
    &STARTERS[usize::from(is_extended)]
}
