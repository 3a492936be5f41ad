//! A study as its researcher sees it. Participants get only its [`Script`](super::script::Script).

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::playable::{OpponentSetting, Playable};

pub const VERSION: u32 = 1;
pub const MAX_ITEMS: usize = 200;
pub const MAX_GROUPS: usize = 12;
pub const MAX_ITEMS_IN_STEP: usize = 20;
pub const DEFAULT_MINIMUM_SECONDS: u32 = 30;

/// A play-test: the items to play, and the steps that each participant goes through.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Study {
    pub version: u32,
    pub title: String,
    pub consent: String,
    /// Whether starting takes a one-time invitation.
    pub invited_only: bool,
    /// A match that is left unfinished counts after this many seconds.
    pub minimum_seconds: u32,
    pub items: Vec<Item>,
    pub steps: Vec<Step>,
    pub completion: Completion,
}

/// A piece of content that participants play, with the researcher's labels for it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Item {
    pub id: String,
    /// The experimental condition that it belongs to, or empty for none.
    pub group: String,
    /// The values that it was made to have. Results correlate its ratings with them.
    pub targets: BTreeMap<String, f64>,
    pub content: Playable,
}

/// What a step asks for. A warm-up is only played, and a pair is a ranking of two.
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

/// One screen of a study: questions to answer, or items to play and perhaps to rank or rate.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Step {
    pub id: String,
    pub kind: StepKind,
    pub text: String,
    /// The ids of its items.
    pub items: Vec<String>,
    /// A rating step asks these questions about each item.
    pub questions: Vec<Question>,
    /// Neighbouring steps of one block come in a counterbalanced order. Empty for none.
    pub block: String,
    /// Absent unless its items are of a game that has one.
    pub setting: Option<OpponentSetting>,
    pub ties: bool,
    pub comments: bool,
}

/// A question. Replies to questions with the same id are pooled across steps.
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

/// The kind of reply that a question takes.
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
                Some((*least..=*most).map(|n| n.to_string()).collect())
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
