//! The simulator of Sol, a top-down fighting game for two. A fighter that is hit flies farther the
//! more damage it has, and loses one of its three lives when it falls into the pit.
//!
//! A match is a function of its characters, its seed and your inputs: the same on every machine.
//!
//! # Characters
//!
//! ```
//! use solarium::sol::{Character, designed};
//!
//! let mut mine = designed()[0].clone();
//! mine.name = "Heavy Frank".into();
//! mine.abilities[0].damage *= 2.0;
//! assert_eq!(Character::parse(&mine.to_json())?, mine);
//! assert_eq!(Character::parse(&mine.link_code())?, mine);
//!
//! mine.radius = -1.0;
//! assert_eq!(Character::parse(&mine.to_json()).unwrap_err().field, "radius");
//! # Ok::<(), solarium::ParseError>(())
//! ```
//!
//! # A player of your own
//!
//! This one walks toward its opponent with every button held.
//!
//! ```
//! use solarium::sol::{Computer, Controls, Match, designed};
//!
//! let [frank, _, brail, _] = designed().clone();
//! let mut game = Match::new([frank, brail], [None, Some(Computer::Beginner)], 1)?;
//! // Two players can avoid each other for ever, so give a match a limit.
//! while game.scene().winner.is_none() && game.scene().tick < 20_000 {
//!     let [me, foe] = game.scene().fighters;
//!     let mine = Controls { keys: foe.position - me.position, buttons: [true; 3], aim: foe.position };
//!     game.step([mine, Controls::default()]);
//! }
//! assert!(game.scene().winner.is_some());
//! println!("Watch it at http://127.0.0.1:7650/#/s/{}", game.replay_code());
//! # Ok::<(), solarium::ParseError>(())
//! ```
//!
//! # Measuring
//!
//! ```
//! use solarium::sol::{designed, measure};
//!
//! let mut stronger = designed()[0].clone();
//! stronger.abilities.iter_mut().for_each(|ability| ability.damage *= 2.0);
//! let measured = measure(&[designed()[0].clone(), stronger], 50, 1)?;
//! assert_eq!(measured[0].games, 200);
//! assert!(measured[1].metrics.character_won > measured[0].metrics.character_won);
//! # Ok::<(), solarium::ParseError>(())
//! ```

pub use super::character::{Ability, Character, Face, Kind, Look, Modifiers, designed};
pub use super::computer::{Computer, Learned};
pub use super::live::{FighterView, HitboxView, Scene};
use super::measure::{Candidate, Engine, Evaluator, MAX_REPEATS};
pub use super::measure::{Measurement, Metrics, Style};
pub use super::plain::Cast;
use super::profile::Profile;
pub use super::replay::{Controls, Match};
pub use super::stage::{Edge, Edges, Point, Shape, Stage, stages};
use crate::game::{Content, Job};
pub use crate::math::Vec2;
use crate::reading::{ParseError, check_range};
use crate::share::Link;

impl Character {
    /// Reads the text of a character's file, or its link or that link's code.
    pub fn parse(text: &str) -> Result<Self, ParseError> {
        if text.contains('{') {
            Self::from_file(text.as_bytes())
        } else {
            Ok(Self::from_link(text)?)
        }
    }

    /// The text of its file.
    pub fn to_json(&self) -> String {
        self.to_file()
    }

    /// The code of its link. A playground opens it at `#/s/CODE`.
    pub fn link_code(&self) -> String {
        self.code()
    }
}

/// Measures each character as `solarium evaluate` does: by `repeats` matches against each of the
/// [`designed`] four, with the classic player in both seats. It uses all of rayon's threads.
///
/// It fails if a character is outside the game's limits, or `repeats` is not from 1 to 1,000,000.
pub fn measure(
    characters: &[Character],
    repeats: u32,
    seed: u64,
) -> Result<Vec<Measurement>, ParseError> {
    check_range("repeats", repeats, 1..=MAX_REPEATS)?;
    characters.iter().try_for_each(Character::check)?;
    let candidates = characters.iter().map(|each| Candidate::new(each.clone(), seed)).collect();
    Ok(Evaluator::new(candidates, repeats, Profile::Classic, Engine::fastest()).finish())
}
