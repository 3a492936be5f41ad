//! Sprite types and their classes.

use serde::Serialize;

use super::hierarchy::{Hierarchy, Leaf, resource_slot};
use super::{Type, Types};
use crate::reading::ParseError;

const MAX_HELD: i32 = 30_000;
const MAX_SPEED: f64 = 10.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub enum Facing {
    Up,
    Down,
    Left,
    Right,
}

impl Facing {
    pub const ALL: [Self; 4] = [Self::Up, Self::Down, Self::Left, Self::Right];

    pub fn step(self) -> [i32; 2] {
        [[0, -1], [0, 1], [-1, 0], [1, 0]][self as usize]
    }

    pub fn reversed(self) -> Self {
        Self::ALL[self as usize ^ 1]
    }
}

/// How the sprites of a type behave by themselves.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    /// The player controls it.
    Avatar(Avatar),
    /// It does nothing. Doors are of this class too.
    Immovable,
    /// A rule can teleport other sprites from it to an `exit`.
    Portal { exit: Type },
    /// It moves straight on, if it has a direction and a speed. Missiles and resources are such.
    Passive,
    /// It moves straight on, in a direction that is drawn once.
    RandomMissile,
    /// It lives for `limit` ticks, and may spread a type to each neighbouring cell with a chance.
    Flicker { limit: i32, spreads: Option<(Type, f64)> },
    /// It creates sprites, and is removed after `total` of them if that is above 0.
    Spawner { child: Type, chance: f64, total: i32, drifts: bool },
    /// It walks at random, and keeps each direction for `keep_ticks` more ticks.
    Wanderer { keep_ticks: i32 },
    /// It heads for or flees the nearest target within `max_distance`, and otherwise wanders.
    Chaser { keep_ticks: i32, target: Types, flees: bool, max_distance: i32 },
    /// It takes the shortest path to a target, or with the chance `epsilon` a random step.
    PathChaser { target: Types, epsilon: f64 },
}

/// How an avatar moves and shoots.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Avatar {
    /// Whether it is a FlakAvatar, which moves only sideways and fires from where it stands.
    pub is_flak: bool,
    pub turns: bool,
    pub turns_in_place: bool,
    pub shot: Option<Type>,
    pub ammo: Option<Ammo>,
}

/// The resource that an avatar needs and spends to shoot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ammo {
    pub slot: usize,
    pub more_than: i32,
    pub cost: i32,
}

/// All that the sprites of one type have in common.
#[derive(Clone, Debug, PartialEq)]
pub struct SpriteType {
    pub name: String,
    pub parent: Option<String>,
    pub class: Class,
    pub class_name: String,
    pub speed: f64,
    pub cooldown: i32,
    pub is_oriented: bool,
    pub facing: Option<Facing>,
    pub health: i32,
    pub health_limit: i32,
    /// No sprite of this type can be created while a sprite of any of these exists.
    pub singleton_with: Types,
    /// For a resource: what one sprite is worth, and how much of it can be held.
    pub value: i32,
    pub max_held: i32,
    pub colour: Option<String>,
    pub is_invisible: bool,
}

impl SpriteType {
    pub(super) fn read(
        leaf: &Leaf,
        hierarchy: &Hierarchy,
        slots: &mut Vec<Type>,
    ) -> Result<Self, ParseError> {
        let given = &leaf.parameters;
        let class = class_of(leaf, hierarchy, slots)?;
        let moves = match class {
            Class::Passive => leaf.class == "Missile",
            Class::Immovable | Class::Portal { .. } => false,
            Class::Flicker { .. } | Class::Spawner { .. } => false,
            _ => true,
        };
        let faces_right = matches!(leaf.class, "OrientedAvatar" | "ShootAvatar" | "Bomber");
        let facing = match given.get("orientation") {
            None => faces_right.then_some(Facing::Right),
            Some(word) => {
                let index =
                    ["UP", "DOWN", "LEFT", "RIGHT"].iter().position(|&dir| dir == word.value);
                Some(Facing::ALL[index.ok_or_else(|| word.must_be("UP, DOWN, LEFT or RIGHT"))?])
            }
        };
        let (value, max_held) = if leaf.class == "Resource" {
            (given.within("value", 1, 0..=MAX_HELD)?, given.within("limit", 2, 0..=MAX_HELD)?)
        } else {
            (1, 2)
        };
        Ok(Self {
            name: leaf.name.to_owned(),
            parent: leaf.parent.map(str::to_owned),
            class,
            class_name: leaf.class.to_owned(),
            speed: given.within("speed", f64::from(moves), 0.0..=MAX_SPEED)?,
            cooldown: given.whole("cooldown", 1)?.max(1),
            is_oriented: facing.is_some()
                || matches!(leaf.class, "Missile" | "RandomMissile" | "OrientedFlicker"),
            facing,
            health: given.whole("healthPoints", 0)?,
            health_limit: given.whole("limitHealthPoints", 1000)?,
            singleton_with: match given.get("singleton") {
                Some(word) if given.flag("singleton", false)? => hierarchy.defined_at(word.line),
                _ => Types::NONE,
            },
            value,
            max_held,
            colour: given.get("color").map(|word| word.value.to_owned()),
            is_invisible: given.flag("invisible", false)?,
        })
    }

    pub fn avatar(&self) -> Option<&Avatar> {
        if let Class::Avatar(avatar) = &self.class { Some(avatar) } else { None }
    }

    /// Whether its update does nothing.
    pub fn is_still(&self) -> bool {
        match self.class {
            Class::Immovable | Class::Portal { .. } => true,
            Class::Passive => !self.is_oriented || self.speed == 0.0,
            _ => false,
        }
    }

    /// The type that it shoots, spawns or spreads.
    pub fn child(&self) -> Option<Type> {
        match self.class {
            Class::Avatar(Avatar { shot, .. }) => shot,
            Class::Spawner { child, .. } | Class::Flicker { spreads: Some((child, _)), .. } => {
                Some(child)
            }
            _ => None,
        }
    }

    /// The types that it chases, flees or teleports to.
    pub fn targets(&self) -> Types {
        match self.class {
            Class::Portal { exit } => Types::of(exit),
            Class::Chaser { target, .. } | Class::PathChaser { target, .. } => target,
            _ => Types::NONE,
        }
    }
}

fn class_of(
    leaf: &Leaf,
    hierarchy: &Hierarchy,
    slots: &mut Vec<Type>,
) -> Result<Class, ParseError> {
    let given = &leaf.parameters;
    let stype = || hierarchy.leaf(given.required("stype")?);
    Ok(match leaf.class {
        "MovingAvatar" | "FlakAvatar" | "OrientedAvatar" | "ShootAvatar" => {
            let is_flak = leaf.class == "FlakAvatar";
            let shoots = is_flak || leaf.class == "ShootAvatar";
            let turns = matches!(leaf.class, "OrientedAvatar" | "ShootAvatar");
            let ammo = match given.get("ammo") {
                Some(ammo) => Some(Ammo {
                    slot: resource_slot(hierarchy.leaf(ammo)?, ammo.line, slots)?,
                    more_than: if is_flak { given.whole("minAmmo", 0)? } else { 0 },
                    cost: if is_flak { given.within("ammoCost", 1, 0..=MAX_HELD)? } else { 1 },
                }),
                None => None,
            };
            let turns_in_place = turns && given.flag("rotateInPlace", true)?;
            let shot = shoots.then(stype).transpose()?;
            Class::Avatar(Avatar { is_flak, turns, turns_in_place, shot, ammo })
        }
        "Portal" => Class::Portal { exit: stype()? },
        "Passive" | "Resource" | "Missile" => Class::Passive,
        "RandomMissile" => Class::RandomMissile,
        "Flicker" | "OrientedFlicker" => {
            Class::Flicker { limit: given.whole("limit", 1)?, spreads: None }
        }
        "Spreader" => {
            let own = hierarchy.named(leaf.line, leaf.name)?.first();
            let child = given.get("stype").map_or(Ok(own), |word| hierarchy.leaf(word))?;
            let spreads = Some((child, given.chance("spreadprob", 1.0)?));
            Class::Flicker { limit: given.whole("limit", 1)?, spreads }
        }
        "SpawnPoint" | "Bomber" => Class::Spawner {
            child: stype()?,
            chance: given.chance("prob", 1.0)?,
            total: given.whole("total", 0)?,
            drifts: leaf.class == "Bomber",
        },
        "RandomNPC" => Class::Wanderer { keep_ticks: given.whole("cons", 0)? },
        "Chaser" | "Fleeing" => Class::Chaser {
            keep_ticks: given.whole("cons", 0)?,
            target: hierarchy.types(given.required("stype")?)?,
            flees: leaf.class == "Fleeing",
            max_distance: Some(given.whole("maxDistance", -1)?)
                .filter(|&far| far >= 0)
                .unwrap_or(i32::MAX),
        },
        "RandomPathAltChaser" => {
            given.get("stype2").map(|word| hierarchy.types(word)).transpose()?;
            let target = hierarchy.types(given.required("stype1")?)?;
            Class::PathChaser { target, epsilon: given.chance("epsilon", 0.0)? }
        }
        _ => Class::Immovable,
    })
}
