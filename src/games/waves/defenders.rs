//! Computer players of several skills, and how hard they find a wave.

use rand::{RngExt, SeedableRng};
use serde::Serialize;

use super::rules::{ENEMY_RADIUS, FORT_HEALTH};
use super::siege::{Enemy, Siege};
use super::wave::Wave;
use crate::math::Vec2;
use crate::search::Random;

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Skill {
    pub name: &'static str,
    /// The share of its shots that it aims true.
    pub accuracy: f32,
    /// Ticks lost in turning to another lane.
    pub turning: u32,
    /// Whether it shoots the enemy that will arrive first, or just the nearest.
    pub foresight: bool,
}

/// Spread so that there is one to tell any two waves apart, from a handful to the hardest.
pub const SKILLS: [Skill; 5] = [
    Skill { name: "Novice", accuracy: 0.15, turning: 30, foresight: false },
    Skill { name: "Casual", accuracy: 0.3, turning: 24, foresight: false },
    Skill { name: "Regular", accuracy: 0.5, turning: 18, foresight: false },
    Skill { name: "Skilled", accuracy: 0.7, turning: 12, foresight: true },
    Skill { name: "Expert", accuracy: 0.95, turning: 6, foresight: true },
];

pub struct Defender {
    skill: Skill,
    random: Random,
    /// The enemy that it is after, and on which lane.
    quarry: Option<(u32, usize)>,
    turning: u32,
}

impl Defender {
    pub fn new(skill: Skill, seed: u64) -> Self {
        Self { skill, random: Random::seed_from_u64(seed), quarry: None, turning: 0 }
    }

    /// The direction in which it shoots, if it does.
    pub fn act(&mut self, siege: &Siege) -> Option<Vec2> {
        self.turning = self.turning.saturating_sub(1);
        if self.turning > 0 || !siege.is_loaded() {
            return None;
        }
        let distance = |enemy: &&Enemy| enemy.distance(siege.tick);
        let urgency = |enemy: &&Enemy| {
            if self.skill.foresight { enemy.arrival as f32 } else { distance(enemy) }
        };
        let pursued =
            siege.enemies.iter().find(|enemy| Some((enemy.id, enemy.point)) == self.quarry);
        let quarry = pursued
            .or_else(|| siege.enemies.iter().min_by(|a, b| urgency(a).total_cmp(&urgency(b))))?;
        let before = self.quarry.replace((quarry.id, quarry.point));
        if before.is_none_or(|(_, point)| point != quarry.point) && self.skill.turning > 0 {
            self.turning = self.skill.turning;
            return None;
        }
        let lane = siege.lanes[quarry.point];
        if self.random.random::<f32>() < self.skill.accuracy {
            return Some(lane);
        }
        // Wide enough to pass the nearest of the lane, and so all of it.
        let in_lane = siege.enemies.iter().filter(|enemy| enemy.point == quarry.point);
        let front = in_lane.map(|enemy| distance(&enemy)).fold(f32::INFINITY, f32::min);
        let side = if self.random.random() { 1.0 } else { -1.0 };
        let wide = side * self.random.random_range(1.15..1.6) * ENEMY_RADIUS / front;
        Some(lane + Vec2::new(-lane.y, lane.x) * wide)
    }

    /// The share of the fort that it loses to `wave`.
    pub fn loss_to(mut self, wave: Wave) -> f64 {
        let mut siege = Siege::new(wave);
        while siege.held().is_none() {
            siege.step(self.act(&siege));
        }
        f64::from(FORT_HEALTH - siege.fort) / f64::from(FORT_HEALTH)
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
    /// Each skill plays it so many times.
    pub fn of(wave: Wave, plays: u32, seed: u64) -> Self {
        let mut seeds = Random::seed_from_u64(seed);
        let losses = SKILLS.map(|skill| {
            let losses = (0..plays).map(|_| Defender::new(skill, seeds.random()).loss_to(wave));
            losses.sum::<f64>() / f64::from(plays)
        });
        Self { difficulty: losses.iter().sum::<f64>() / SKILLS.len() as f64, losses }
    }
}
