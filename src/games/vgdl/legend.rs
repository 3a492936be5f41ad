//! A game in plain words: what each sprite is to the player, and how it is won.

use serde::Serialize;

use super::description::{
    Class, Description, Effect, Facing, SpriteType, Termination, Test, Type, Types,
};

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
pub struct SpriteInfo {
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
    pub cast: Vec<SpriteInfo>,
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
        let sprite_info = |(of, each): (Type, &SpriteType)| SpriteInfo {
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
            cast: (0..).zip(&game.types).map(sprite_info).collect(),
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
