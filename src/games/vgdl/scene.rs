//! What the page shows of a game and of a moment in it.

use serde::Serialize;

use super::description::{
    Class, Description, Effect, Facing, SpriteType, Termination, Test, Type, Types,
};
use super::engine::{Ending, State, World};

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub enum Part {
    Avatar,
    Scenery,
    Shot,
    Wall,
    Pushable,
    Portal,
    Spawner,
    Pitfall,
    Foe,
    Pickup,
    Goal,
    Creature,
    Thing,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Figurant {
    pub name: String,
    pub part: Part,
    /// One of GVGAI's names.
    pub colour: Option<String>,
    pub is_invisible: bool,
    /// The way that it starts out.
    pub facing: Option<Facing>,
    /// What it means to the player.
    pub notes: Vec<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Legend {
    /// In type order.
    pub cast: Vec<Figurant>,
    /// Each character of its levels, with the types that it creates.
    pub symbols: Vec<(char, Vec<u8>)>,
    pub aims: Vec<String>,
    pub can_use: bool,
    pub is_flak: bool,
    pub is_pulsed: bool,
    pub warnings: Vec<String>,
}

impl Legend {
    pub fn of(game: &Description) -> Self {
        let (avatars, shots) = (game.avatars(), game.shots());
        let taken = game.removed_by(avatars).without(game.harmful());
        let keys: Types = game.promotions().iter().map(|&(.., by)| by).collect();
        let portals = game.all(|each| matches!(each.class, Class::Portal { .. }));
        let exits: Types = portals.iter().map(|each| game.of(each).sought()).collect();
        let parts = [
            (avatars, Part::Avatar),
            (game.scenery(), Part::Scenery),
            (shots, Part::Shot),
            (game.impassable(), Part::Wall),
            (game.pushable(), Part::Pushable),
            (portals.with(exits), Part::Portal),
            (game.all(|each| each.class_name == "SpawnPoint"), Part::Spawner),
            (game.pitfalls(), Part::Pitfall),
            (game.harmful(), Part::Foe),
            (game.all(|each| each.class_name == "Door"), Part::Goal),
            (game.all(|each| !each.is_still()), Part::Creature),
            (taken.with(keys), Part::Pickup),
        ];
        let notes = [
            (avatars, "you"),
            (game.harmful(), "harms you"),
            (game.pushable(), "can be pushed"),
            (portals, "teleports"),
            (exits, "where a portal leads"),
            (keys, "changes you"),
            (taken.without(game.pushable()).without(avatars), "can be taken"),
            (game.removed_by(shots).without(avatars), "can be shot"),
            (game.vital(false), "must last"),
        ];
        let figurant = |(of, each): (Type, &SpriteType)| Figurant {
            name: each.name.clone(),
            part: parts
                .iter()
                .find(|(types, _)| types.has(of))
                .map_or(Part::Thing, |&(_, part)| part),
            colour: each.colour.clone(),
            is_invisible: each.is_invisible,
            facing: each.facing,
            notes: (notes
                .iter()
                .filter(|(types, _)| types.has(of))
                .map(|&(_, note)| note.to_owned()))
            .chain(price_of(game, of))
            .collect(),
        };
        Self {
            cast: (0..).zip(&game.types).map(figurant).collect(),
            symbols: game
                .symbols
                .iter()
                .map(|each| (each.character, each.creates.clone()))
                .collect(),
            aims: game.terminations.iter().filter_map(|each| aim(game, each)).collect(),
            can_use: !shots.is_empty(),
            is_flak: game
                .types
                .iter()
                .any(|each| each.avatar().is_some_and(|avatar| avatar.is_flak)),
            is_pulsed: game.is_pulsed,
            warnings: game.warnings.iter().map(ToString::to_string).collect(),
        }
    }
}

fn price_of(game: &Description, of: Type) -> Option<String> {
    game.rules.iter().find_map(|rule| match rule.effect {
        Effect::KillIfOtherHas(least) if rule.first.has(of) => {
            Some(format!("needs {} × {}", least.count, game.of(least.resource).name))
        }
        _ => None,
    })
}

/// That dying loses goes without saying.
fn aim(game: &Description, termination: &Termination) -> Option<String> {
    let (limit, counted) = (termination.limit, termination.counted());
    let result = if termination.wins { "win" } else { "lose" };
    let names = game.names(counted, "or");
    Some(match termination.test {
        Test::Time => format!("You {result} after {limit} ticks."),
        _ if !termination.wins && limit == 0 && counted.without(game.avatars()).is_empty() => {
            return None;
        }
        _ if limit == 0 => format!("You {result} when no {names} is left."),
        Test::AtMost(_) => format!("You {result} when the count of {names} is down to {limit}."),
        Test::SumIs(_) => format!("You {result} when the count of {names} is {limit}."),
    })
}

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
pub struct Moment {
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

impl Moment {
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
