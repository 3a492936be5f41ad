//! A match between two fighters, tick by tick.

use super::fighter::Fighter;
use crate::games::sol::character::Character;
use crate::games::sol::input::Input;
use crate::games::sol::rules::{
    BOUNCE, CENTRE, LEFT_WALL, OVERLAP_SLACK, PILLAR, PILLAR_ZONE, RIGHT_WALL, SEPARATION, SPAWNS,
    Wall,
};
use crate::math::{Real, Vec2};

/// The whole state of a match.
#[derive(Clone, Debug)]
pub struct Fight {
    pub fighters: [Fighter; 2],
    /// Ticks played so far.
    pub tick: i32,
    /// The winner's seat, once the last tick has run.
    pub winner: Option<usize>,
}

impl Fight {
    pub fn new(characters: [&Character; 2]) -> Self {
        let fighters = [0, 1].map(|seat| Fighter::new(characters[seat].clone(), SPAWNS[seat]));
        Self { fighters, tick: 0, winner: None }
    }

    pub fn step(&mut self, inputs: &[Input; 2]) {
        let tick = self.tick;
        self.winner = self.fighters.iter().position(|f| f.stocks <= 0).map(|loser| 1 - loser);

        let [first, second] = &mut self.fighters;
        let made = [first.control(&inputs[0], tick), second.control(&inputs[1], tick)];
        first.take_hits(second, tick);
        second.take_hits(first, tick);
        let before_falls = [first.position, second.position];
        self.fall();
        self.collide(before_falls);
        for (fighter, made) in self.fighters.iter_mut().zip(made) {
            fighter.integrate(made, tick);
        }
        self.tick += 1;
    }

    fn fall(&mut self) {
        let mut anyone_fell = false;
        for fighter in &mut self.fighters {
            if fighter.pit_gap() <= 0.0 {
                fighter.stocks -= 1;
                fighter.damage = 0.0;
                anyone_fell = true;
            }
        }
        if anyone_fell {
            for (fighter, spawn) in self.fighters.iter_mut().zip(SPAWNS) {
                fighter.position = spawn;
                fighter.velocity = Vec2::ZERO;
            }
        }
    }

    fn collide(&mut self, positions: [Vec2; 2]) {
        for (fighter, position) in self.fighters.iter_mut().zip(positions) {
            let wall = nearest_wall(position);
            let radii = wall.radius + fighter.character.radius;
            if let Some((push, shift)) = contact(position - wall.centre, radii, fighter.velocity) {
                fighter.push += push;
                fighter.position += shift;
            }
        }
        let [first, second] = &mut self.fighters;
        let radii = first.character.radius + second.character.radius;
        let velocity = second.velocity - first.velocity;
        if let Some((push, shift)) = contact(positions[1] - positions[0], radii, velocity) {
            second.push += push * 0.5;
            second.position += shift * 0.5;
            first.push -= push * 0.5;
            first.position -= shift * 0.5;
        }
    }
}

fn nearest_wall(position: Vec2) -> Wall {
    match position.x {
        x if x < CENTRE.x - PILLAR_ZONE => LEFT_WALL,
        x if x > CENTRE.x + PILLAR_ZONE => RIGHT_WALL,
        _ => PILLAR,
    }
}

/// If two bodies collide, returns the changes to the velocity and position of the one that is at
/// `offset` from the other and moves at `velocity` relative to it.
fn contact(offset: Vec2, radii: f32, velocity: Vec2) -> Option<(Vec2, Vec2)> {
    if offset.length_squared() >= radii * radii {
        return None;
    }
    let normal = offset.unit();
    let closing = -velocity.dot(normal);
    let depth = (radii - offset.length() - OVERLAP_SLACK).at_least(0.0);
    (closing >= 0.0).then(|| (normal * (closing * BOUNCE), normal * (depth * SEPARATION)))
}
