//! A predator/prey game in play: the scene after some steps, and a controller's demonstration.

use rand::SeedableRng;
use serde::Serialize;

use super::controllers::Policy;
use super::rules::{AGENT, CELLS, COLOURS, MAX_STEPS, Movement, PAR, Rules, SIDE, is_wall};
use super::world::{Collision, Entity, World};
use crate::games::rulesets::spec::{Controller, not_allowed};
use crate::math::bits;
use crate::reading::ParseError;
use crate::search::Random;

/// What the page draws of one step. Cells count along the rows from the top left, and directions
/// are up, right, down and left.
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

/// An entity as the page draws it.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Sprite {
    pub id: u8,
    pub colour: usize,
    pub cell: u8,
    /// This is absent where it would say nothing about the next step.
    pub heading: Option<usize>,
}

fn open_ways(world: &World) -> impl Iterator<Item = usize> {
    world.open_directions().filter(|_| !world.is_over())
}

pub fn scene(genes: &[i8], seed: u64, actions: &[u16]) -> Result<ChaseScene, ParseError> {
    let rules = &Rules::new(genes);
    let mut world = World::new(rules, seed);
    for (index, &action) in actions.iter().enumerate() {
        let direction = open_ways(&world).find(|&direction| direction == usize::from(action));
        world.step(direction.ok_or_else(|| not_allowed(index))?);
    }
    let sprite = |id: u8| {
        let Entity { colour, cell, heading, .. } = world.entities[usize::from(id)];
        let is_aimless =
            matches!(rules.movements.get(colour), Some(Movement::Still | Movement::RandomShort));
        Sprite { id, colour, cell, heading: (!is_aimless).then_some(heading) }
    };
    let touch = |colour: usize| (rules.kills(colour), rules.scores[AGENT][colour]);
    Ok(ChaseScene {
        side: SIDE,
        walls: (0..CELLS).filter(|&cell| is_wall(cell)).collect(),
        touches: std::array::from_fn(touch),
        sprites: bits(world.alive | 1).map(sprite).collect(),
        collisions: world.collisions.clone(),
        open: open_ways(&world).collect(),
        steps_left: MAX_STEPS - world.steps,
        score: world.score,
        par: PAR,
        alive: world.agent_lives(),
        over: world.is_over(),
    })
}

/// A controller's steps, from the game's start to its end.
pub fn demonstration(genes: &[i8], seed: u64, controller: Controller) -> Vec<u16> {
    let rules = Rules::new(genes);
    let (policy, mut random) =
        (Policy::new(controller, &rules, !seed), Random::seed_from_u64(!seed));
    let mut world = World::new(&rules, seed);
    let step = || {
        let direction = (!world.is_over()).then(|| policy.steer(&world, &mut random))?;
        world.step(direction);
        Some(direction as u16)
    };
    std::iter::from_fn(step).collect()
}
