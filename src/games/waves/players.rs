//! Computer players of several skills, and how hard they find a wave.

use rand::{RngExt, SeedableRng};
use serde::Serialize;

use super::Wave;
use super::rules::{ENEMY_RADIUS, FORT_HEALTH};
use super::world::{Enemy, World};
use crate::math::Vec2;
use crate::search::Random;

/// How well a computer player plays.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Skill {
    pub name: &'static str,
    /// The share of its shots that are on target.
    pub accuracy: f32,
    /// Ticks lost in turning to another lane.
    pub turning: u32,
    /// Whether it shoots the enemy that will arrive first, or just the nearest.
    pub foresight: bool,
}

/// These are spread so widely that any two waves, however easy or hard, differ for one of them.
pub const SKILLS: [Skill; 5] = [
    Skill { name: "Novice", accuracy: 0.15, turning: 30, foresight: false },
    Skill { name: "Casual", accuracy: 0.3, turning: 24, foresight: false },
    Skill { name: "Regular", accuracy: 0.5, turning: 18, foresight: false },
    Skill { name: "Skilled", accuracy: 0.7, turning: 12, foresight: true },
    Skill { name: "Expert", accuracy: 0.95, turning: 6, foresight: true },
];

/// A computer player. It shoots at one enemy until that is dead, and sometimes misses on purpose.
pub struct ComputerPlayer {
    skill: Skill,
    random: Random,
    /// The id and the lane of the enemy that it is shooting at.
    target: Option<(u32, usize)>,
    turning: u32,
}

impl ComputerPlayer {
    pub fn new(skill: Skill, seed: u64) -> Self {
        Self { skill, random: Random::seed_from_u64(seed), target: None, turning: 0 }
    }

    /// The direction in which it shoots, if it does.
    pub fn act(&mut self, world: &World) -> Option<Vec2> {
        self.turning = self.turning.saturating_sub(1);
        if self.turning > 0 || !world.is_loaded() {
            return None;
        }
        let distance = |enemy: &&Enemy| enemy.distance(world.tick);
        let urgency = |enemy: &&Enemy| {
            if self.skill.foresight { enemy.arrival as f32 } else { distance(enemy) }
        };
        let pursued =
            world.enemies.iter().find(|enemy| Some((enemy.id, enemy.point)) == self.target);
        let target = pursued
            .or_else(|| world.enemies.iter().min_by(|a, b| urgency(a).total_cmp(&urgency(b))))?;
        let before = self.target.replace((target.id, target.point));
        if before.is_none_or(|(_, point)| point != target.point) && self.skill.turning > 0 {
            self.turning = self.skill.turning;
            return None;
        }
        let lane = world.lanes[target.point];
        if self.random.random::<f32>() < self.skill.accuracy {
            return Some(lane);
        }
        // A shot that misses the lane's nearest enemy misses all the others too.
        let in_lane = world.enemies.iter().filter(|enemy| enemy.point == target.point);
        let front = in_lane.map(|enemy| distance(&enemy)).fold(f32::INFINITY, f32::min);
        let side = if self.random.random() { 1.0 } else { -1.0 };
        let wide = side * self.random.random_range(1.15..1.6) * ENEMY_RADIUS / front;
        Some(lane + Vec2::new(-lane.y, lane.x) * wide)
    }

    /// The share of the fort that it loses to `wave`.
    pub fn loss_to(mut self, wave: Wave) -> f64 {
        let mut world = World::new(wave);
        while world.held().is_none() {
            world.step(self.act(&world));
        }
        f64::from(FORT_HEALTH - world.fort) / f64::from(FORT_HEALTH)
    }
}

/// How hard the computer players find a wave.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct PlayedDifficulty {
    /// The mean of the losses.
    pub difficulty: f64,
    /// The mean share of the fort that each skill loses.
    pub losses: [f64; SKILLS.len()],
}

impl PlayedDifficulty {
    /// Each skill plays the wave `plays` times.
    pub fn of(wave: Wave, plays: u32, seed: u64) -> Self {
        let mut seeds = Random::seed_from_u64(seed);
        let losses = SKILLS.map(|skill| {
            let losses =
                (0..plays).map(|_| ComputerPlayer::new(skill, seeds.random()).loss_to(wave));
            losses.sum::<f64>() / f64::from(plays)
        });
        Self { difficulty: losses.iter().sum::<f64>() / SKILLS.len() as f64, losses }
    }
}
