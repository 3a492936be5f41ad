//! The constraints on levels that follow from a game's own rules.

use super::palette::Palette;
use crate::games::vgdl::Description;
use crate::games::vgdl::description::{Class, Condition, Effect, Facing, Termination, Type, Types};

/// A rule that generated levels keep to. [`Constraint::in_words`] says what each means.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Constraint {
    /// The type, or what it creates, always moves in this direction, so it starts at the far edge.
    Lane(Type, Facing),
    AtLeast(Types, u32),
    Exactly(Types, u32),
    Not(Types, u32),
    /// The second types are as far from the first as they can be.
    Apart(Types, Types),
    Pushable(Types),
    Paired(Type, Type),
    Balanced,
}

pub fn constraints(game: &Description, palette: &Palette) -> Vec<Constraint> {
    let lane = |ty| Some(Constraint::Lane(ty, fixed_direction(game, ty)?));
    let mut found: Vec<Constraint> = palette.placeable.iter().filter_map(lane).collect();
    found.extend(counters(game, palette));
    found.extend(goal_constraints(game, palette));
    for rule in &game.rules {
        if let Effect::KillIfOtherHas(min) = rule.effect {
            let value = game[min.resource].value.max(1) as u32;
            let needed = u32::try_from(min.count).unwrap_or(0).div_ceil(value);
            found.push(Constraint::AtLeast(Types::of(min.resource), needed));
        }
    }
    found.push(Constraint::Pushable(game.pushable()));
    let portals = game.gather(|rule| (rule.effect == Effect::Teleport).then(|| rule.second()));
    let entries = portals.among(palette.placeable);
    for exit in palette.placeable.iter() {
        let leading_here = entries.iter().filter(|&entry| game[entry].targets().has(exit));
        found.extend(leading_here.map(|entry| Constraint::Paired(entry, exit)));
    }
    found.push(Constraint::Balanced);
    let mut distinct = Vec::new();
    for each in found.into_iter().filter_map(|each| each.among(palette.placeable)) {
        if !distinct.contains(&each) {
            distinct.push(each);
        }
    }
    distinct
}

/// The one direction in which a type always moves. That of what it creates comes before its own.
fn fixed_direction(game: &Description, ty: Type) -> Option<Facing> {
    let turned = game.gather(|rule| {
        matches!(rule.effect, Effect::Reverse | Effect::Flip | Effect::TurnAround)
            .then_some(rule.first)
    });
    if game[ty].avatar().is_some_and(|avatar| !avatar.is_flak) {
        return None;
    }
    let own_direction = |ty: Type| {
        let own = &game[ty];
        let drifts = matches!(own.class, Class::Passive | Class::Flicker { .. })
            || matches!(own.class, Class::Spawner { drifts: true, .. });
        own.facing.filter(|_| drifts && own.speed > 0.0 && !turned.has(ty))
    };
    let offspring = std::iter::successors(Some(ty), |&each| game[each].child());
    offspring.take(game.types.len()).filter_map(own_direction).last()
}

/// Constrains the counts of sprites, so that no termination holds at the start.
fn counters(game: &Description, palette: &Palette) -> Vec<Constraint> {
    let counter = |termination: &Termination| {
        let (counted, limit) = (termination.counted(), u32::try_from(termination.limit).ok()?);
        match termination.condition {
            _ if counted.has(palette.avatar) && limit == 0 => None,
            Condition::SumIs(_) if limit > 0 => Some(Constraint::Not(counted, limit)),
            _ => Some(Constraint::AtLeast(counted, limit + 1)),
        }
    };
    game.terminations.iter().filter_map(counter).collect()
}

/// Puts goals far from the avatar, and also any key that it needs to reach them.
fn goal_constraints(game: &Description, palette: &Palette) -> Vec<Constraint> {
    let avatar = Types::of(palette.avatar);
    let counted = game.ending_types(true).with(game.ending_types(false));
    let mut found = vec![Constraint::Apart(avatar, counted.among(game.removed_by(game.avatars())))];
    let avatar_changes = game.avatar_changes();
    for &(_, into, key) in avatar_changes.iter().filter(|(from, ..)| from.meets(avatar)) {
        let removable = counted.among(game.removed_by(Types::of(into)));
        let locked = removable.without(game.removed_by(avatar));
        if !locked.is_empty() {
            found.extend([Constraint::Apart(avatar, key), Constraint::Apart(key, locked)]);
        }
    }
    if let [(from, _, key)] = avatar_changes[..]
        && from.meets(avatar)
    {
        found.push(Constraint::Exactly(key, 1));
    }
    found
}

impl Constraint {
    /// Narrows the constraint to placeable types, or drops it if it has none.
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
        let count_is = |types, what: String| format!("The count of {} is {what}.", names(types));
        match self {
            Self::Lane(ty, dir) => {
                let edge = ["bottom row", "top row", "right column", "left column"][dir as usize];
                let (name, dir) = (&game[ty].name, ["up", "down", "left", "right"][dir as usize]);
                format!("Each {name} is in the {edge}, since it or what it makes goes {dir}.")
            }
            Self::AtLeast(types, count) => count_is(types, format!("at least {count}")),
            Self::Exactly(types, count) => count_is(types, format!("exactly {count}")),
            Self::Not(types, n) => count_is(types, format!("not {n}, which would end the game")),
            Self::Apart(from, to) => format!("Each {} is far from the {}.", names(to), names(from)),
            Self::Pushable(types) => format!("Each {} has room to be pushed.", names(types)),
            Self::Paired(entry, exit) => {
                format!("There are as many of {} as of {}.", game[entry].name, game[exit].name)
            }
            Self::Balanced => "Each type is spread evenly, left to right and top to bottom.".into(),
        }
    }
}
