//! The editor's readings of a character's balance, with its advice.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::game::{Job, KeepGoing};
use crate::games::sol::balanced::{
    Assessment, Assessor, BalancedSettings, Finding, Rebalance, Statistics, Suggester, findings,
};
use crate::games::sol::character::Character;
use crate::games::sol::measure::Engine;
use crate::games::sol::web::characters::{Card, parse};
use crate::web::JsResult;
use crate::web::direct::to_value;
use crate::web::job::JobHandle;

/// The seed is fixed, so that the same character shows the same figures.
const SEED: u64 = 1;
const ROUGH_MATCHES: u32 = 48;

/// What is known of a character's balance so far.
#[derive(Clone, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Review {
    balance: Assessment,
    /// Whether it rests on few matches. Then it has no findings yet.
    is_rough: bool,
    findings: Vec<Finding>,
    /// A change that helps, in words, and the character with that change.
    suggestion: Option<(String, Card)>,
}

enum Phase {
    Rough(Assessor),
    Full(Assessor),
    Suggesting(Box<Suggester>, Box<Review>),
}

/// The job that assesses a character roughly, then fully, and then looks for a change that helps.
struct Reviewer {
    character: Character,
    settings: BalancedSettings,
    phase: Phase,
    /// The review that the page has yet to get.
    news: Option<Review>,
}

fn assessor(character: &Character, settings: &BalancedSettings, matches: u32) -> Assessor {
    Assessor::new(std::slice::from_ref(character), settings, matches, SEED, Engine::fastest())
}

impl Job for Reviewer {
    type Output = ();

    fn advance(&mut self, keep_going: KeepGoing) -> Option<()> {
        let Self { character, settings, phase, news } = self;
        let review = |statistics: &Statistics, is_rough| Review {
            balance: Assessment::of(character, statistics, settings),
            is_rough,
            findings: if is_rough { Vec::new() } else { findings(character, statistics, settings) },
            suggestion: None,
        };
        match phase {
            Phase::Rough(job) => {
                *news = Some(review(&job.advance(keep_going)?.pop()?, true));
                *phase = Phase::Full(assessor(character, settings, Assessor::MATCHES));
            }
            Phase::Full(job) => {
                let (statistics, engine) = (job.advance(keep_going)?.pop()?, Engine::fastest());
                let job = Suggester::new(character, &statistics, settings.clone(), SEED, engine);
                let full = news.insert(review(&statistics, false));
                *phase = Phase::Suggesting(Box::new(job), Box::new(full.clone()));
            }
            Phase::Suggesting(job, full) => {
                let found = job.advance(keep_going)?;
                let suggestion = found.map(|each| (each.text, Card::from(&each.character)));
                *news = Some(Review { suggestion, ..*full.clone() });
                return Some(());
            }
        }
        None
    }

    fn done(&self) -> f64 {
        match &self.phase {
            Phase::Rough(job) => 0.1 * job.done(),
            Phase::Full(job) => 0.1 + 0.5 * job.done(),
            Phase::Suggesting(job, _) => 0.6 + 0.4 * job.done(),
        }
    }
}

/// An update has a review only when there is a new one.
#[wasm_bindgen(js_name = startReview, unchecked_return_type = "Job<Review | undefined>")]
pub fn start_review(code: &str) -> JsResult<JobHandle> {
    let mut character = parse(code)?;
    // Its findings then call each ability what its card does.
    character.rename_repeats();
    let settings = BalancedSettings::suiting(&character);
    let phase = Phase::Rough(assessor(&character, &settings, ROUGH_MATCHES));
    let job = Reviewer { character, settings, phase, news: None };
    Ok(JobHandle::new(job, |job, _| to_value(&job.news.take())))
}

/// The job ends with no card if it finds no balanced character.
#[wasm_bindgen(js_name = startRebalance, unchecked_return_type = "Job<Card | undefined>")]
pub fn start_rebalance(code: &str, locked: Vec<String>, seed: u32) -> JsResult<JobHandle> {
    let character = parse(code)?;
    let settings = BalancedSettings::suiting(&character);
    let job = Rebalance::new(character, locked, settings, seed.into(), Engine::fastest());
    Ok(JobHandle::new(job, |_, result| to_value(&result.flatten().as_ref().map(Card::from))))
}
