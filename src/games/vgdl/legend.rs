//! A game in plain words: what each sprite is to the player, and how it is won.

use serde::Serialize;

use super::Description;
use super::description::{Class, Condition, Effect, Facing, SpriteType, Termination, Type, Types};

/// What a sprite type is to the player. The page chooses its picture by this.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub enum SpriteRole {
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

/// What the page needs to draw and explain one sprite type.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct SpriteInfo {
    pub name: String,
    pub role: SpriteRole,
    /// One of GVGAI's colour names.
    pub colour: Option<String>,
    pub is_invisible: bool,
    /// The direction that its sprites face at the start.
    pub facing: Option<Facing>,
    /// Short phrases that say what it means to the player.
    pub notes: Vec<String>,
}

/// All that the page tells a player about a game.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Legend {
    /// The sprite types, in type order.
    pub types: Vec<SpriteInfo>,
    /// Each character of its levels, with the types that it creates.
    pub symbols: Vec<(char, Vec<u8>)>,
    pub goals: Vec<String>,
    pub can_use: bool,
    pub is_flak: bool,
    pub is_pulsed: bool,
    pub warnings: Vec<String>,
}

impl Legend {
    pub fn of(game: &Description) -> Self {
        let (avatars, shots) = (game.avatars(), game.shots());
        let taken = game.removed_by(avatars).without(game.harmful());
        let keys: Types = game.avatar_changes().iter().map(|&(.., by)| by).collect();
        let portals = game.all(|each| matches!(each.class, Class::Portal { .. }));
        let exits: Types = portals.iter().map(|each| game[each].targets()).collect();
        let roles = [
            (avatars, SpriteRole::Avatar),
            (game.scenery(), SpriteRole::Scenery),
            (shots, SpriteRole::Shot),
            (game.impassable(), SpriteRole::Wall),
            (game.pushable(), SpriteRole::Pushable),
            (portals.with(exits), SpriteRole::Portal),
            (game.all(|each| each.class_name == "SpawnPoint"), SpriteRole::Spawner),
            (game.pitfalls(), SpriteRole::Pitfall),
            (game.harmful(), SpriteRole::Foe),
            (game.all(|each| each.class_name == "Door"), SpriteRole::Goal),
            (game.all(|each| !each.is_still()), SpriteRole::Creature),
            (taken.with(keys), SpriteRole::Pickup),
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
            (game.ending_types(false), "must last"),
        ];
        let sprite_info = |(ty, each): (Type, &SpriteType)| {
            let role = roles.iter().find(|(types, _)| types.has(ty));
            let notes = notes.iter().filter(|(types, _)| types.has(ty));
            let notes = notes.map(|&(_, note)| note.to_owned());
            SpriteInfo {
                name: each.name.clone(),
                role: role.map_or(SpriteRole::Thing, |&(_, role)| role),
                colour: each.colour.clone(),
                is_invisible: each.is_invisible,
                facing: each.facing,
                notes: notes.chain(resource_note(game, ty)).collect(),
            }
        };
        let symbols = game.symbols.iter().map(|each| (each.character, each.creates.clone()));
        Self {
            types: (0..).zip(&game.types).map(sprite_info).collect(),
            symbols: symbols.collect(),
            goals: game.terminations.iter().filter_map(|each| goal(game, each)).collect(),
            can_use: !shots.is_empty(),
            is_flak: game.types.iter().filter_map(SpriteType::avatar).any(|avatar| avatar.is_flak),
            is_pulsed: game.is_pulsed,
            warnings: game.warnings.iter().map(ToString::to_string).collect(),
        }
    }
}

fn resource_note(game: &Description, ty: Type) -> Option<String> {
    game.rules.iter().find_map(|rule| match rule.effect {
        Effect::KillIfOtherHas(min) if rule.first.has(ty) => {
            Some(format!("needs {} × {}", min.count, game[min.resource].name))
        }
        _ => None,
    })
}

/// A termination in words. One that only says that dying loses is left out.
fn goal(game: &Description, termination: &Termination) -> Option<String> {
    let (limit, counted) = (termination.limit, termination.counted());
    let result = if termination.wins { "win" } else { "lose" };
    let names = game.names(counted, "or");
    Some(match termination.condition {
        Condition::Time => format!("You {result} after {limit} ticks."),
        _ if !termination.wins && limit == 0 && counted.without(game.avatars()).is_empty() => {
            return None;
        }
        _ if limit == 0 => format!("You {result} when no {names} is left."),
        Condition::AtMost(_) => {
            format!("You {result} when the count of {names} is down to {limit}.")
        }
        Condition::SumIs(_) => format!("You {result} when the count of {names} is {limit}."),
    })
}
