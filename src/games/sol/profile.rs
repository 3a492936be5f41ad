//! The computer players that both versions of the rules have, and that can therefore measure.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::learned::{Network, Skill, WeightsId, shipped};
use super::tactics::Heuristic;
use crate::reading::ParseError;

/// A computer player that can judge a search. Links and checkpoints store it, so variants are only
/// added at the end, and each learned one stands for the same weights for good.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "app", derive(clap::ValueEnum))]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub enum Profile {
    /// The original program's player, on which the published figures rest
    #[default]
    Classic,
    /// The player that Skjærseth and Vinje describe: it dodges the nearest attack and leads its aim
    Described,
    /// The opponent in the human study: it attacks seldom, and at random
    Beginner,
    /// A network that taught itself to fight, with a person's reaction time; also named learned-1
    #[serde(rename = "learned-1")]
    #[cfg_attr(feature = "app", value(name = "learned", alias = "learned-1"))]
    Learned1,
    /// A second network, trained apart, to confirm what the first finds
    #[serde(rename = "learned-2")]
    #[cfg_attr(feature = "app", value(name = "learned-2"))]
    Learned2,
}

/// How a seat is played, with the weights at hand.
#[derive(Clone, Debug)]
pub enum Strategy {
    Heuristic(Heuristic),
    Learned(Arc<Network>, Skill),
}

impl Strategy {
    /// How it plays a match that is classic or not. A shipped player has a network for each.
    pub fn for_match(&self, is_classic: bool) -> Result<Self, ParseError> {
        match self {
            Self::Learned(network, skill) if !is_classic => match shipped::extended(network.id()) {
                Some(id) => Ok(Self::Learned(shipped::network(id)?, *skill)),
                None => Ok(self.clone()),
            },
            _ => Ok(self.clone()),
        }
    }

    /// Like [`for_match`](Self::for_match), once [`Profile::try_strategy`] has passed.
    pub fn both_for_match(strategies: &[Self; 2], is_classic: bool) -> [Self; 2] {
        strategies
            .each_ref()
            .map(|each| each.for_match(is_classic).expect("the weights are loaded"))
    }
}

impl Profile {
    /// The names that files may use. Of two names, the first is the one that is written.
    pub const NAMED: [(&str, Self); 6] = [
        ("classic", Self::Classic),
        ("described", Self::Described),
        ("beginner", Self::Beginner),
        (shipped::FIRST.name, Self::Learned1),
        (shipped::SECOND.name, Self::Learned2),
        ("learned", Self::Learned1),
    ];

    /// It fails only in the page, if the weights could not be fetched.
    pub fn try_strategy(self) -> Result<Strategy, ParseError> {
        let learned = |id: WeightsId| {
            let strategy = Strategy::Learned(shipped::network(id)?, Skill::Full);
            strategy.for_match(false).map(|_| strategy)
        };
        match self {
            Self::Classic => Ok(Strategy::Heuristic(Heuristic::Classic)),
            Self::Described => Ok(Strategy::Heuristic(Heuristic::Described)),
            Self::Beginner => Ok(Strategy::Heuristic(Heuristic::Beginner)),
            Self::Learned1 => learned(shipped::FIRST.id),
            Self::Learned2 => learned(shipped::SECOND.id),
        }
    }

    /// The strategy of both seats. The page must have passed [`try_strategy`](Self::try_strategy).
    pub fn in_both_seats(self) -> [Strategy; 2] {
        [(); 2].map(|()| self.try_strategy().expect("the weights are loaded"))
    }
}
