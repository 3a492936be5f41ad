//! Sprite types and their classes.

use serde::Serialize;

use super::family::{Family, Leaf};
use super::{Type, Types};
use crate::reading::ParseError;

pub const CLASSES: [&str; 20] = [
    "MovingAvatar",
    "FlakAvatar",
    "OrientedAvatar",
    "ShootAvatar",
    "Immovable",
    "Door",
    "Portal",
    "Passive",
    "Resource",
    "Missile",
    "RandomMissile",
    "Flicker",
    "OrientedFlicker",
    "Spreader",
    "SpawnPoint",
    "Bomber",
    "RandomNPC",
    "Chaser",
    "Fleeing",
    "RandomPathAltChaser",
];

pub const KEYS: &str = "speed cooldown orientation healthPoints limitHealthPoints singleton stype \
    stype1 stype2 ammo minAmmo ammoCost rotateInPlace value limit spreadprob prob total cons \
    maxDistance epsilon img color shrinkfactor invisible hidden autotiling randomtiling frameRate \
    portal";

const MOST_HELD: i32 = 30_000;
const MOST_CELLS_A_MOVE: f64 = 10.0;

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

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    Avatar(Avatar),
    Immovable,
    Portal {
        exit: Type,
    },
    /// Also missiles and resources.
    Passive,
    RandomMissile,
    Flicker {
        limit: i32,
        spreads: Option<(Type, f64)>,
    },
    Spawner {
        child: Type,
        chance: f64,
        total: i32,
        drifts: bool,
    },
    Wanderer {
        patience: i32,
    },
    Chaser {
        patience: i32,
        target: Types,
        flees: bool,
        reach: i32,
    },
    PathChaser {
        target: Types,
        epsilon: f64,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Avatar {
    /// It moves only sideways, and fires from where it stands.
    pub is_flak: bool,
    pub turns: bool,
    pub turns_in_place: bool,
    pub shot: Option<Type>,
    pub ammo: Option<Ammo>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ammo {
    pub slot: usize,
    pub more_than: i32,
    pub cost: i32,
}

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
    /// While any of these exists, it cannot be created.
    pub rivals: Types,
    /// As a resource: what one is worth, and the most that can be held.
    pub value: i32,
    pub most_held: i32,
    pub colour: Option<String>,
    pub is_invisible: bool,
}

impl SpriteType {
    pub(super) fn read(
        leaf: &Leaf,
        family: &Family,
        slots: &mut Vec<Type>,
    ) -> Result<Self, ParseError> {
        let given = &leaf.parameters;
        let class = class_of(leaf, family, slots)?;
        let moves = matches!(
            class,
            Class::Avatar(_)
                | Class::RandomMissile
                | Class::Wanderer { .. }
                | Class::Chaser { .. }
                | Class::PathChaser { .. }
        ) || leaf.class == "Missile";
        let faces_right = matches!(leaf.class, "OrientedAvatar" | "ShootAvatar" | "Bomber");
        let facing = match given.get("orientation") {
            Some(word) => {
                let index =
                    ["UP", "DOWN", "LEFT", "RIGHT"].iter().position(|&way| way == word.value);
                Some(Facing::ALL[index.ok_or_else(|| word.must_be("UP, DOWN, LEFT or RIGHT"))?])
            }
            None => faces_right.then_some(Facing::Right),
        };
        let (value, most_held) = if leaf.class == "Resource" {
            (given.within("value", 1, 0..=MOST_HELD)?, given.within("limit", 2, 0..=MOST_HELD)?)
        } else {
            (1, 2)
        };
        Ok(Self {
            name: leaf.name.to_owned(),
            parent: leaf.parent.map(str::to_owned),
            class,
            class_name: leaf.class.to_owned(),
            speed: given.within("speed", f64::from(moves), 0.0..=MOST_CELLS_A_MOVE)?,
            cooldown: given.whole("cooldown", 1)?.max(1),
            is_oriented: facing.is_some()
                || matches!(leaf.class, "Missile" | "RandomMissile" | "OrientedFlicker"),
            facing,
            health: given.whole("healthPoints", 0)?,
            health_limit: given.whole("limitHealthPoints", 1000)?,
            rivals: match given.get("singleton") {
                Some(word) if given.flag("singleton", false)? => family.defined_at(word.line),
                _ => Types::NONE,
            },
            value,
            most_held,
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

    /// What it creates by itself.
    pub fn child(&self) -> Option<Type> {
        match self.class {
            Class::Avatar(Avatar { shot, .. }) => shot,
            Class::Spawner { child, .. } | Class::Flicker { spreads: Some((child, _)), .. } => {
                Some(child)
            }
            _ => None,
        }
    }

    /// What it looks for.
    pub fn sought(&self) -> Types {
        match self.class {
            Class::Portal { exit } => Types::of(exit),
            Class::Chaser { target, .. } | Class::PathChaser { target, .. } => target,
            _ => Types::NONE,
        }
    }
}

fn class_of(leaf: &Leaf, family: &Family, slots: &mut Vec<Type>) -> Result<Class, ParseError> {
    let given = &leaf.parameters;
    let stype = || family.leaf(given.required("stype")?);
    Ok(match leaf.class {
        "MovingAvatar" | "FlakAvatar" | "OrientedAvatar" | "ShootAvatar" => {
            let is_flak = leaf.class == "FlakAvatar";
            let shoots = is_flak || leaf.class == "ShootAvatar";
            let turns = matches!(leaf.class, "OrientedAvatar" | "ShootAvatar");
            let ammo = match given.get("ammo") {
                Some(ammo) => Some(Ammo {
                    slot: family.slot(family.leaf(ammo)?, ammo.line, slots)?,
                    more_than: if is_flak { given.whole("minAmmo", 0)? } else { 0 },
                    cost: if is_flak { given.within("ammoCost", 1, 0..=MOST_HELD)? } else { 1 },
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
            let own = family.named(leaf.line, leaf.name)?.first();
            let child = given.get("stype").map_or(Ok(own), |word| family.leaf(word))?;
            let spreads = Some((child, given.chance("spreadprob", 1.0)?));
            Class::Flicker { limit: given.whole("limit", 1)?, spreads }
        }
        "SpawnPoint" | "Bomber" => Class::Spawner {
            child: stype()?,
            chance: given.chance("prob", 1.0)?,
            total: given.whole("total", 0)?,
            drifts: leaf.class == "Bomber",
        },
        "RandomNPC" => Class::Wanderer { patience: given.whole("cons", 0)? },
        "Chaser" | "Fleeing" => Class::Chaser {
            patience: given.whole("cons", 0)?,
            target: family.types(given.required("stype")?)?,
            flees: leaf.class == "Fleeing",
            reach: Some(given.whole("maxDistance", -1)?)
                .filter(|&far| far >= 0)
                .unwrap_or(i32::MAX),
        },
        "RandomPathAltChaser" => {
            given.get("stype2").map(|word| family.types(word)).transpose()?;
            let target = family.types(given.required("stype1")?)?;
            Class::PathChaser { target, epsilon: given.chance("epsilon", 0.0)? }
        }
        _ => Class::Immovable,
    })
}
