//! A predator/prey game's rules, decoded from its thirty genes, and the grid that it is played on.

use serde::Serialize;

pub const GENES: usize = 30;
pub const COLOURS: usize = 3;
/// The agent counts as a fourth colour.
pub const AGENT: usize = 3;
pub const NAMES: [&str; 4] = ["red", "green", "blue", "the agent"];
/// The pairs of colours whose meetings can score, in the order of the score genes.
pub const SCORED_PAIRS: [[usize; 2]; 9] =
    [[0, 0], [1, 1], [2, 2], [AGENT, 0], [AGENT, 1], [AGENT, 2], [1, 0], [2, 0], [2, 1]];

pub const SIDE: usize = 14;
pub const CELLS: usize = SIDE * SIDE;
pub const USABLE_CELLS: usize = 182;
pub const START: u8 = 7 * SIDE as u8 + 7;
pub const MAX_STEPS: u32 = 100;
pub const SCORE_CAP: i32 = 2000;
/// The score that the challenge metric likes best.
pub const PAR: i32 = 10;

pub const fn is_wall(cell: usize) -> bool {
    matches!((cell % SIDE, cell / SIDE), (3..=9, 4) | (4..=10, 9))
}

/// Each cell's neighbour up, right, down and left, or the cell itself where the way is blocked.
pub static NEIGHBOURS: [[u8; 4]; CELLS] = {
    let mut all = [[0; 4]; CELLS];
    let mut index = 0;
    while index < 4 * CELLS {
        let (cell, direction) = (index / 4, index % 4);
        let next = match direction {
            0 if cell >= SIDE => cell - SIDE,
            1 if cell % SIDE < SIDE - 1 => cell + 1,
            2 if cell < CELLS - SIDE => cell + SIDE,
            3 if !cell.is_multiple_of(SIDE) => cell - 1,
            _ => cell,
        };
        all[cell][direction] = if is_wall(next) { cell } else { next } as u8;
        index += 1;
    }
    all
};

pub fn neighbour(cell: u8, direction: usize) -> Option<u8> {
    Some(NEIGHBOURS[usize::from(cell)][direction]).filter(|&next| next != cell)
}

/// The offset from one cell to another, with y downward.
pub fn offset(from: u8, to: u8) -> [i32; 2] {
    let (from, to, side) = (i32::from(from), i32::from(to), SIDE as i32);
    [to % side - from % side, to / side - from / side]
}

pub fn distance(a: u8, b: u8) -> i32 {
    offset(a, b).map(i32::abs).iter().sum()
}

/// How the pieces of one colour move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Movement {
    Still,
    Clockwise,
    Anticlockwise,
    RandomShort,
    RandomLong,
}

/// What happens to an entity in a collision.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub enum Fate {
    Nothing,
    Removal,
    Teleport,
}

/// One predator/prey game. All its tables are indexed by colour.
#[derive(Clone, Debug)]
pub struct Rules {
    pub counts: [usize; COLOURS],
    pub movements: [Movement; COLOURS],
    /// What happens to the first colour on meeting the second.
    pub fates: [[Fate; 4]; 4],
    pub scores: [[i32; 4]; 4],
}

impl Rules {
    pub fn new(genes: &[i8]) -> Self {
        use Movement::{Anticlockwise, Clockwise, RandomLong, RandomShort, Still};
        let movements = [Still, Clockwise, Anticlockwise, RandomShort, RandomLong];
        let fate = |own: usize, other: usize| match genes[6..21].get(4 * own + other) {
            Some(1) => Fate::Removal,
            Some(2) => Fate::Teleport,
            _ => Fate::Nothing,
        };
        let mut scores = [[0; 4]; 4];
        for ([a, b], &score) in SCORED_PAIRS.into_iter().zip(&genes[21..]) {
            (scores[a][b], scores[b][a]) = (score.into(), score.into());
        }
        Self {
            counts: std::array::from_fn(|colour| genes[colour] as usize),
            movements: std::array::from_fn(|colour| movements[genes[3 + colour] as usize]),
            fates: std::array::from_fn(|own| std::array::from_fn(|other| fate(own, other))),
            scores,
        }
    }
    /// Whether touching a piece of this colour kills the agent.
    pub fn kills(&self, colour: usize) -> bool {
        self.fates[AGENT][colour] == Fate::Removal
    }

    /// Whether several pieces are worth touching, and several others move and kill.
    #[cfg(feature = "app")]
    pub fn has_prey_and_predators(&self) -> bool {
        let several = || (0..COLOURS).filter(|&colour| self.counts[colour] >= 3);
        several().any(|colour| !self.kills(colour) && self.scores[AGENT][colour] > 0)
            && several()
                .any(|colour| self.kills(colour) && self.movements[colour] != Movement::Still)
    }
}
