//! One match in each lane, tick by tick. It mirrors the plain `Fight`.

use std::sync::Arc;

use fearless_simd::Simd;

use super::fighter::{Fighter, Input};
use super::hitboxes::BODY_LIMIT_X;
use super::vector::{Floats, Ints, Lanes, Mask, Points};
use crate::games::sol::character::{Character, Kind};
use crate::games::sol::rules::{
    BOUNCE, CENTRE, LEFT_WALL, OVERLAP_SLACK, PILLAR, PILLAR_ZONE, RIGHT_WALL, SEPARATION,
};
use crate::games::sol::stage::Arena;
use crate::math::{Real, Vec2};

/// What all lanes of a fight have in common.
#[derive(Clone, Debug)]
pub struct Rules {
    pub arena: Arc<Arena>,
    /// Whether every match is a classic one, which takes less work.
    pub is_classic: bool,
}

impl Rules {
    pub fn of(arena: &Arc<Arena>, characters: [&Character; 2]) -> Self {
        Self { arena: arena.clone(), is_classic: arena.is_classic(characters) }
    }
}

impl PartialEq for Rules {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.arena, &other.arena) && self.is_classic == other.is_classic
    }
}

/// The whole state of a match in each lane.
pub struct Fight<S: Simd> {
    pub rules: Rules,
    /// The lanes with a classic match, if not all have one.
    classic: Mask<S>,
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
    pub fn new(simd: S, rules: Rules) -> Self {
        let no = Mask::splat(simd, false);
        let fighters = [Fighter::new(simd), Fighter::new(simd)];
        let tick = Ints::splat(simd, 0);
        Self {
            rules,
            classic: no,
            fighters,
            tick,
            over: no,
            won: no,
            out_of_bounds: no,
            score_changed: false,
        }
    }

    pub fn load(&mut self, lane: usize, characters: [&Character; 2], tick: i32) {
        let arena = &self.rules.arena;
        for (seat, fighter) in self.fighters.iter_mut().enumerate() {
            let (character, spawn) = (characters[seat], arena.spawn(seat));
            fighter.load(lane, character, spawn);
            if !self.rules.is_classic {
                fighter.extended_stats.load(lane, character);
                fighter.stance.clear(lane);
                let pit = arena.geometry.nearest_pit(spawn, character.radius);
                fighter.pit.gap.set(lane, pit.gap);
                fighter.pit.direction.set(lane, pit.direction);
            }
        }
        self.classic.set(lane, arena.is_classic(characters));
        self.tick.set(lane, tick);
        self.out_of_bounds.set(lane, false);
    }

    /// Plays a tick. `EXTENDED` must be the opposite of the rules' `is_classic`, here and below.
    #[inline(always)]
    pub fn step<const EXTENDED: bool>(&mut self, inputs: &[Input<S>; 2], aim_noises: [Ints<S>; 2]) {
        let tick = self.tick;
        let [first, second] = &mut self.fighters;
        self.over = first.stocks.le(0.0) | second.stocks.le(0.0);
        self.won = self.over & first.stocks.gt(0.0);

        let fires = [
            first.control(&inputs[0], aim_noises[0], tick),
            second.control(&inputs[1], aim_noises[1], tick),
        ];
        if EXTENDED {
            return self.step_extended(fires);
        }
        self.score_changed =
            first.take_hits::<false>(second, tick) | second.take_hits::<false>(first, tick);
        let before_falls = [first.position, second.position];
        self.fall::<false>();
        self.hit_wall::<false>(0, before_falls[0]);
        self.hit_wall::<false>(1, before_falls[1]);
        self.collide(before_falls);
        self.integrate(0, fires[0], before_falls[0]);
        self.integrate(1, fires[1], before_falls[1]);
        self.tick = tick + 1;
    }

    /// The rest of such a tick. Its loops over the seats keep the code small.
    #[inline(always)]
    fn step_extended(&mut self, fires: [Mask<S>; 2]) {
        let tick = self.tick;
        for (seat, fires) in fires.into_iter().enumerate() {
            let (me, foe) = sides(&mut self.fighters, seat);
            if fires.any() {
                me.fire_any(fires, foe.stats.radius, tick);
            }
            me.block(foe, tick);
        }
        self.score_changed = false;
        for seat in 0..2 {
            let (me, foe) = sides(&mut self.fighters, seat);
            self.score_changed |= me.take_hits::<true>(foe, tick);
        }
        let before_falls = [self.fighters[0].position, self.fighters[1].position];
        self.fall::<true>();
        let starts = [self.fighters[0].position, self.fighters[1].position];
        if self.classic.any() {
            self.hit_wall::<true>(0, before_falls[0]);
            self.hit_wall::<true>(1, before_falls[1]);
        }
        self.collide(before_falls);
        let stage = &self.rules.arena.geometry;
        for (seat, fighter) in self.fighters.iter_mut().enumerate() {
            fighter.advance(starts[seat], before_falls[1 - seat], stage, self.classic, tick);
        }
        self.tick = tick + 1;
    }

    #[inline(always)]
    pub fn compact<const EXTENDED: bool>(&mut self) {
        let [first, second] = &mut self.fighters;
        first.hitboxes.compact::<EXTENDED>(second.stats.radius, self.tick);
        second.hitboxes.compact::<EXTENDED>(first.stats.radius, self.tick);
    }

    #[inline(always)]
    fn fall<const EXTENDED: bool>(&mut self) {
        let [first, second] = &self.fighters;
        let fell = [first.pit_gap::<EXTENDED>().le(0.0), second.pit_gap::<EXTENDED>().le(0.0)];
        let anyone_fell = fell[0] | fell[1];
        if !anyone_fell.any() {
            return;
        }
        self.score_changed = true;
        for (seat, fighter) in self.fighters.iter_mut().enumerate() {
            fighter.stocks.set_where(fell[seat], fighter.stocks - 1.0);
            fighter.damage.set_where(fell[seat], 0.0);
            fighter.position.set_where(anyone_fell, self.rules.arena.spawn(seat));
            fighter.velocity.set_where(anyone_fell, Vec2::ZERO);
            if EXTENDED {
                fighter.stance.end(anyone_fell);
                fighter.hitboxes.remove(Kind::Trap, anyone_fell);
            }
        }
    }

    #[inline(always)]
    fn collide(&mut self, positions: [Points<S>; 2]) {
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

    /// The walls of a classic match.
    #[inline(always)]
    fn hit_wall<const EXTENDED: bool>(&mut self, seat: usize, position: Points<S>) {
        let fighter = &mut self.fighters[seat];
        let left = position.x.lt(CENTRE.x - PILLAR_ZONE);
        let right = position.x.gt(CENTRE.x + PILLAR_ZONE);
        let mut centre = Points::splat(left.simd(), PILLAR.centre);
        centre.x.set_where(left, LEFT_WALL.centre.x);
        centre.x.set_where(right, RIGHT_WALL.centre.x);
        let radius =
            (left | right).select(LEFT_WALL.radius, Floats::splat(left.simd(), PILLAR.radius));
        let mut radii = radius + fighter.stats.radius;
        if EXTENDED {
            radii = radii.only_where(self.classic);
        }
        if let Some((push, shift)) = contact(position - centre, radii, fighter.velocity) {
            fighter.push += push;
            fighter.position += shift;
            let extent = (position.x - CENTRE.x).abs() + fighter.stats.radius;
            self.out_of_bounds = self.out_of_bounds | extent.gt(BODY_LIMIT_X) & self.classic;
        }
    }

    #[inline(always)]
    fn integrate(&mut self, seat: usize, fires: Mask<S>, from: Points<S>) {
        let foe_radius = self.fighters[1 - seat].stats.radius;
        let fighter = &mut self.fighters[seat];
        fighter.integrate();
        fighter.hitboxes.integrate();
        if fires.any() {
            let (facing, slot) = (fighter.fire(fires), fighter.cast_slot);
            let start = (from + facing * fighter.stats.distance.of(slot), facing);
            let made = fighter.new_hitboxes::<false>(slot, start, foe_radius, self.tick);
            fighter.hitboxes.insert::<false>(fires, made, self.tick + 1);
        }
    }
}

/// The fighters in `seat` and in the other seat.
#[inline(always)]
fn sides<T>([first, second]: &mut [T; 2], seat: usize) -> (&mut T, &mut T) {
    if seat == 0 { (first, second) } else { (second, first) }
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
