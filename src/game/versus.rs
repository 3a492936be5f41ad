//! What a game supplies so that two people can play it in a server's room.

use super::input_log::Press;
use crate::reading::{ParseError, bail};

/// Checks a link, and returns its code.
pub type CheckLink = fn(&str) -> Result<String, ParseError>;

/// How a game is set up for two.
#[derive(Clone, Copy)]
pub struct Versus {
    /// Whether it runs by the clock, and not by turns.
    pub is_real_time: bool,
    /// For what each player brings, such as a character. In some games they bring nothing.
    pub check_pick: Option<CheckLink>,
    /// For what they share, such as a stage or the rules.
    pub check_place: CheckLink,
    pub start: fn(Setup) -> Result<Box<dyn Referee>, ParseError>,
}

/// What a lobby has decided. The codes have passed their checks.
pub struct Setup<'a> {
    pub picks: [&'a str; 2],
    pub place: &'a str,
    /// How many games the room has had before this one.
    pub number: u32,
}

/// The server's own copy of a game, which decides how it ends.
pub trait Referee: Send {
    /// Plays a frame of a game that runs by the clock.
    fn step(&mut self, _presses: [Press; 2]) {}

    /// Plays a turn, if it is that seat's and the action is legal.
    fn act(&mut self, _seat: usize, _action: u16) -> Result<(), ParseError> {
        bail!("", "this game has no turns")
    }

    /// Once it is over: the winner's seat, or none for a draw.
    fn ending(&self) -> Option<Option<usize>>;

    /// The link code of the game so far.
    fn replay_code(&self) -> String;
}
