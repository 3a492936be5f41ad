//! A match between two fighters, tick by tick.

use std::sync::Arc;

use super::fighter::Fighter;
use crate::games::sol::character::{Character, Kind};
use crate::games::sol::input::Input;
use crate::games::sol::rules::{
    BOUNCE, CENTRE, LEFT_WALL, OVERLAP_SLACK, PILLAR, PILLAR_ZONE, RIGHT_WALL, SEPARATION, Wall,
};
use crate::games::sol::stage::{Arena, Bearing};
use crate::math::{Real, Vec2};

/// The whole state of a match.
#[derive(Clone, Debug)]
pub struct Fight {
    pub arena: Arc<Arena>,
    /// See [`Arena::is_classic`].
    pub is_classic: bool,
    pub fighters: [Fighter; 2],
    /// Ticks played so far.
    pub tick: i32,
    /// The winner's seat, once the last tick has run.
    pub winner: Option<usize>,
}

impl Fight {
    /// A match on the published stage.
    pub fn new(characters: [&Character; 2]) -> Self {
        Self::on(Arena::published(), characters)
    }

    pub fn on(arena: Arc<Arena>, characters: [&Character; 2]) -> Self {
        let fighters = [0, 1].map(|seat| Fighter::new(characters[seat].clone(), arena.spawn(seat)));
        Self { is_classic: arena.is_classic(characters), arena, fighters, tick: 0, winner: None }
    }

    /// The pit that is nearest to one of its fighters.
    #[inline(always)]
    pub fn pit_near(&self, fighter: &Fighter) -> Bearing<f32> {
        self.arena.geometry.nearest_pit(fighter.position, fighter.character.radius)
    }

    pub fn step(&mut self, inputs: &[Input; 2]) {
        let tick = self.tick;
        self.winner = self.fighters.iter().position(|f| f.stocks <= 0).map(|loser| 1 - loser);

        let [first, second] = &mut self.fighters;
        first.control(&inputs[0], tick);
        second.control(&inputs[1], tick);
        if !self.is_classic {
            first.block(second, tick);
            second.block(first, tick);
        }
        first.take_hits(second, tick);
        second.take_hits(first, tick);
        let before_falls = [first.position, second.position];
        let pits = [self.pit_near(&self.fighters[0]), self.pit_near(&self.fighters[1])];
        self.fall(pits.map(|pit| pit.gap));
        let starts = [self.fighters[0].position, self.fighters[1].position];
        self.collide(before_falls);
        for (seat, fighter) in self.fighters.iter_mut().enumerate() {
            if self.is_classic {
                fighter.integrate(tick);
                continue;
            }
            let stage = &self.arena.geometry;
            let target = before_falls[1 - seat];
            fighter.hitboxes.iter_mut().for_each(|hitbox| hitbox.steer(target, stage));
            let dashes = fighter.start_dash_step(&pits[seat], tick);
            fighter.integrate(tick);
            let moved = (fighter.position, fighter.velocity);
            (fighter.position, fighter.velocity) =
                stage.confine(starts[seat], moved, fighter.character.radius);
            fighter.end_dash_step(dashes, tick);
        }
        self.tick += 1;
    }

    fn fall(&mut self, pit_gaps: [f32; 2]) {
        if pit_gaps[0] > 0.0 && pit_gaps[1] > 0.0 {
            return;
        }
        for (seat, fighter) in self.fighters.iter_mut().enumerate() {
            if pit_gaps[seat] <= 0.0 {
                fighter.stocks -= 1;
                fighter.damage = 0.0;
            }
            fighter.position = self.arena.spawn(seat);
            fighter.velocity = Vec2::ZERO;
            fighter.stance.end();
            // Otherwise a trap could wait at a spawn point.
            fighter.hitboxes.retain(|hitbox| hitbox.kind != Kind::Trap);
        }
    }

    fn collide(&mut self, positions: [Vec2; 2]) {
        for (fighter, position) in self.fighters.iter_mut().zip(positions) {
            if !self.is_classic {
                break;
            }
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
