//! One match in each lane, tick by tick. It mirrors the plain `Fight`.

use fearless_simd::Simd;

use super::fighter::{Fighter, Input};
use super::hitboxes::BODY_LIMIT_X;
use super::vector::{Floats, Ints, Lanes, Mask, Points};
use crate::games::sol::character::Character;
use crate::games::sol::rules::{
    BOUNCE, CENTRE, LEFT_WALL, OVERLAP_SLACK, PILLAR, PILLAR_ZONE, RIGHT_WALL, SEPARATION, SPAWNS,
};
use crate::math::{Real, Vec2};

/// The whole state of a match in each lane.
pub struct Fight<S: Simd> {
    pub fighters: [Fighter<S>; 2],
    pub tick: Ints<S>,
    /// Lanes whose last tick has run, and those of them that seat 0 won.
    pub over: Mask<S>,
    pub won: Mask<S>,
    /// Lanes where a body got so deep into a wall that a retired hitbox might have mattered.
    pub out_of_bounds: Mask<S>,
    /// Whether the last tick changed any damage or stocks, in any lane.
    pub score_changed: bool,
}

impl<S: Simd> Fight<S> {
    pub fn new(simd: S) -> Self {
        let no = Mask::splat(simd, false);
        let fighters = [Fighter::new(simd), Fighter::new(simd)];
        let tick = Ints::splat(simd, 0);
        Self { fighters, tick, over: no, won: no, out_of_bounds: no, score_changed: false }
    }

    pub fn load(&mut self, lane: usize, characters: [&Character; 2], tick: i32) {
        for (seat, fighter) in self.fighters.iter_mut().enumerate() {
            fighter.load(lane, characters[seat], SPAWNS[seat]);
        }
        self.tick.set(lane, tick);
        self.out_of_bounds.set(lane, false);
    }

    #[inline(always)]
    pub fn step(&mut self, inputs: &[Input<S>; 2], aim_noises: [Ints<S>; 2]) {
        let tick = self.tick;
        let [first, second] = &mut self.fighters;
        self.over = first.stocks.le(0.0) | second.stocks.le(0.0);
        self.won = self.over & first.stocks.gt(0.0);

        let fires = [
            first.control(&inputs[0], aim_noises[0], tick),
            second.control(&inputs[1], aim_noises[1], tick),
        ];
        self.score_changed = first.take_hits(second, tick) | second.take_hits(first, tick);
        let before_falls = [first.position, second.position];
        self.fall();
        self.collide(before_falls);
        self.integrate(0, fires[0], before_falls[0]);
        self.integrate(1, fires[1], before_falls[1]);
        self.tick = tick + 1;
    }

    #[inline(always)]
    pub fn compact(&mut self) {
        let [first, second] = &mut self.fighters;
        first.hitboxes.compact(second.stats.radius, self.tick);
        second.hitboxes.compact(first.stats.radius, self.tick);
    }

    #[inline(always)]
    fn fall(&mut self) {
        let fell = [self.fighters[0].pit_gap().le(0.0), self.fighters[1].pit_gap().le(0.0)];
        let anyone_fell = fell[0] | fell[1];
        if !anyone_fell.any() {
            return;
        }
        self.score_changed = true;
        for (seat, fighter) in self.fighters.iter_mut().enumerate() {
            fighter.stocks.set_where(fell[seat], fighter.stocks - 1.0);
            fighter.damage.set_where(fell[seat], 0.0);
            fighter.position.set_where(anyone_fell, SPAWNS[seat]);
            fighter.velocity.set_where(anyone_fell, Vec2::ZERO);
        }
    }

    #[inline(always)]
    fn collide(&mut self, positions: [Points<S>; 2]) {
        self.hit_wall(0, positions[0]);
        self.hit_wall(1, positions[1]);
        let [first, second] = &mut self.fighters;
        let radii = first.stats.radius + second.stats.radius;
        let velocity = second.velocity - first.velocity;
        if let Some((push, shift)) = contact(positions[1] - positions[0], radii, velocity) {
            second.push += push.scaled(0.5);
            second.position += shift.scaled(0.5);
            first.push -= push.scaled(0.5);
            first.position -= shift.scaled(0.5);
        }
    }

    #[inline(always)]
    fn hit_wall(&mut self, seat: usize, position: Points<S>) {
        let fighter = &mut self.fighters[seat];
        let left = position.x.lt(CENTRE.x - PILLAR_ZONE);
        let right = position.x.gt(CENTRE.x + PILLAR_ZONE);
        let mut centre = Points::splat(left.simd(), PILLAR.centre);
        centre.x.set_where(left, LEFT_WALL.centre.x);
        centre.x.set_where(right, RIGHT_WALL.centre.x);
        let radius =
            (left | right).select(LEFT_WALL.radius, Floats::splat(left.simd(), PILLAR.radius));
        let radii = radius + fighter.stats.radius;
        if let Some((push, shift)) = contact(position - centre, radii, fighter.velocity) {
            fighter.push += push;
            fighter.position += shift;
            let extent = (position.x - CENTRE.x).abs() + fighter.stats.radius;
            self.out_of_bounds = self.out_of_bounds | extent.gt(BODY_LIMIT_X);
        }
    }

    #[inline(always)]
    fn integrate(&mut self, seat: usize, fires: Mask<S>, from: Points<S>) {
        let foe_radius = self.fighters[1 - seat].stats.radius;
        let fighter = &mut self.fighters[seat];
        fighter.integrate();
        if fires.any() {
            let made = fighter.new_hitboxes(fires, from, foe_radius, self.tick);
            fighter.hitboxes.insert(fires, made, self.tick + 1);
        }
    }
}

/// As the plain `contact`, with zeros in the lanes that have none.
#[inline(always)]
fn contact<S: Simd>(
    offset: Points<S>,
    radii: Floats<S>,
    velocity: Points<S>,
) -> Option<(Points<S>, Points<S>)> {
    let overlaps = offset.length_squared().lt(radii * radii);
    if !overlaps.any() {
        return None;
    }
    let normal = offset.unit();
    let closing = -velocity.dot(normal);
    let depth = (radii - offset.length() - OVERLAP_SLACK).at_least(0.0);
    let normal = normal.only_where(overlaps & closing.ge(0.0));
    Some((normal * (closing * BOUNCE), normal * (depth * SEPARATION)))
}
