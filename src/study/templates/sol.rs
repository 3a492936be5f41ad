//! Skjærseth and Vinje's study.

use serde::Deserialize;

use super::{blank, pair_text, ranking_text, scale, step};
use crate::games::sol::character::{Character, designed};
use crate::games::sol::evolve::most_diverse;
use crate::reading::Fault;
use crate::share::Shared;
use crate::study::definition::{Form, Question, Step, StepKind, Study};
use crate::study::playable::{Game, Playable, Setting};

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
    let mut study = blank(Game::Sol);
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
                ..step(
                    &format!("pair-{grade}-{name}"),
                    StepKind::Pair,
                    &pair_text(Game::Sol),
                    &pair,
                )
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
        let ranking = step(
            &format!("batch-{}", batch + 1),
            StepKind::Ranking,
            &ranking_text(Game::Sol),
            &items,
        );
        study.steps.push(Step { block: "rankings".into(), ..ranking });
    }
    study.finished()
}

/// The six to rank, and four to pair, who are others as far as there are others.
fn pick_feasible(specimens: &[Specimen]) -> Result<(Vec<Playable>, Vec<Playable>), Fault> {
    let mut feasible: Vec<Character> = Vec::new();
    for specimen in specimens.iter().filter(|specimen| specimen.grade() == FEASIBLE) {
        let character = Shared::open(specimen.playable.code())?.into_character()?;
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

fn about_you() -> Vec<Question> {
    let name =
        Question { id: "name".into(), text: "Your name".into(), optional: true, form: Form::Text };
    vec![
        name,
        scale("experience", "How much have you played fighting games?", 3, ["Not at all", "A lot"]),
    ]
}
