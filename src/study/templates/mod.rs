//! Studies to start from.

mod rulesets;
mod sol;
mod waves;

use std::collections::BTreeMap;

use serde::Deserialize;

pub use self::rulesets::{LIKING, liking_survey};
pub use self::sol::{Specimen, published};
pub use self::waves::survey;
use super::definition::{Completion, Form, Item, Question, Step, StepKind, Study};
use super::file::{USUAL_MINIMUM_SECONDS, VERSION};
use super::playable::{Game, Playable};
use super::rankings::folded;
use crate::reading::Fault;

const CONSENT: &str = "We store your answers, a replay of each match, your kind of input device and your frame rate, and the id that a recruiting site gave you, if any. We store no IP address.

Taking part is voluntary. You can withdraw at any time, which deletes your data.";

/// How the texts speak of a game.
struct Words {
    item: &'static str,
    activity: &'static str,
    advice: &'static str,
}

fn words(game: Game) -> Words {
    match game {
        Game::Sol => Words {
            item: "fighter",
            activity: "play short matches of a fighting game, and say which fighters you enjoyed",
            advice: "try all three abilities",
        },
        Game::Board => Words {
            item: "game",
            activity: "play board games against a computer, and say how you liked them",
            advice: "see each game to its end",
        },
        Game::Chase => Words {
            item: "game",
            activity: "steer a yellow dot through short games on a grid, and say how you liked them",
            advice: "try to make par",
        },
        Game::Vgdl => Words {
            item: "level",
            activity: "play short levels of small arcade games, and say how you liked them",
            advice: "try to win",
        },
        Game::Waves => Words {
            item: "mission",
            activity: "defend a fort against waves of enemies, and say how you found them",
            advice: "hold the fort for as long as you can",
        },
    }
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub enum Plan {
    /// Each against the next, round a ring, which connects them all.
    Pairs,
    Ranking,
    Ratings,
}

fn pair_text(game: Game) -> String {
    format!("Play both, and {}. Which did you enjoy more?", words(game).advice)
}

fn ranking_text(game: Game) -> String {
    format!("Play each, and {}. Then order them by how much you enjoyed them.", words(game).advice)
}

/// A short study of `playables`, which are in their groups.
pub fn simple(plan: Plan, playables: &[(Playable, String)]) -> Result<Study, Fault> {
    let game = playables.first().map(|(playable, _)| playable.game()).unwrap_or_default();
    let Words { item, advice, .. } = words(game);
    let mut study = blank(game);
    let ids: Vec<String> = playables
        .iter()
        .map(|(playable, group)| study.add(&playable.name(), group, playable))
        .collect();
    match plan {
        Plan::Pairs => {
            let pairs = if ids.len() > 2 { ids.len() } else { 1 };
            study.steps.extend((0..pairs).map(|index| {
                let pair: Vec<String> = ids.iter().cycle().skip(index).take(2).cloned().collect();
                let id = format!("pair-{}", index + 1);
                Step { block: "pairs".into(), ..step(&id, StepKind::Pair, &pair_text(game), &pair) }
            }));
        }
        Plan::Ranking => {
            study.steps.push(step("ranking", StepKind::Ranking, &ranking_text(game), &ids))
        }
        Plan::Ratings => {
            study.title = format!("How much fun is each {item}?");
            let questions = vec![scale("fun", "How much fun was it?", 7, ["None", "A great deal"])];
            let text = &format!("Play each, {advice}, and rate it.");
            study.steps.push(Step { questions, ..step("ratings", StepKind::Rating, text, &ids) });
        }
    }
    study.finished()
}

impl Study {
    /// Checked, and with the usual setting wherever one is needed.
    fn finished(self) -> Result<Self, Fault> {
        Self::from_file(self.to_file().as_bytes())
    }

    /// Adds an item, and returns its id: `name`, changed as far as it must be.
    fn add(&mut self, name: &str, group: &str, content: &Playable) -> String {
        const LONGEST_STEM: usize = 50;
        let stem: String =
            name.chars().skip_while(|c| !c.is_alphanumeric()).take(LONGEST_STEM).collect();
        let stem = if stem.is_empty() { "item" } else { stem.trim_end() };
        let is_free = |id: &String| self.items.iter().all(|item| folded(&item.id) != folded(id));
        let mut ids = std::iter::once(stem.to_owned()).chain((2..).map(|n| format!("{stem}-{n}")));
        let id = ids.find(is_free).expect("there is no end of numbers");
        let (group, content) = (group.to_owned(), content.clone());
        self.items.push(Item { id: id.clone(), group, targets: BTreeMap::new(), content });
        id
    }
}

fn blank(game: Game) -> Study {
    let Words { item, activity, .. } = words(game);
    Study {
        version: VERSION,
        title: format!("Which {item} is more fun?"),
        consent: format!("You will {activity}.\n\n{CONSENT}"),
        invited_only: false,
        minimum_seconds: USUAL_MINIMUM_SECONDS,
        items: Vec::new(),
        steps: Vec::new(),
        completion: Completion::default(),
    }
}

fn step(id: &str, kind: StepKind, text: &str, items: &[String]) -> Step {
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

fn scale(id: &str, text: &str, most: u32, [low, high]: [&str; 2]) -> Question {
    let form = Form::Scale { least: 1, most, low: low.into(), high: high.into() };
    Question { id: id.into(), text: text.into(), optional: false, form }
}

fn choice<const N: usize>(id: &str, text: &str, options: [&str; N]) -> Question {
    let form = Form::Choice { options: options.map(str::to_owned).into() };
    Question { id: id.into(), text: text.into(), optional: false, form }
}
