//! A character's numbers as one table, for reading, varying and comparing them.

use std::ops::RangeInclusive;

use super::{Ability, Character, Kind};

/// One number of a body or of an ability, with its ranges and its accessors.
pub struct Gene<Part> {
    /// Its name in a character file.
    pub key: &'static str,
    /// The values that the game accepts.
    pub limits: RangeInclusive<f32>,
    /// The values that a search tries, for melee and for projectile abilities.
    bounds: [RangeInclusive<f32>; 2],
    pub whole: bool,
    pub get: fn(&Part) -> f32,
    /// It rounds down if the gene is a whole number.
    pub set: fn(&mut Part, f32),
}

/// Something that has genes: an ability, or a character, whose own genes are those of its body.
pub trait Part: Sized + 'static {
    const GENES: &[Gene<Self>];

    fn bounds<'a>(&self, gene: &'a Gene<Self>) -> &'a RangeInclusive<f32>;
}

macro_rules! gene {
    ($key:literal, $field:ident: $type:ty, $limits:expr, $bounds:expr) => {
        gene!($key, $field: $type, $limits, $bounds, $bounds)
    };
    ($key:literal, $field:ident: $type:ty, $limits:expr, $melee:expr, $projectile:expr) => {
        Gene {
            key: $key,
            limits: $limits,
            bounds: [$melee, $projectile],
            whole: 0.5 as $type as f32 == 0.0,
            get: |part| part.$field as f32,
            set: |part, value| part.$field = value as $type,
        }
    };
}

/// A time is at most half a minute. That also bounds the hitboxes that one fighter can have alive.
const TIME_LIMITS: RangeInclusive<f32> = 0.0..=1800.0;

impl Part for Character {
    const GENES: &[Gene<Self>] = &[
        // A bigger body would touch a wall at its spawn point.
        gene!("radius", radius: f32, 1.0..=128.0, 28.0..=50.0),
        gene!("moveVelocity", move_velocity: f32, 0.0..=5000.0, 200.0..=800.0),
    ];

    fn bounds<'a>(&self, gene: &'a Gene<Self>) -> &'a RangeInclusive<f32> {
        &gene.bounds[0]
    }
}

impl Part for Ability {
    #[rustfmt::skip]
    const GENES: &[Gene<Self>] = &[
        //    key                 field                    limits            melee           projectile
        gene!("radius",           radius: f32,             0.0..=1000.0,     16.0..=200.0,   5.0..=50.0),
        gene!("distanceFromChar", distance_from_char: f32, 0.0..=2000.0,     0.0..=200.0),
        gene!("speed",            speed: f32,              0.0..=10_000.0,   0.0..=0.0,      100.0..=800.0),
        gene!("startupTime",      startup_time: i32,       TIME_LIMITS,      1.0..=30.0,     1.0..=60.0),
        gene!("activeTime",       active_time: i32,        TIME_LIMITS,      1.0..=60.0,     20.0..=1000.0),
        gene!("executionTime",    execution_time: i32,     TIME_LIMITS,      1.0..=30.0),
        gene!("endlagTime",       endlag_time: i32,        TIME_LIMITS,      1.0..=30.0),
        gene!("rechargeTime",     recharge_time: i32,      TIME_LIMITS,      10.0..=30.0,    10.0..=120.0),
        gene!("damage",           damage: f32,             0.0..=10_000.0,   100.0..=1000.0, 15.0..=500.0),
        gene!("baseKnockback",    base_knockback: f32,     0.0..=10_000.0,   10.0..=1000.0,  50.0..=1000.0),
        gene!("knockbackRatio",   knockback_ratio: f32,    0.0..=10.0,       0.1..=1.0),
        gene!("knockbackPoint",   knockback_point: f32,    -2000.0..=2000.0, -500.0..=500.0),
    ];

    fn bounds<'a>(&self, gene: &'a Gene<Self>) -> &'a RangeInclusive<f32> {
        &gene.bounds[usize::from(self.kind == Kind::Projectile)]
    }
}

/// Every number of `part`, in the table's order.
pub fn values<P: Part>(part: &P) -> impl Iterator<Item = f32> {
    P::GENES.iter().map(move |gene| (gene.get)(part))
}
