//! Games that people play or watch, as the page draws them.

use rand::SeedableRng;
use serde::Serialize;

use super::controllers::Pilot;
use super::field::{Collision, Field};
use super::rules::{
    AGENT, CELLS, COLOURS, Fate, Gait, MOST_STEPS, PAR, Rules, SIDE, is_wall, neighbour,
};
use crate::games::rulesets::spec::{Controller, not_allowed};
use crate::math::bits;
use crate::reading::ParseError;
use crate::search::Random;

/// Cells count along the rows from the top left. Directions are up, right, down and left.
#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct ChaseScene {
    pub side: usize,
    pub walls: Vec<usize>,
    /// By colour: whether touching it kills, and what it scores.
    pub touches: [(bool, i32); COLOURS],
    /// The agent is there even when it has died.
    pub sprites: Vec<Sprite>,
    pub collisions: Vec<Collision>,
    pub open: Vec<usize>,
    pub steps_left: u32,
    pub score: i32,
    pub par: i32,
    pub alive: bool,
    pub over: bool,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Sprite {
    pub id: u8,
    pub colour: usize,
    pub cell: u8,
    /// Where that says something of its next step.
    pub heading: Option<usize>,
}

fn open_ways(field: &Field) -> impl Iterator<Item = usize> {
    (0..4).filter(|&direction| !field.is_over() && neighbour(field.agent(), direction).is_some())
}

pub fn scene(genes: &[i8], seed: u64, actions: &[u16]) -> Result<ChaseScene, ParseError> {
    let rules = &Rules::new(genes);
    let mut field = Field::new(rules, seed);
    for (index, &action) in actions.iter().enumerate() {
        let direction = open_ways(&field).find(|&direction| direction == usize::from(action));
        field.step(direction.ok_or_else(|| not_allowed(index))?);
    }
    let sprite = |id: u8| {
        let entity = field.entities[usize::from(id)];
        let is_aimless =
            matches!(rules.gaits.get(entity.colour), Some(Gait::Still | Gait::RandomShort));
        Sprite {
            id,
            colour: entity.colour,
            cell: entity.cell,
            heading: (!is_aimless).then_some(entity.heading),
        }
    };
    Ok(ChaseScene {
        side: SIDE,
        walls: (0..CELLS).filter(|&cell| is_wall(cell)).collect(),
        touches: std::array::from_fn(|colour| {
            (rules.fates[AGENT][colour] == Fate::Removal, rules.scores[AGENT][colour])
        }),
        sprites: bits(field.alive | 1).map(sprite).collect(),
        collisions: field.collisions.clone(),
        open: open_ways(&field).collect(),
        steps_left: MOST_STEPS - field.steps,
        score: field.score,
        par: PAR,
        alive: field.agent_lives(),
        over: field.is_over(),
    })
}

/// A controller's steps, from the game's start to its end.
pub fn demonstration(genes: &[i8], seed: u64, controller: Controller) -> Vec<u16> {
    let rules = Rules::new(genes);
    let (pilot, mut random) = (Pilot::new(controller, &rules, !seed), Random::seed_from_u64(!seed));
    let mut field = Field::new(&rules, seed);
    let step = || {
        let direction = (!field.is_over()).then(|| pilot.steer(&field, &mut random))?;
        field.step(direction);
        Some(direction as u16)
    };
    std::iter::from_fn(step).collect()
}
