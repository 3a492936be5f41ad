//! Nordengren's survey, with what he wished that it had had: practice, two more references, and no
//! fixed order.

use super::{Design, Method, Mission, Wave, Waves};
use crate::reading::ParseError;
use crate::study::Playable;
use crate::study::templates::{blank, choice, scale, step};
use crate::study::{Step, StepKind, Study};

#[derive(Clone, Copy)]
enum Origin {
    /// Nordengren prints neither of his two hand-made waves, so these have the same measures.
    Designed(&'static [(usize, usize, u8)]),
    Constrained,
    Unconstrained,
}
use Origin::{Constrained, Designed, Unconstrained};

/// A wave of the survey, with its target difficulty and intensity from 1 to 10.
type Entry = (Origin, f64, f64);

const REFERENCES: [Entry; 4] = [
    (Designed(&[(1, 3, 1), (2, 3, 1), (3, 3, 1), (4, 3, 1), (5, 3, 1)]), 1.0, 1.0),
    (Constrained, 10.0, 10.0),
    (Constrained, 2.0, 7.0),
    (Constrained, 7.0, 2.0),
];
const HAND_MADE: &[(usize, usize, u8)] =
    &[(1, 1, 2), (2, 4, 5), (3, 3, 3), (4, 3, 3), (5, 4, 4), (6, 1, 2), (6, 6, 1)];
/// Nordengren's waves 3 to 10.
const RATED: [Entry; 8] = [
    (Unconstrained, 5.4, 3.7),
    (Designed(HAND_MADE), 2.3, 3.3),
    (Unconstrained, 2.9, 1.8),
    (Constrained, 4.0, 3.7),
    (Unconstrained, 3.2, 5.4),
    (Constrained, 3.3, 6.8),
    (Constrained, 7.5, 7.8),
    (Unconstrained, 4.5, 2.8),
];
/// Nearly every wave has ended by then.
const MINIMUM_SECONDS: u32 = 60;

pub fn survey(seed: u64) -> Result<Study, ParseError> {
    let mut study = blank(&Waves);
    "How hard is each wave?".clone_into(&mut study.title);
    study.minimum_seconds = MINIMUM_SECONDS;
    let experience = "Have you played shooting games on a phone?";
    let questions = vec![choice("experience", experience, ["Yes", "No"])];
    study.steps.push(Step { questions, ..step("about-you", StepKind::Questions, "", &[]) });

    let practice = add(&mut study, "practice", (Constrained, 1.5, 2.5), seed);
    let advice = "Practise on this wave until you are at ease with aiming.";
    study.steps.push(step("practice", StepKind::Warmup, advice, &practice));
    for (entry @ (_, difficulty, intensity), number) in REFERENCES.into_iter().zip(1..) {
        let id = format!("reference-{number}");
        let text = format!(
            "This wave is a yardstick: its difficulty is {difficulty} and its intensity {intensity}, out of 10. \
             Difficulty is how hard it is to hold the fort, and intensity how hectic that feels."
        );
        let items = add(&mut study, &id, entry, seed);
        study.steps.push(step(&id, StepKind::Warmup, &text, &items));
    }

    let questions = vec![
        scale("difficulty", "How difficult was it?", 10, ["Easy", "Hard"]),
        scale("intensity", "How intense was it?", 10, ["Calm", "Hectic"]),
        choice("author", "Who made it?", ["A human", "A computer"]),
    ];
    for (entry, number) in RATED.into_iter().zip(3..) {
        let id = format!("wave-{number}");
        let items = add(&mut study, &id, entry, seed);
        let rating = step(&id, StepKind::Rating, "Play this wave to its end, and rate it.", &items);
        let (questions, block) = (questions.clone(), "waves".into());
        study.steps.push(Step { questions, block, comments: false, ..rating });
    }
    study.checked()
}

/// Adds an entry's wave to the study, and returns the items of a step that plays it.
fn add(study: &mut Study, id: &str, entry: Entry, seed: u64) -> [String; 1] {
    let (origin, difficulty, intensity) = entry;
    let seed = seed.wrapping_add(study.items.len() as u64);
    let design = Design::new(&[difficulty / 10.0], &[intensity / 10.0], seed);
    let evolved = |constrained, algorithm| {
        Mission::evolved(id, Design { constrained, algorithm, ..design }, 1)
    };
    let designed = |groups| Mission { name: id.into(), ..Mission::plain(vec![Wave::of(groups)]) };
    let (group, mission) = match origin {
        Designed(groups) => ("designed", designed(groups)),
        Constrained => ("constrained", evolved(true, Method::Grouped)),
        // Grouped waves look tidy even without constraints, which would blur the two groups.
        Unconstrained => ("unconstrained", evolved(false, Method::Published)),
    };
    let id = study.add(id, group, &Playable::from(&mission));
    let targets = [("difficulty".to_owned(), difficulty), ("intensity".to_owned(), intensity)];
    study.items.last_mut().expect("it was just added").targets = targets.into();
    [id]
}

#[cfg(feature = "web-study")]
#[wasm_bindgen::prelude::wasm_bindgen(js_name = surveyTemplate)]
pub fn survey_template(seed: u32) -> crate::web::JsResult<tsify::Ts<Study>> {
    crate::web::json::to_js(&survey(seed.into())?)
}
