//! What there is to draw of a moment in a game.

use serde::Serialize;

use super::description::Facing;
use super::engine::{Ending, State, World};

#[derive(Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Token {
    pub of: u8,
    /// In cells, now and before the tick.
    pub at: [f32; 2],
    pub last: [f32; 2],
    pub facing: Option<Facing>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct LevelScene {
    pub width: i32,
    pub height: i32,
    pub tick: i32,
    pub score: i64,
    pub ending: Option<Ending>,
    /// In drawing order.
    pub tokens: Vec<Token>,
    /// The avatar's, if it has or began with any.
    pub health: Option<i32>,
    /// What it holds of each resource type.
    pub held: Vec<(u8, i16)>,
}

impl LevelScene {
    pub fn of(world: &World, state: &State) -> Self {
        let (game, avatar) = (&world.game, state.avatar());
        let in_cells = |point: [i32; 2]| point.map(|pixels| pixels as f32 / world.side as f32);
        let mut sprites = state.sprites(world);
        sprites.sort_by_key(|&(of, _)| game.of(of).avatar().is_some());
        let tokens = sprites.into_iter().map(|(of, sprite)| Token {
            of,
            at: in_cells(sprite.at),
            last: in_cells(sprite.last),
            facing: sprite.facing,
        });
        let healthy = avatar.filter(|&(of, sprite)| sprite.health > 0 || game.of(of).health > 0);
        let held = avatar.map(|(_, sprite)| sprite.held).unwrap_or_default();
        Self {
            width: world.width,
            height: world.height,
            tick: state.ticks,
            score: state.score,
            ending: state.ending,
            tokens: tokens.collect(),
            health: healthy.map(|(_, sprite)| sprite.health.max(0)),
            held: game.resources.iter().copied().zip(held).collect(),
        }
    }
}
