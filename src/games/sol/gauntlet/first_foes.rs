//! The first foes that suit each starter. The first fight begins at once, so there is no time to
//! even it out, and the pairs are chosen ahead. `solarium playtest first-foes` prints the table.

/// For each fighter of the pool, foes that cost a novice a life in about two fights of five. One
/// that is never offered to the player has zeros.
#[rustfmt::skip]
pub const FIRST_FOES: [[u8; 3]; 36] = [
    [0, 0, 0], [6, 13, 16], [7, 9, 13], [0, 0, 0], [6, 8, 9], [6, 7, 8],
    [7, 16, 20], [8, 9, 11], [11, 14, 24], [11, 13, 16], [18, 24, 31], [13, 18, 19],
    [0, 0, 0], [1, 5, 31], [16, 18, 24], [0, 0, 0], [23, 25, 28], [0, 0, 0],
    [23, 25, 28], [20, 22, 24], [22, 23, 24], [0, 0, 0], [31, 32, 35], [1, 25, 28],
    [30, 31, 32], [28, 31, 32], [0, 0, 0], [0, 0, 0], [6, 8, 10], [0, 0, 0],
    [1, 11, 33], [1, 6, 7], [2, 33, 35], [2, 4, 35], [0, 0, 0], [4, 8, 11],
];
