//! Builds the play-test study of Skjærseth and Vinje (2020) from a run's characters.

use serde::Deserialize;

use super::Sol;
use super::character::{Character, designed};
use super::evolve::most_diverse;
use crate::game::Content;
use crate::reading::{ParseError, bail, ensure};
use crate::share::Link;
use crate::study::templates::{blank, pair_text, ranking_text, scale, step};
use crate::study::{Form, Question, Step, StepKind, Study};
use crate::study::{OpponentSetting, Playable};

/// The feasibilities, in fifths, of the characters that the feasible ones are paired with.
const GRADES: [u32; 4] = [1, 2, 3, 4];
const FEASIBLE: u32 = 5;
const RANKED: usize = 6;

/// A character from a run, with the share of the criteria that it met.
#[derive(Deserialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct GradedCharacter {
    pub playable: Playable,
    pub feasibility: f64,
}

impl GradedCharacter {
    fn grade(&self) -> u32 {
        (self.feasibility * f64::from(FEASIBLE)).round() as u32
    }
}

/// Skjærseth and Vinje's protocol, with an "equally good" answer and counterbalanced orders.
/// `pool` holds a run's last feasible characters, and infeasible ones from any generation.
pub fn published(pool: &[GradedCharacter]) -> Result<Study, ParseError> {
    let (diverse, paired) = pick_feasible(pool)?;
    let [frank, schmathias, brail, magnet] = designed().each_ref().map(Playable::from);
    let mut study = blank(&Sol);
    let opening = step("about-you", StepKind::Questions, "", &[]);
    study.steps.push(Step { questions: about_you(), ..opening });

    let warm_up_items = designed().each_ref().map(|c| study.add(&c.name, "designed", &c.into()));
    let advice = "Warm up with each of these. Try all three abilities.";
    study.steps.push(step("warm-up", StepKind::Warmup, advice, &warm_up_items));

    for (grade, feasible) in GRADES.into_iter().zip(paired) {
        let share = f64::from(grade) / f64::from(FEASIBLE);
        let Some(entry) = pool.iter().rfind(|each| each.grade() == grade) else {
            bail!(
                "",
                "the run had no character of feasibility {share}; evolve from random characters"
            );
        };
        let pair = [
            study.add(&format!("feasible-{grade}"), "feasible", &feasible),
            study.add(&format!("infeasible-{share}"), "infeasible", &entry.playable),
        ];
        for (name, against) in [("frank", &frank), ("schmathias", &schmathias)] {
            study.steps.push(Step {
                block: "pairs".into(),
                setting: OpponentSetting::default_for(&Sol)
                    .map(|default| OpponentSetting { against: against.clone(), ..default }),
                ..step(&format!("pair-{grade}-{name}"), StepKind::Pair, &pair_text(&Sol), &pair)
            });
        }
    }

    for (batch, two) in diverse.chunks(2).enumerate() {
        let items = [
            study.add(&format!("generated-{}", 2 * batch + 1), "generated", &two[0]),
            study.add(&format!("generated-{}", 2 * batch + 2), "generated", &two[1]),
            brail.name().into(),
            magnet.name().into(),
        ];
        let ranking =
            step(&format!("batch-{}", batch + 1), StepKind::Ranking, &ranking_text(&Sol), &items);
        study.steps.push(Step { block: "rankings".into(), ..ranking });
    }
    study.checked()
}

/// Picks six feasible characters to rank and four to pair. They overlap only if they must.
fn pick_feasible(pool: &[GradedCharacter]) -> Result<(Vec<Playable>, Vec<Playable>), ParseError> {
    let mut feasible: Vec<Character> = Vec::new();
    for entry in pool.iter().filter(|entry| entry.grade() == FEASIBLE) {
        let character = Character::from_link(entry.playable.code())?;
        if feasible.iter().all(|other| other.identity() != character.identity()) {
            feasible.push(character);
        }
    }
    let found = feasible.len();
    ensure!(
        found >= RANKED,
        "",
        "the run ended with {found} feasible characters, and the protocol needs {RANKED}"
    );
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

#[cfg(feature = "web-study")]
mod web {
    use tsify::Ts;
    use wasm_bindgen::prelude::*;

    use super::*;
    use crate::web::JsResult;
    use crate::web::json::{from_value, to_js};

    #[wasm_bindgen(js_name = publishedTemplate)]
    pub fn published_template(
        #[wasm_bindgen(unchecked_param_type = "GradedCharacter[]")] pool: &JsValue,
    ) -> JsResult<Ts<Study>> {
        to_js(&published(&from_value::<Vec<GradedCharacter>>(pool)?)?)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use rand::SeedableRng;

    use super::*;
    use crate::games::sol::evolve::random_character;
    use crate::search::Random;

    #[test]
    fn the_published_template_follows_the_protocol_and_is_counterbalanced() {
        let mut random = Random::seed_from_u64(1);
        let characters: Vec<_> = (0..16).map(|_| random_character(&mut random)).collect();
        let grades = [1.0; 12].into_iter().chain([0.2, 0.4, 0.6, 0.8]);
        let entry =
            |(c, feasibility): (&Character, _)| GradedCharacter { playable: c.into(), feasibility };
        let pool: Vec<_> = characters.iter().zip(grades).map(entry).collect();
        let study = published(&pool).unwrap();
        assert_eq!(Study::from_file(study.to_file().as_bytes()).as_ref(), Ok(&study));
        let group = |name: &str| -> Vec<Character> {
            let items = study.items.iter().filter(|item| item.group == name);
            items.map(|item| Character::from_link(item.content.code()).unwrap()).collect()
        };
        let diverse: Vec<_> =
            most_diverse(&characters[..12], 6).into_iter().map(|i| characters[i].clone()).collect();
        assert_eq!(group("generated"), diverse);
        assert_eq!(group("infeasible"), characters[12..]);
        let is_spare = |c: &Character| characters[..12].contains(c) && !diverse.contains(c);
        assert!(group("feasible").iter().all(is_spare));

        let script = study.script();
        let (mut turn_counts, mut position_counts) = (HashMap::new(), HashMap::new());
        for turns in (0..script.orders()).map(|order| script.arrange(order)) {
            assert!(script.fits(&turns));
            for (number, turn) in turns.into_iter().enumerate() {
                *turn_counts.entry((turn.step, number)).or_insert(0) += 1;
                for at in turn.playables.into_iter().enumerate() {
                    *position_counts.entry((turn.step, (number, at))).or_insert(0) += 1;
                }
            }
        }
        let block = |step: usize| match study.steps[step].kind {
            StepKind::Pair => 8,
            StepKind::Ranking => 3,
            _ => 1,
        };
        assert_eq!(script.orders(), 48);
        assert!(turn_counts.iter().all(|(&(step, _), &count)| count == 48 / block(step)));
        for ((step, _), count) in position_counts {
            assert_eq!(count, 48 / block(step) / study.steps[step].items.len());
        }

        assert!(published(&pool[7..]).unwrap_err().problem.contains("5 feasible"));
        assert!(published(&pool[..15]).unwrap_err().problem.contains("0.8"));
    }
}
