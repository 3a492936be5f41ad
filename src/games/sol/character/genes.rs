//! A character's numbers as one table, for reading, varying and comparing them.

use std::ops::RangeInclusive;

use super::{Ability, Character, Kind, Modifiers};
use crate::games::sol::rules::TOP_SPEED;

/// One number of a body or of an ability, with its ranges and its accessors.
pub struct Gene<Part> {
    /// Its name in a character file.
    pub key: &'static str,
    /// The values that the game accepts, unless [`Part::limits`] is narrower.
    pub limits: RangeInclusive<f32>,
    /// The values that a search tries, for each [`Kind`] of ability.
    bounds: [RangeInclusive<f32>; Kind::NAMED.len()],
    pub whole: bool,
    pub get: fn(&Part) -> f32,
    /// It rounds down if the gene is a whole number.
    pub set: fn(&mut Part, f32),
}

/// Something that has genes: an ability, its modifiers, or a character, whose own genes are those
/// of its body.
pub trait Part: Sized + 'static {
    const GENES: &[Gene<Self>];

    fn bounds<'a>(&self, gene: &'a Gene<Self>) -> &'a RangeInclusive<f32> {
        &gene.bounds[0]
    }

    fn limits(&self, gene: &Gene<Self>) -> RangeInclusive<f32> {
        gene.limits.clone()
    }
}

macro_rules! gene {
    ($key:literal, $field:ident: $type:ty, $limits:expr, $bounds:expr) => {
        gene!($key, $field: $type, $limits, $bounds, $bounds, $bounds, $bounds, $bounds)
    };
    ($key:literal, $field:ident: $type:ty, $limits:expr, $($bounds:expr),+) => {
        Gene {
            key: $key,
            limits: $limits,
            bounds: [$($bounds),+],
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
}

impl Part for Ability {
    #[rustfmt::skip]
    const GENES: &[Gene<Self>] = &[
        //    key                 field                    limits            melee           projectile      dash            guard           trap
        gene!("radius",           radius: f32,             0.0..=1000.0,     16.0..=200.0,   5.0..=50.0,     20.0..=110.0,   50.0..=200.0,   20.0..=110.0),
        gene!("distanceFromChar", distance_from_char: f32, 0.0..=2000.0,     0.0..=200.0,    0.0..=200.0,    20.0..=90.0,    0.0..=160.0,    40.0..=520.0),
        gene!("speed",            speed: f32,              0.0..=10_000.0,   0.0..=0.0,      100.0..=800.0,  800.0..=1800.0, 0.0..=0.0,      60.0..=240.0),
        gene!("startupTime",      startup_time: i32,       TIME_LIMITS,      1.0..=30.0,     1.0..=60.0,     1.0..=26.0,     0.0..=6.0,      1.0..=26.0),
        gene!("activeTime",       active_time: i32,        TIME_LIMITS,      1.0..=60.0,     20.0..=1000.0,  4.0..=40.0,     4.0..=12.0,     120.0..=480.0),
        gene!("executionTime",    execution_time: i32,     TIME_LIMITS,      1.0..=30.0,     1.0..=30.0,     7.0..=22.0,     16.0..=44.0,    1.0..=16.0),
        gene!("endlagTime",       endlag_time: i32,        TIME_LIMITS,      1.0..=30.0,     1.0..=30.0,     3.0..=30.0,     6.0..=20.0,     1.0..=16.0),
        gene!("rechargeTime",     recharge_time: i32,      TIME_LIMITS,      10.0..=30.0,    10.0..=120.0,   30.0..=180.0,   20.0..=150.0,   60.0..=260.0),
        gene!("damage",           damage: f32,             0.0..=10_000.0,   100.0..=1000.0, 15.0..=500.0,   50.0..=700.0,   100.0..=1000.0, 100.0..=900.0),
        gene!("baseKnockback",    base_knockback: f32,     0.0..=10_000.0,   10.0..=1000.0,  50.0..=1000.0,  50.0..=1000.0,  200.0..=1200.0, 50.0..=1000.0),
        gene!("knockbackRatio",   knockback_ratio: f32,    0.0..=10.0,       0.1..=1.0),
        gene!("knockbackPoint",   knockback_point: f32,    -2000.0..=2000.0, -500.0..=500.0, -500.0..=500.0, -500.0..=500.0, -500.0..=500.0, -200.0..=200.0),
    ];

    fn bounds<'a>(&self, gene: &'a Gene<Self>) -> &'a RangeInclusive<f32> {
        &gene.bounds[self.kind as usize]
    }

    fn limits(&self, gene: &Gene<Self>) -> RangeInclusive<f32> {
        match (self.kind, gene.key) {
            (Kind::Dash, "speed") => 0.0..=TOP_SPEED,
            // Neither lasts for long, and a guard ends in a moment when the fighter can be hurt.
            (Kind::Dash | Kind::Guard, "executionTime") => 0.0..=120.0,
            (Kind::Guard, "endlagTime") => 6.0..=*TIME_LIMITS.end(),
            _ => gene.limits.clone(),
        }
    }
}

impl Part for Modifiers {
    /// The bounds are those of a modifier that is in use.
    const GENES: &[Gene<Self>] = &[
        gene!("count", count: i32, 1.0..=5.0, 2.0..=3.0),
        gene!("spread", spread: i32, 0.0..=72.0, 7.0..=36.0),
        gene!("curve", curve: i32, 0.0..=360.0, 40.0..=200.0),
        gene!("bounces", bounces: i32, 0.0..=5.0, 1.0..=3.0),
        gene!("armTime", arm_time: i32, 0.0..=300.0, 24.0..=70.0),
        gene!("holdTime", hold_time: i32, 0.0..=90.0, 15.0..=50.0),
        gene!("parryTime", parry_time: i32, 0.0..=120.0, 8.0..=30.0),
    ];
}

/// Every number of `part`, in the table's order.
pub fn values<P: Part>(part: &P) -> impl Iterator<Item = f32> {
    P::GENES.iter().map(move |gene| (gene.get)(part))
}
