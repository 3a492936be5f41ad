//! What the page draws of one tick of a level.

use serde::Serialize;

use super::description::Facing;
use super::engine::{Ending, State, World};

/// A sprite as the page draws it.
#[derive(Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct SceneSprite {
    pub r#type: u8,
    /// Its position in cells. `last` is its position before this tick.
    pub at: [f32; 2],
    pub last: [f32; 2],
    pub facing: Option<Facing>,
}

/// A level after some tick.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct LevelScene {
    pub width: i32,
    pub height: i32,
    pub tick: i32,
    pub score: i64,
    pub ending: Option<Ending>,
    /// The sprites, in drawing order.
    pub sprites: Vec<SceneSprite>,
    /// The avatar's health points, if it has any or began with any.
    pub health: Option<i32>,
    /// How much the avatar holds of each resource type.
    pub held: Vec<(u8, i16)>,
}

impl LevelScene {
    pub fn of(world: &World, state: &State) -> Self {
        let (game, avatar) = (&world.game, state.avatar());
        let in_cells = |point: [i32; 2]| point.map(|pixels| pixels as f32 / world.side as f32);
        let mut all = world.sprites(state);
        all.sort_by_key(|&(ty, _)| game[ty].avatar().is_some());
        let sprites = all.into_iter().map(|(ty, sprite)| SceneSprite {
            r#type: ty,
            at: in_cells(sprite.at),
            last: in_cells(sprite.last),
            facing: sprite.facing,
        });
        let healthy = avatar.filter(|&(ty, sprite)| sprite.health > 0 || game[ty].health > 0);
        let held = avatar.map(|(_, sprite)| sprite.held).unwrap_or_default();
        Self {
            width: world.width,
            height: world.height,
            tick: state.ticks,
            score: state.score,
            ending: state.ending,
            sprites: sprites.collect(),
            health: healthy.map(|(_, sprite)| sprite.health.max(0)),
            held: game.resources.iter().copied().zip(held).collect(),
        }
    }
}
