//! The simulation of one wave's attack on the fort.

use super::rules::{
    ENEMIES, ENEMY_RADIUS, FORT, FORT_HEALTH, FORT_RADIUS, POINTS, RELEASE_TICKS, RELOAD_TICKS,
    SHOT_DAMAGE, SPAWN_POINTS, STRIKE_TICKS, TICKS_PER_SECOND,
};
use super::wave::Wave;
use crate::math::Vec2;

/// How far from the fort's centre an enemy is when it touches the rim.
const RIM: f32 = FORT_RADIUS + ENEMY_RADIUS;

/// An enemy on the field. `arrival`, `next_strike` and `released` are ticks.
#[derive(Clone, Copy, Debug)]
pub struct Enemy {
    /// Enemies are numbered in the order of their release.
    pub id: u32,
    pub kind: usize,
    pub point: usize,
    pub health: u32,
    pub arrival: u32,
    pub next_strike: u32,
    released: u32,
    start: f32,
    pace: f32,
}

impl Enemy {
    /// Its distance from the fort's centre.
    pub fn distance(&self, tick: u32) -> f32 {
        (self.start - self.pace * (tick - self.released) as f32).max(RIM)
    }
}

/// A shot from the fort. It takes no time.
#[derive(Clone, Copy, Debug)]
pub struct Shot {
    pub direction: Vec2,
    /// The enemy after the hit, and how far the shot went.
    pub hit: Option<(Enemy, f32)>,
}

/// The state of one wave's attack.
#[derive(Clone, Debug)]
pub struct World {
    pub waiting: Wave,
    pub enemies: Vec<Enemy>,
    pub fort: u32,
    pub tick: u32,
    /// The direction from the fort to each spawn point.
    pub lanes: [Vec2; POINTS],
    size: u32,
    released: u32,
    loaded_at: u32,
    /// No enemy strikes before this tick, so most ticks need not look at the enemies.
    next_strike: u32,
}

impl World {
    pub fn new(wave: Wave) -> Self {
        Self {
            waiting: wave,
            enemies: Vec::new(),
            fort: FORT_HEALTH,
            tick: 0,
            lanes: SPAWN_POINTS.map(|point| (point - FORT).unit()),
            size: wave.size(),
            released: 0,
            loaded_at: 0,
            next_strike: 0,
        }
    }

    /// Whether the fort held, once that is decided.
    pub fn held(&self) -> Option<bool> {
        (self.fort == 0 || self.left() == 0).then_some(self.fort > 0)
    }

    /// How many enemies are alive, including those that have not been released.
    pub fn left(&self) -> u32 {
        self.size - self.released + self.enemies.len() as u32
    }

    pub fn is_loaded(&self) -> bool {
        self.tick >= self.loaded_at
    }

    /// Plays one tick. `aim` is the direction in which the player shoots, if at all.
    pub fn step(&mut self, aim: Option<Vec2>) -> Option<Shot> {
        if self.tick.is_multiple_of(RELEASE_TICKS) {
            self.release();
        }
        let shot = aim.filter(|_| self.is_loaded()).map(|aim| self.shoot(aim.unit()));
        if self.tick >= self.next_strike {
            self.strike();
        }
        self.tick += 1;
        shot
    }

    fn release(&mut self) {
        for (point, counts) in self.waiting.0.iter_mut().enumerate() {
            let Some(kind) = counts.iter().position(|&count| count > 0) else { continue };
            counts[kind] -= 1;
            let start = (SPAWN_POINTS[point] - FORT).length();
            let pace = ENEMIES[kind].speed as f32 / TICKS_PER_SECOND as f32;
            let arrival = self.tick + ((start - RIM) / pace).ceil() as u32;
            self.enemies.push(Enemy {
                id: self.released,
                kind,
                point,
                health: ENEMIES[kind].health,
                arrival,
                next_strike: arrival,
                released: self.tick,
                start,
                pace,
            });
            self.released += 1;
            self.next_strike = self.next_strike.min(arrival);
        }
    }

    fn shoot(&mut self, direction: Vec2) -> Shot {
        self.loaded_at = self.tick + RELOAD_TICKS;
        let reach = |(index, enemy): (usize, &Enemy)| {
            let centre = self.lanes[enemy.point] * enemy.distance(self.tick);
            let ahead = centre.dot(direction);
            let aside = centre.x * direction.y - centre.y * direction.x;
            let depth = ENEMY_RADIUS * ENEMY_RADIUS - aside * aside;
            (ahead > 0.0 && depth >= 0.0).then(|| (index, ahead - depth.sqrt()))
        };
        let in_line = self.enemies.iter().enumerate().filter_map(reach);
        let hit = in_line.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, reach)| {
            let enemy = &mut self.enemies[index];
            enemy.health = enemy.health.saturating_sub(SHOT_DAMAGE);
            (if enemy.health == 0 { self.enemies.remove(index) } else { *enemy }, reach)
        });
        Shot { direction, hit }
    }

    fn strike(&mut self) {
        self.next_strike = u32::MAX;
        for enemy in &mut self.enemies {
            if enemy.next_strike == self.tick {
                self.fort = self.fort.saturating_sub(ENEMIES[enemy.kind].attack);
                enemy.next_strike += STRIKE_TICKS;
            }
            self.next_strike = self.next_strike.min(enemy.next_strike);
        }
    }
}
