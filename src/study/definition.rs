//! A study as its researcher sees it. Participants get only its [`Script`](super::script::Script).

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::playable::{OpponentSetting, Playable};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Study {
    pub version: u32,
    pub title: String,
    pub consent: String,
    /// Whether starting takes a one-time invitation.
    pub invited_only: bool,
    /// A match that is left unfinished counts after so long.
    pub minimum_seconds: u32,
    pub items: Vec<Item>,
    pub steps: Vec<Step>,
    pub completion: Completion,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Item {
    pub id: String,
    /// Empty for none.
    pub group: String,
    /// Values that it was made to have, to hold its ratings against.
    pub targets: BTreeMap<String, f64>,
    pub content: Playable,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub enum StepKind {
    Questions,
    Warmup,
    Pair,
    Ranking,
    Rating,
}

impl StepKind {
    pub fn is_ranked(self) -> bool {
        matches!(self, Self::Pair | Self::Ranking)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Step {
    pub id: String,
    pub kind: StepKind,
    pub text: String,
    /// Their ids.
    pub items: Vec<String>,
    /// A rating step asks them about each item.
    pub questions: Vec<Question>,
    /// Neighbouring steps of one block come in a counterbalanced order. Empty for none.
    pub block: String,
    /// Absent unless its items are of a game that has one.
    pub setting: Option<OpponentSetting>,
    pub ties: bool,
    pub comments: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Question {
    pub id: String,
    pub text: String,
    pub optional: bool,
    #[serde(flatten)]
    // In brackets, or TypeScript would be asked to extend a union.
    #[cfg_attr(feature = "web-study", tsify(type = "(Form)"))]
    pub form: Form,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub enum Form {
    Text,
    Choice {
        options: Vec<String>,
    },
    /// Whole numbers, with a word or two for each end.
    Scale {
        least: u32,
        most: u32,
        low: String,
        high: String,
    },
}

impl Form {
    /// The replies that it allows, unless any text will do.
    pub fn options(&self) -> Option<Vec<String>> {
        match self {
            Self::Text => None,
            Self::Choice { options } => Some(options.clone()),
            Self::Scale { least, most, .. } => {
                Some((*least..=*most).map(|point| point.to_string()).collect())
            }
        }
    }
}

/// What a participant gets at the end. Either part may be empty.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Completion {
    pub code: String,
    pub redirect: String,
}

impl Study {
    /// A step's items in an order that says nothing of what they are. Stored turns index into it.
    pub fn blind_items(&self, step: &Step) -> Vec<&Item> {
        let mut items: Vec<&Item> =
            self.items.iter().filter(|item| step.items.contains(&item.id)).collect();
        items.sort_by_cached_key(|item| (item.content.identity(), &item.id));
        items
    }
}
