//! A run of fights as the page shows and plays it. The page holds it as its link's code.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::Card;
use crate::games::sol::character::{Character, Kind};
use crate::games::sol::gauntlet::{
    self, Gauntlet, LIVES, Offer, Phase, ROUNDS, Round, Score, prepare,
};
use crate::games::sol::measure::Engine;
use crate::games::sol::mutation::{Mutation, Wording};
use crate::games::sol::web::stages::StageCard;
use crate::share::{Link, seal, unseal};
use crate::web::direct::{to_js, to_value};
use crate::web::job::JobHandle;
use crate::web::{JsResult, fresh_seed};

/// How a run stands, which is all that a list of runs shows.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GauntletCard {
    code: String,
    /// The code for its link and for the hall.
    public_code: String,
    /// The same for as long as it is the same run.
    id: String,
    phase: Phase,
    day: Option<u32>,
    rounds: usize,
    lives: usize,
    score: Score,
    /// Whether each fight was won.
    fights: Vec<bool>,
    gave_up: bool,
    rival: Option<Score>,
    beats_rival: bool,
    fighter: Card,
}

/// What a run's present step shows.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GauntletStep {
    run: GauntletCard,
    /// The fighters to pick from, or the mutations.
    options: Vec<Descendant>,
    next_foe: Option<NextFoe>,
    /// The code of the fight that is on, as a replay with no tick.
    fight: Option<String>,
    /// It names the work for [`start_preparation`], while there is any.
    work: Option<String>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct NextFoe {
    card: Card,
    stage: StageCard,
    /// It completes "bred to punish …".
    bred_to_punish: Option<&'static str>,
}

/// A fighter, with the mutation that made it.
#[derive(Serialize, Tsify)]
pub struct Descendant {
    card: Card,
    mutation: Option<Wording>,
    /// The slot that changed.
    slot: Option<usize>,
    /// By slot, how hard one hit is against the parent's. A guard or a stolen move has no figure.
    force: [Option<f32>; 3],
    /// The foe whose move it took.
    donor: Option<Card>,
}

/// A generation of a champion's family.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Generation {
    chosen: Descendant,
    passed_over: Vec<Descendant>,
}

#[derive(Serialize, Tsify)]
pub struct FamilyTree(Vec<Generation>);

/// A mutation may change which move reaches farthest, but in a run no move changes its button.
fn card_in(run: &Gauntlet, fighter: &Character) -> Card {
    let mut card = Card::from(fighter);
    if let Some(starter) = run.starter {
        card.buttons = run.starters()[usize::from(starter)].slots_by_button();
    }
    card
}

/// The fighters on offer before a round. Before the first, they are the starters.
fn options(run: &Gauntlet, round: usize, parent: &Character) -> Vec<Descendant> {
    let starter = |it| Descendant {
        card: Card::from(it),
        mutation: None,
        slot: None,
        force: [None; 3],
        donor: None,
    };
    let child = |Offer { mutation, wording, child, .. }| Descendant {
        card: card_in(run, &child),
        mutation: Some(wording),
        slot: mutation.slot(),
        force: [0, 1, 2].map(|slot| {
            let (old, new) = (&parent.abilities[slot], &child.abilities[slot]);
            let is_stolen =
                matches!(mutation, Mutation::Steal { .. }) && mutation.slot() == Some(slot);
            (!is_stolen && old.kind != Kind::Guard)
                .then(|| new.typical_knockback() / old.typical_knockback())
        }),
        donor: matches!(mutation, Mutation::Steal { .. })
            .then(|| (&run.foe_character(round - 1)).into()),
    };
    if round == 0 {
        run.starters().map(starter).into()
    } else {
        run.offers(round, parent).map(child).into()
    }
}

impl From<&Gauntlet> for GauntletCard {
    fn from(run: &Gauntlet) -> Self {
        Self {
            code: run.code(),
            public_code: run.public_code(),
            id: run.salt.to_string(),
            phase: run.phase(),
            day: run.day,
            rounds: ROUNDS,
            lives: LIVES,
            score: run.score(),
            fights: run.fights.iter().map(|fight| fight.won).collect(),
            gave_up: run.gave_up,
            rival: run.rival,
            beats_rival: run.rival.is_some_and(|rival| run.score().beats(rival)),
            fighter: card_in(run, &run.fighter()),
        }
    }
}

#[wasm_bindgen(js_name = gauntletCard)]
pub fn gauntlet_card(code: &str) -> JsResult<Ts<GauntletCard>> {
    to_js(&(&Gauntlet::from_link(code)?).into())
}

#[wasm_bindgen(js_name = gauntletStep)]
pub fn gauntlet_step(code: &str) -> JsResult<Ts<GauntletStep>> {
    let run = Gauntlet::from_link(code)?;
    let (phase, round) = (run.phase(), run.wins());
    let is_choosing = matches!(phase, Phase::Pick | Phase::Mutate);
    let next_foe = matches!(phase, Phase::Fight | Phase::Mutate).then(|| NextFoe {
        card: (&run.foe_character(round)).into(),
        stage: gauntlet::stage(run.seed, round).into(),
        bred_to_punish: run.foe(round).habit.map(|habit| habit.words()),
    });
    to_js(&GauntletStep {
        options: if is_choosing { options(&run, round, &run.fighter()) } else { Vec::new() },
        next_foe,
        fight: (phase == Phase::Fight).then(|| run.fight().code()),
        work: run.to_prepare().map(|(round, extent)| format!("{} {round} {extent:?}", run.salt)),
        run: (&run).into(),
    })
}

#[wasm_bindgen(js_name = familyTree)]
pub fn family_tree(code: &str) -> JsResult<Ts<FamilyTree>> {
    let run = Gauntlet::from_link(code)?;
    let lineage = run.lineage();
    let generation = |(round, &choice): (usize, &u8)| {
        let mut passed_over = options(&run, round, &lineage[round.saturating_sub(1)]);
        Generation { chosen: passed_over.remove(choice.into()), passed_over }
    };
    to_js(&FamilyTree(run.starter.iter().chain(&run.choices).enumerate().map(generation).collect()))
}

fn fresh_number() -> JsResult<u64> {
    Ok(u64::from(fresh_seed()?) << 32 | u64::from(fresh_seed()?))
}

/// With a day, it is that day's run.
#[wasm_bindgen(js_name = newGauntlet)]
pub fn new_gauntlet(day: Option<u32>) -> JsResult<String> {
    let (seed, salt) = (fresh_seed()?.into(), fresh_number()?);
    Ok(day.map_or_else(|| Gauntlet::new(seed, salt), |day| Gauntlet::daily(day, salt)).code())
}

#[wasm_bindgen(js_name = acceptGauntlet)]
pub fn accept_gauntlet(challenge: &str) -> JsResult<String> {
    Ok(Gauntlet::from_link(challenge)?.challenged(fresh_number()?).code())
}

fn changed(code: &str, change: impl FnOnce(&mut Gauntlet) -> JsResult<()>) -> JsResult<String> {
    let mut run = Gauntlet::from_link(code)?;
    change(&mut run).map(|()| run.code())
}

#[wasm_bindgen(js_name = withChoice)]
pub fn with_choice(code: &str, index: u8) -> JsResult<String> {
    changed(code, |run| Ok(run.choose(index)?))
}

#[wasm_bindgen(js_name = withFight)]
pub fn with_fight(code: &str, replay: &str) -> JsResult<String> {
    changed(code, |run| Ok(run.record(&Link::from_link(replay)?)?))
}

#[wasm_bindgen(js_name = givenUp)]
pub fn given_up(code: &str) -> JsResult<String> {
    changed(code, |run| {
        run.give_up();
        Ok(())
    })
}

/// Takes what [`start_preparation`] ended with.
#[wasm_bindgen(js_name = withRound)]
pub fn with_round(code: &str, prepared: &str) -> JsResult<String> {
    let (number, round): (usize, Round) = postcard::from_bytes(&unseal(prepared)?)?;
    changed(code, |run| {
        run.add_round(number, round);
        Ok(())
    })
}

/// It keeps to one thread, and leaves the others to the fight.
#[wasm_bindgen(js_name = startPreparation, unchecked_return_type = "Job<string | undefined>")]
pub fn start_preparation(code: &str) -> JsResult<JobHandle> {
    let run = Gauntlet::from_link(code)?;
    let work = run.to_prepare().ok_or_else(|| JsError::new("there is nothing to prepare"))?;
    let job = prepare(&run, work, Engine::single())?;
    Ok(JobHandle::new(job, move |_, round| {
        let bytes = round.map(|round| postcard::to_allocvec(&(work.0, round))).transpose()?;
        to_value(&bytes.map(|bytes| seal(&bytes)))
    }))
}
