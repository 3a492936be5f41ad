//! The rules for levels that follow from a game's own.

use super::palette::Palette;
use crate::games::vgdl::description::{
    Class, Description, Effect, Facing, Termination, Test, Type, Types,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Finding {
    /// It, or what it makes, always goes this way, so it starts at the opposite edge.
    Lane(Type, Facing),
    AtLeast(Types, u32),
    Exactly(Types, u32),
    Not(Types, u32),
    /// The second are as far from the first as can be.
    Apart(Types, Types),
    Pushable(Types),
    Paired(Type, Type),
    Balanced,
}

pub fn findings(game: &Description, palette: &Palette) -> Vec<Finding> {
    let lanes =
        palette.placeable.iter().filter_map(|of| Some(Finding::Lane(of, fixed_way(game, of)?)));
    let mut found: Vec<Finding> = lanes.collect();
    found.extend(counters(game, palette));
    found.extend(quest(game, palette));
    for rule in &game.rules {
        if let Effect::KillIfOtherHas(least) = rule.effect {
            let needed = u32::try_from(least.count)
                .unwrap_or(0)
                .div_ceil(game.of(least.resource).value.max(1) as u32);
            found.push(Finding::AtLeast(Types::of(least.resource), needed));
        }
    }
    found.push(Finding::Pushable(game.pushable()));
    let teleports = game.rules.iter().filter(|rule| rule.effect == Effect::Teleport);
    let entries = teleports.map(|rule| rule.second()).collect::<Types>().among(palette.placeable);
    for exit in palette.placeable.iter() {
        let leading_here = entries.iter().filter(|&entry| game.of(entry).sought().has(exit));
        found.extend(leading_here.map(|entry| Finding::Paired(entry, exit)));
    }
    found.push(Finding::Balanced);
    let mut distinct = Vec::new();
    for each in found.into_iter().filter_map(|each| each.among(palette.placeable)) {
        if !distinct.contains(&each) {
            distinct.push(each);
        }
    }
    distinct
}

/// A spawner's shots outrank its movement.
fn fixed_way(game: &Description, of: Type) -> Option<Facing> {
    let turned = game
        .rules
        .iter()
        .filter(|rule| matches!(rule.effect, Effect::Reverse | Effect::Flip | Effect::TurnAround));
    let turned: Types = turned.map(|rule| rule.first).collect();
    if game.of(of).avatar().is_some_and(|avatar| !avatar.is_flak) {
        return None;
    }
    let own_way = |of: Type| {
        let own = game.of(of);
        let drifts = matches!(
            own.class,
            Class::Passive | Class::Flicker { .. } | Class::Spawner { drifts: true, .. }
        );
        own.facing.filter(|_| drifts && own.speed > 0.0 && !turned.has(of))
    };
    let offspring = std::iter::successors(Some(of), |&each| game.of(each).child());
    offspring.take(game.types.len()).filter_map(own_way).last()
}

/// No termination may hold at the start.
fn counters(game: &Description, palette: &Palette) -> Vec<Finding> {
    let counter = |termination: &Termination| {
        let (counted, limit) = (termination.counted(), u32::try_from(termination.limit).ok()?);
        match termination.test {
            _ if counted.has(palette.avatar) && limit == 0 => None,
            Test::SumIs(_) if limit > 0 => Some(Finding::Not(counted, limit)),
            _ => Some(Finding::AtLeast(counted, limit + 1)),
        }
    };
    game.terminations.iter().filter_map(counter).collect()
}

/// Goals are far away, and so is the key that one needs.
fn quest(game: &Description, palette: &Palette) -> Vec<Finding> {
    let avatar = Types::of(palette.avatar);
    let vital = game.vital(true).with(game.vital(false));
    let mut found = vec![Finding::Apart(avatar, vital.among(game.removed_by(game.avatars())))];
    let promotions = game.promotions();
    for &(_, into, key) in promotions.iter().filter(|(from, ..)| from.meets(avatar)) {
        let locked = vital.among(game.removed_by(Types::of(into))).without(game.removed_by(avatar));
        if !locked.is_empty() {
            found.extend([Finding::Apart(avatar, key), Finding::Apart(key, locked)]);
        }
    }
    if let [(from, _, key)] = promotions[..]
        && from.meets(avatar)
    {
        found.push(Finding::Exactly(key, 1));
    }
    found
}

impl Finding {
    /// Nothing, if it speaks of no placeable type.
    fn among(self, placeable: Types) -> Option<Self> {
        let kept = |types: Types| Some(types.among(placeable)).filter(|kept| !kept.is_empty());
        Some(match self {
            Self::AtLeast(types, count) => Self::AtLeast(kept(types)?, count),
            Self::Exactly(types, count) => Self::Exactly(kept(types)?, count),
            Self::Not(types, count) => Self::Not(kept(types)?, count),
            Self::Apart(from, to) => Self::Apart(kept(from)?, kept(to)?),
            Self::Pushable(types) => Self::Pushable(kept(types)?),
            other => other,
        })
    }

    pub fn in_words(self, game: &Description) -> String {
        let names = |types| game.names(types, "or");
        match self {
            Self::Lane(of, way) => {
                let (edge, way) = [
                    ("bottom row", "up"),
                    ("top row", "down"),
                    ("right column", "left"),
                    ("left column", "right"),
                ][way as usize];
                format!(
                    "Each {} is in the {edge}, since it or what it makes goes {way}.",
                    game.of(of).name
                )
            }
            Self::AtLeast(types, count) => {
                format!("The count of {} is at least {count}.", names(types))
            }
            Self::Exactly(types, count) => {
                format!("The count of {} is exactly {count}.", names(types))
            }
            Self::Not(types, count) => {
                format!("The count of {} is not {count}, which would end the game.", names(types))
            }
            Self::Apart(from, to) => format!("Each {} is far from the {}.", names(to), names(from)),
            Self::Pushable(types) => format!("Each {} has room to be pushed.", names(types)),
            Self::Paired(entry, exit) => format!(
                "There are as many of {} as of {}.",
                game.of(entry).name,
                game.of(exit).name
            ),
            Self::Balanced => {
                "Each type is spread evenly, left to right and top to bottom.".to_owned()
            }
        }
    }
}
