//! Halim and Baig's surveys of the games that they print.

use super::{Genre, Ruleset};
use crate::reading::ParseError;
use crate::study::Playable;
use crate::study::templates::{LIKING, blank, choice, step};
use crate::study::{Step, StepKind, Study};

const MINIMUM_SECONDS: u32 = 60;

pub fn liking_survey(genre: Genre) -> Result<Study, ParseError> {
    let mut study = blank(&genre);
    "Which of these games do you like?".clone_into(&mut study.title);
    study.minimum_seconds = MINIMUM_SECONDS;
    let mut games = Ruleset::printed(genre);
    let control = games.pop().expect("the random control comes last");
    let control = study.add(&control.name, "random", &Playable::from(&control));
    // The predator/prey games were played on two days, one for each controller.
    let (days, rounds): (&[&str], _) =
        if genre == Genre::Board { (&["evolved"], 3) } else { (&["rules", "neural"], 2) };
    for (group, games) in days.iter().zip(games.chunks(games.len() / days.len())) {
        let mut items: Vec<String> =
            games.iter().map(|game| study.add(&game.name, group, &game.into())).collect();
        items.push(control.clone());
        for round in 1..=rounds {
            let text = "Read each game's rules, play it, and say how you liked that play. The same games come again under other letters.";
            let questions = vec![choice(LIKING.0, "How did you like it?", LIKING.1)];
            let rating = step(&format!("{group}-{round}"), StepKind::Rating, text, &items);
            study.steps.push(Step { questions, comments: false, ..rating });
        }
    }
    study.checked()
}

#[cfg(feature = "web-study")]
#[wasm_bindgen::prelude::wasm_bindgen(js_name = likingTemplate)]
pub fn liking_template(
    #[wasm_bindgen(unchecked_param_type = r#""board" | "chase""#)] genre: &wasm_bindgen::JsValue,
) -> crate::web::JsResult<tsify::Ts<Study>> {
    use crate::web::json::{from_value, to_js};
    to_js(&liking_survey(from_value(genre)?)?)
}
