//! Every computer player that can take a seat, and its name.

use std::str::FromStr;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::learned::{Network, Skill, WeightsId, shipped};
use super::profile::Strategy;
use super::tactics::Heuristic;
use crate::reading::{ParseError, bail, excerpt};

/// A computer player that can take a seat in place of a person. One can be had by its name too, as
/// in `"novice".parse()`.
// Replays store it, so variants are only added at the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Computer {
    /// The original program's player, which measures characters.
    Classic,
    /// The player as Skjærseth and Vinje describe it: it dodges the nearest attack and leads its aim.
    Described,
    /// The opponent in their study with people: it attacks seldom, and at random.
    Beginner,
    /// The described player, with half the reaction time and no random key errors.
    Sharp,
    /// A player that simulates ahead to choose its moves. It is far slower than the others.
    Strong,
    /// A network that was trained to fight, with a person's limits.
    Learned(Learned),
}

/// Names a learned player: its weights, and how far it is held back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Learned {
    pub(crate) weights: WeightsId,
    pub(crate) skill: Skill,
}

impl Computer {
    /// The learned player at its best.
    pub const LEARNED: Self = Self::learned(shipped::FIRST.id, Skill::Full);

    /// The computers with their names. Each name means the same player in every release.
    pub(crate) const NAMED: [(&str, Self); 11] = [
        ("beginner", Self::Beginner),
        ("classic", Self::Classic),
        ("described", Self::Described),
        ("sharp", Self::Sharp),
        ("strong", Self::Strong),
        ("novice-1", Self::learned(shipped::FIRST.id, Skill::Novice)),
        ("amateur-1", Self::learned(shipped::FIRST.id, Skill::Amateur)),
        ("skilled-1", Self::learned(shipped::FIRST.id, Skill::Skilled)),
        ("expert-1", Self::learned(shipped::FIRST.id, Skill::Expert)),
        (shipped::FIRST.name, Self::learned(shipped::FIRST.id, Skill::Full)),
        (shipped::SECOND.name, Self::learned(shipped::SECOND.id, Skill::Full)),
    ];

    /// Short names, and the names that they stand for. Only the latter are ever stored.
    pub(crate) const ALIASES: [(&str, &str); 5] = [
        ("novice", "novice-1"),
        ("amateur", "amateur-1"),
        ("skilled", "skilled-1"),
        ("expert", "expert-1"),
        ("learned", shipped::FIRST.name),
    ];

    pub(crate) const fn learned(weights: WeightsId, skill: Skill) -> Self {
        Self::Learned(Learned { weights, skill })
    }

    /// Its name, or that of its weights if they are somebody's own.
    pub(crate) fn name(self) -> String {
        match (Self::NAMED.iter().find(|(_, computer)| *computer == self), self) {
            (Some((name, _)), _) => (*name).to_owned(),
            (None, Self::Learned(Learned { weights, .. })) => format!("weights-{weights}"),
            (None, _) => unreachable!("every other computer is named"),
        }
    }
}

impl FromStr for Computer {
    type Err = ParseError;

    fn from_str(name: &str) -> Result<Self, ParseError> {
        let is_asked = |known: &str| known.eq_ignore_ascii_case(name.trim());
        let alias = Self::ALIASES.iter().find(|(alias, _)| is_asked(alias));
        let is_meant = |known: &str| alias.map_or(is_asked(known), |(_, meant)| known == *meant);
        match Self::NAMED.iter().find(|(known, _)| is_meant(known)) {
            Some(&(_, computer)) => Ok(computer),
            None => {
                let names = Self::NAMED.map(|(name, _)| name.trim_end_matches("-1")).join(", ");
                bail!("", "no computer player is named \"{}\"; there are {names}", excerpt(name))
            }
        }
    }
}

/// A computer that is ready to play: if it is a learned one, its weights are at hand.
#[derive(Clone, Debug)]
pub struct LoadedComputer {
    pub computer: Computer,
    /// Absent for the players that only the plain rules have.
    pub strategy: Option<Strategy>,
}

impl LoadedComputer {
    /// It fails for weights that do not come with Solarium, or that the page could not fetch.
    pub fn new(computer: Computer) -> Result<Self, ParseError> {
        let strategy = match computer {
            Computer::Classic => Some(Strategy::Heuristic(Heuristic::Classic)),
            Computer::Described => Some(Strategy::Heuristic(Heuristic::Described)),
            Computer::Beginner => Some(Strategy::Heuristic(Heuristic::Beginner)),
            Computer::Sharp | Computer::Strong => None,
            Computer::Learned(Learned { weights, skill }) => {
                Some(Strategy::Learned(shipped::network(weights)?, skill))
            }
        };
        Ok(Self { computer, strategy })
    }

    pub fn named(name: &str) -> Result<Self, ParseError> {
        Self::new(name.parse()?)
    }

    /// The player with somebody's own weights, from their file.
    pub fn from_weights(file: &[u8]) -> Result<Self, ParseError> {
        let network = Network::from_file(file)?;
        Ok(Self {
            computer: Computer::learned(network.id(), Skill::Full),
            strategy: Some(Strategy::Learned(Arc::new(network), Skill::Full)),
        })
    }
}
