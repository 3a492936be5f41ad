//! Studies to start from.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::definition::{Completion, Form, Item, Question, Step, StepKind, Study};
use super::file::{USUAL_MINIMUM_SECONDS, VERSION};
use super::playable::{Playable, Setting};
use super::rankings::folded;
use crate::games::sol::character::{Character, designed};
use crate::games::sol::evolve::most_diverse;
use crate::reading::Fault;

const CONSENT: &str = "You will play short matches of a fighting game, and say which fighters you enjoyed.

We store your answers, a replay of each match, your kind of input device and your frame rate, and the id that a recruiting site gave you, if any. We store no IP address.

Taking part is voluntary. You can withdraw at any time, which deletes your data.";

/// The feasibilities, in fifths, of the characters that the feasible ones are paired with.
const GRADES: [u32; 4] = [1, 2, 3, 4];
const FEASIBLE: u32 = 5;
const RANKED: usize = 6;

/// A character from a run.
#[derive(Deserialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Specimen {
    pub playable: Playable,
    pub feasibility: f64,
}

impl Specimen {
    fn grade(&self) -> u32 {
        (self.feasibility * f64::from(FEASIBLE)).round() as u32
    }
}

/// Skjærseth and Vinje's protocol, with an "equally good" answer and counterbalanced orders.
/// `specimens` are a run's last feasible characters, and infeasible ones from any generation.
pub fn published(specimens: &[Specimen]) -> Result<Study, Fault> {
    let (diverse, paired) = pick_feasible(specimens)?;
    let [frank, schmathias, brail, magnet] = designed().each_ref().map(Playable::from);
    let mut study = blank("Which fighter is more fun?");
    study
        .steps
        .push(Step { questions: about_you(), ..step("about-you", StepKind::Questions, "", &[]) });

    let trainers = designed().each_ref().map(|c| study.add(&c.name, "designed", &c.into()));
    let advice = "Warm up with each of these. Try all three abilities.";
    study.steps.push(step("warm-up", StepKind::Warmup, advice, &trainers));

    for (grade, feasible) in GRADES.into_iter().zip(paired) {
        let share = f64::from(grade) / f64::from(FEASIBLE);
        let specimen = specimens.iter().rfind(|specimen| specimen.grade() == grade).ok_or_else(|| {
            Fault::new("", format!("the run had no character of feasibility {share}; evolve from random characters"))
        })?;
        let pair = [
            study.add(&format!("feasible-{grade}"), "feasible", &feasible),
            study.add(&format!("infeasible-{share}"), "infeasible", &specimen.playable),
        ];
        for (name, against) in [("frank", &frank), ("schmathias", &schmathias)] {
            study.steps.push(Step {
                block: "pairs".into(),
                setting: Some(Setting { against: against.clone(), ..Setting::default() }),
                ..step(&format!("pair-{grade}-{name}"), StepKind::Pair, PAIR_TEXT, &pair)
            });
        }
    }

    for (batch, two) in diverse.chunks(2).enumerate() {
        let items = [
            study.add(&format!("generated-{}", 2 * batch + 1), "generated", &two[0]),
            study.add(&format!("generated-{}", 2 * batch + 2), "generated", &two[1]),
            brail.name(),
            magnet.name(),
        ];
        let ranking =
            step(&format!("batch-{}", batch + 1), StepKind::Ranking, RANKING_TEXT, &items);
        study.steps.push(Step { block: "rankings".into(), ..ranking });
    }
    Ok(study)
}

/// The six to rank, and four to pair, who are others as far as there are others.
fn pick_feasible(specimens: &[Specimen]) -> Result<(Vec<Playable>, Vec<Playable>), Fault> {
    let mut feasible: Vec<Character> = Vec::new();
    for character in
        specimens.iter().filter(|s| s.grade() == FEASIBLE).map(|s| s.playable.character())
    {
        if feasible.iter().all(|other| other.fingerprint() != character.fingerprint()) {
            feasible.push(character);
        }
    }
    if feasible.len() < RANKED {
        let found = feasible.len();
        let problem = format!(
            "the run ended with {found} feasible characters, and the protocol needs {RANKED}"
        );
        return Err(Fault::new("", problem));
    }
    let diverse = most_diverse(&feasible, RANKED);
    let others = (0..feasible.len()).filter(|index| !diverse.contains(index));
    let playable = |index: usize| Playable::from(&feasible[index]);
    let paired = others.chain(diverse.iter().copied()).take(GRADES.len()).map(playable).collect();
    Ok((diverse.iter().copied().map(playable).collect(), paired))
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

const PAIR_TEXT: &str = "Play both, and try all three abilities. Which did you enjoy more?";
const RANKING_TEXT: &str =
    "Play each, and try all three abilities. Then order them by how much you enjoyed them.";

/// A short study of `playables`, which are in their groups.
pub fn simple(plan: Plan, playables: &[(Playable, String)]) -> Result<Study, Fault> {
    let mut study = blank("Which fighter is more fun?");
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
                Step { block: "pairs".into(), ..step(&id, StepKind::Pair, PAIR_TEXT, &pair) }
            }));
        }
        Plan::Ranking => study.steps.push(step("ranking", StepKind::Ranking, RANKING_TEXT, &ids)),
        Plan::Ratings => {
            "How much fun is each fighter?".clone_into(&mut study.title);
            let questions = vec![scale("fun", "How much fun was it?", 7, ["None", "A great deal"])];
            let text = "Play each, try all three abilities, and rate it.";
            study.steps.push(Step { questions, ..step("ratings", StepKind::Rating, text, &ids) });
        }
    }
    Study::from_file(study.to_file().as_bytes())
}

impl Study {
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

fn blank(title: &str) -> Study {
    Study {
        version: VERSION,
        title: title.to_owned(),
        consent: CONSENT.to_owned(),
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
        setting: (!items.is_empty()).then(Setting::default),
        ties: kind.is_ranked(),
        comments: !items.is_empty() && kind != StepKind::Warmup,
    }
}

fn about_you() -> Vec<Question> {
    let name =
        Question { id: "name".into(), text: "Your name".into(), optional: true, form: Form::Text };
    vec![
        name,
        scale("experience", "How much have you played fighting games?", 3, ["Not at all", "A lot"]),
    ]
}

fn scale(id: &str, text: &str, most: u32, [low, high]: [&str; 2]) -> Question {
    let form = Form::Scale { least: 1, most, low: low.into(), high: high.into() };
    Question { id: id.into(), text: text.into(), optional: false, form }
}
