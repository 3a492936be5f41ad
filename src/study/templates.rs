//! Studies to start from, and the parts that the games' published studies are made of.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::definition::{DEFAULT_MINIMUM_SECONDS, VERSION};
use super::rankings::folded;
use super::{Completion, Form, Item, Playable, Question, Step, StepKind, Study};
use crate::game::{AnyGame, Words};
use crate::games::GAMES;
use crate::reading::ParseError;

/// The id of Halim and Baig's question, and its options from the best to the worst. Results pool
/// the replies to it by their rule.
pub const LIKING: (&str, [&str; 3]) = ("liking", ["Liked", "Neutral", "Disliked"]);
const CONSENT: &str = "We store your answers, a replay of each match, your kind of input device and your frame rate, and the id that a recruiting site gave you, if any. We store no IP address.

Taking part is voluntary. You can withdraw at any time, which deletes your data.";

/// How a short study compares its items.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub enum Design {
    /// Each against the next, round a ring, which connects them all.
    Pairs,
    Ranking,
    Ratings,
}

pub fn pair_text(game: &dyn AnyGame) -> String {
    format!("Play both, and {}. Which did you enjoy more?", game.words().advice)
}

pub fn ranking_text(game: &dyn AnyGame) -> String {
    format!("Play each, and {}. Then order them by how much you enjoyed them.", game.words().advice)
}

/// A short study of `playables`, each of which comes with the name of its group.
pub fn simple(design: Design, playables: &[(Playable, String)]) -> Result<Study, ParseError> {
    let game = playables.first().map_or(GAMES[0], |(playable, _)| playable.game());
    let Words { item, advice, .. } = game.words();
    let mut study = blank(game);
    let add = |(playable, group): &(Playable, String)| study.add(playable.name(), group, playable);
    let ids: Vec<String> = playables.iter().map(add).collect();
    match design {
        Design::Pairs => {
            let pairs = if ids.len() > 2 { ids.len() } else { 1 };
            study.steps.extend((0..pairs).map(|index| {
                let pair: Vec<String> = ids.iter().cycle().skip(index).take(2).cloned().collect();
                let id = format!("pair-{}", index + 1);
                Step { block: "pairs".into(), ..step(&id, StepKind::Pair, &pair_text(game), &pair) }
            }));
        }
        Design::Ranking => {
            study.steps.push(step("ranking", StepKind::Ranking, &ranking_text(game), &ids))
        }
        Design::Ratings => {
            study.title = format!("How much fun is each {item}?");
            let questions = vec![scale("fun", "How much fun was it?", 7, ["None", "A great deal"])];
            let text = &format!("Play each, {advice}, and rate it.");
            study.steps.push(Step { questions, ..step("ratings", StepKind::Rating, text, &ids) });
        }
    }
    study.checked()
}

impl Study {
    /// Checks the study as its file would be checked, and fills in the default opponents.
    pub fn checked(self) -> Result<Self, ParseError> {
        Self::from_file(self.to_file().as_bytes())
    }

    /// Adds an item, and returns its id, which is `name` made valid and unique.
    pub fn add(&mut self, name: &str, group: &str, content: &Playable) -> String {
        const MAX_STEM_CHARS: usize = 50;
        let stem: String =
            name.chars().skip_while(|c| !c.is_alphanumeric()).take(MAX_STEM_CHARS).collect();
        let stem = if stem.is_empty() { "item" } else { stem.trim_end() };
        let is_free = |id: &String| self.items.iter().all(|item| folded(&item.id) != folded(id));
        let mut ids = std::iter::once(stem.to_owned()).chain((2..).map(|n| format!("{stem}-{n}")));
        let id = ids.find(is_free).expect("there is no end of numbers");
        let (group, content) = (group.to_owned(), content.clone());
        self.items.push(Item { id: id.clone(), group, targets: BTreeMap::new(), content });
        id
    }
}

/// A study of `game` with the default texts, and without items or steps.
pub fn blank(game: &dyn AnyGame) -> Study {
    let Words { item, activity, .. } = game.words();
    Study {
        version: VERSION,
        title: format!("Which {item} is more fun?"),
        consent: format!("You will {activity}.\n\n{CONSENT}"),
        invited_only: false,
        minimum_seconds: DEFAULT_MINIMUM_SECONDS,
        items: Vec::new(),
        steps: Vec::new(),
        completion: Completion::default(),
    }
}

pub fn step(id: &str, kind: StepKind, text: &str, items: &[String]) -> Step {
    Step {
        id: id.to_owned(),
        kind,
        text: text.to_owned(),
        items: items.to_vec(),
        questions: Vec::new(),
        block: String::new(),
        setting: None,
        ties: kind.is_ranked(),
        comments: !items.is_empty() && kind != StepKind::Warmup,
    }
}

pub fn scale(id: &str, text: &str, most: u32, [low, high]: [&str; 2]) -> Question {
    let form = Form::Scale { least: 1, most, low: low.into(), high: high.into() };
    Question { id: id.into(), text: text.into(), optional: false, form }
}

pub fn choice<const N: usize>(id: &str, text: &str, options: [&str; N]) -> Question {
    let form = Form::Choice { options: options.map(str::to_owned).into() };
    Question { id: id.into(), text: text.into(), optional: false, form }
}
