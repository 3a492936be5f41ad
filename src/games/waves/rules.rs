//! The game's constants, in metres and ticks. The enemies are Nordengren's, and the rest are ours.

use serde::Serialize;

use crate::math::Vec2;

pub const TICKS_PER_SECOND: u32 = 60;
pub const FIELD: Vec2 = Vec2::new(40.0, 30.0);
/// The centre of the fort, which is a half-disc. The field lies toward positive y.
pub const FORT: Vec2 = Vec2::new(20.0, 0.0);
pub const FORT_RADIUS: f32 = 4.0;
pub const FORT_HEALTH: u32 = 10_000;

pub const POINTS: usize = 6;
pub const SPAWN_POINTS: [Vec2; POINTS] = [
    Vec2::new(2.0, 10.0),
    Vec2::new(6.0, 20.0),
    Vec2::new(14.0, 29.0),
    Vec2::new(26.0, 29.0),
    Vec2::new(34.0, 20.0),
    Vec2::new(38.0, 10.0),
];
pub const RELEASE_TICKS: u32 = 120;

pub const ENEMY_RADIUS: f32 = 0.6;
pub const STRIKE_TICKS: u32 = 120;
pub const SHOT_DAMAGE: u32 = 50;
pub const RELOAD_TICKS: u32 = 10;

/// One of the six types of enemy.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct EnemyType {
    /// The names are ours; Nordengren only numbers the types.
    pub name: &'static str,
    pub health: u32,
    /// Metres a second.
    pub speed: f64,
    pub attack: u32,
}

pub const TYPES: usize = 6;
pub const ENEMIES: [EnemyType; TYPES] = [
    EnemyType { name: "Brute", health: 300, speed: 0.8, attack: 320 },
    EnemyType { name: "Scout", health: 50, speed: 1.5, attack: 75 },
    EnemyType { name: "Charger", health: 150, speed: 2.8, attack: 150 },
    EnemyType { name: "Dart", health: 50, speed: 2.8, attack: 34 },
    EnemyType { name: "Ram", health: 275, speed: 0.8, attack: 325 },
    EnemyType { name: "Grunt", health: 75, speed: 1.4, attack: 50 },
];
