//! Nordengren's survey, with what he wished that it had had: practice, two more references, and no
//! fixed order.

use super::Waves;
use super::design::{Curve, Design, Method};
use super::mission::Mission;
use super::wave::Wave;
use crate::reading::ParseError;
use crate::study::definition::{Step, StepKind, Study};
use crate::study::playable::Playable;
use crate::study::templates::{blank, choice, scale, step};

#[derive(Clone, Copy)]
enum Origin {
    /// The thesis prints neither of its two, so these are stand-ins with the same measures.
    Designed(&'static [(usize, usize, u8)]),
    Constrained,
    Unconstrained,
}
use Origin::{Constrained, Designed, Unconstrained};

/// With the target difficulty and intensity, from 1 to 10.
type Entry = (Origin, f64, f64);

const REFERENCES: [Entry; 4] = [
    (Designed(&[(1, 3, 1), (2, 3, 1), (3, 3, 1), (4, 3, 1), (5, 3, 1)]), 1.0, 1.0),
    (Constrained, 10.0, 10.0),
    (Constrained, 2.0, 7.0),
    (Constrained, 7.0, 2.0),
];
/// The thesis's waves 3 to 10.
const RATED: [Entry; 8] = [
    (Unconstrained, 5.4, 3.7),
    (
        Designed(&[(1, 1, 2), (2, 4, 5), (3, 3, 3), (4, 3, 3), (5, 4, 4), (6, 1, 2), (6, 6, 1)]),
        2.3,
        3.3,
    ),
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
    let experience =
        choice("experience", "Have you played shooting games on a phone?", ["Yes", "No"]);
    study.steps.push(Step {
        questions: vec![experience],
        ..step("about-you", StepKind::Questions, "", &[])
    });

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
        study.steps.push(Step {
            questions: questions.clone(),
            block: "waves".into(),
            comments: false,
            ..rating
        });
    }
    study.finished()
}

fn add(
    study: &mut Study,
    id: &str,
    (origin, difficulty, intensity): Entry,
    seed: u64,
) -> [String; 1] {
    let evolved = |constrained| {
        let [difficulty, intensity] =
            [difficulty, intensity].map(|tenths| Curve::through(&[tenths / 10.0]));
        let seed = seed.wrapping_add(study.items.len() as u64);
        // The default's waves look tidy even without constraints, which would blur the two groups.
        let algorithm = if constrained { Method::Grouped } else { Method::Published };
        Mission::evolved(
            id,
            Design { constrained, algorithm, ..Design::new(difficulty, intensity, seed) },
            1,
        )
    };
    let (group, mission) = match origin {
        Designed(groups) => {
            ("designed", Mission { name: id.into(), ..Mission::plain(vec![Wave::of(groups)]) })
        }
        Constrained => ("constrained", evolved(true)),
        Unconstrained => ("unconstrained", evolved(false)),
    };
    let id = study.add(id, group, &Playable::from(&mission));
    let targets = [("difficulty".to_owned(), difficulty), ("intensity".to_owned(), intensity)];
    study.items.last_mut().expect("it was just added").targets = targets.into();
    [id]
}

#[cfg(feature = "web-study")]
mod web {
    use tsify::Ts;
    use wasm_bindgen::prelude::*;

    use super::*;
    use crate::web::JsResult;
    use crate::web::json::to_js;

    #[wasm_bindgen(js_name = surveyTemplate)]
    pub fn survey_template(seed: u32) -> JsResult<Ts<Study>> {
        to_js(&survey(seed.into())?)
    }
}
