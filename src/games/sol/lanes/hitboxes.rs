//! The hitboxes of one seat in all lanes.

use fearless_simd::Simd;

use super::vector::{Floats, Ints, Lanes, Mask, Points};
use crate::games::sol::character::Kind;
use crate::games::sol::mechanics::Steering;
use crate::games::sol::rules::CENTRE;
use crate::games::sol::tactics::DODGE_RANGE;
use crate::math::{Real, Vec2};

/// No part of a body gets farther than this above or below the middle: it falls within one
/// tick's move (30) and contact shifts (61) of a pit's edge (386).
const BODY_LIMIT_Y: f32 = 480.0;
/// On other stages, a big body reaches so much farther: past its footprint.
const OVERHANG: f32 = 78.0;
/// The same limit to the sides. Many hits can drive a body past it, which the fight then reports.
pub const BODY_LIMIT_X: f32 = 880.0;
/// A margin for rounding errors.
const ROUNDING: f32 = 1.0;
/// An `expiry` that lies before every tick of a match.
pub const NEVER_ALIVE: i32 = i32::MIN;

/// At most one hitbox in each lane.
#[derive(Clone, Copy)]
pub struct Row<S: Simd> {
    pub slot: Ints<S>,
    pub position: Points<S>,
    pub direction: Points<S>,
    pub stride: Points<S>,
    /// Its radius plus the foe's: their centres are this far apart when they touch.
    pub radii: Floats<S>,
    /// The first tick in which it no longer exists.
    pub expiry: Ints<S>,
    /// The square of `radii`, or 0 once it has hit, so that it can hit no more.
    pub range_squared: Floats<S>,
    /// Classic matches neither read it nor keep it up to date.
    pub extension: Extension<S>,
}

/// What a hitbox has beyond the published game.
#[derive(Clone, Copy)]
pub struct Extension<S: Simd> {
    pub kind: Ints<S>,
    pub steering: Steering<Floats<S>>,
    /// The first tick in which a trap can hit. For any other hitbox it is [`NEVER_ALIVE`].
    pub armed_tick: Ints<S>,
    /// The slot of the guard that reflected it, or −1.
    pub reflector: Ints<S>,
}

impl<S: Simd> Extension<S> {
    #[inline(always)]
    pub fn unused(simd: S) -> Self {
        let (zero, int) = (Floats::splat(simd, 0.0), Ints::splat(simd, 0));
        let steering = Steering { speed: zero, turn: Vec2::new(zero, zero), bounces: zero };
        Self { kind: int, steering, armed_tick: int, reflector: int }
    }
}

impl<S: Simd> Row<S> {
    #[inline(always)]
    pub fn alive(&self, tick: Ints<S>) -> Mask<S> {
        tick.lt(self.expiry)
    }

    #[inline(always)]
    pub fn is(&self, kind: Kind) -> Mask<S> {
        self.extension.kind.eq(kind as i32)
    }

    /// `traps_tick` is the tick, or one before any trap is armed where the target dashes.
    #[inline(always)]
    pub fn lands_on<const EXTENDED: bool>(
        &self,
        target: Points<S>,
        tick: Ints<S>,
        traps_tick: Ints<S>,
    ) -> Mask<S> {
        let touches = self.touches(target, tick);
        if EXTENDED { touches & !traps_tick.lt(self.extension.armed_tick) } else { touches }
    }

    /// Makes it hit no more, and returns the lanes where it stays for one more tick.
    #[inline(always)]
    pub fn spend(&mut self, lanes: Mask<S>, tick: Ints<S>) -> Mask<S> {
        self.range_squared = self.range_squared.only_where(!lanes);
        let stays = lanes & self.alive(tick + 1);
        self.expiry.set_where(stays, tick + 2);
        stays
    }

    #[inline(always)]
    pub fn touches(&self, target: Points<S>, tick: Ints<S>) -> Mask<S> {
        (self.position - target).length_squared().lt(self.range_squared) & self.alive(tick)
    }

    #[inline(always)]
    fn overwrite<const EXTENDED: bool>(&mut self, lanes: Mask<S>, other: &Self) {
        self.slot.set_where(lanes, other.slot);
        self.position.set_where(lanes, other.position);
        self.direction.set_where(lanes, other.direction);
        self.stride.set_where(lanes, other.stride);
        self.radii.set_where(lanes, other.radii);
        self.expiry.set_where(lanes, other.expiry);
        self.range_squared.set_where(lanes, other.range_squared);
        if EXTENDED {
            let (own, other) = (&mut self.extension, &other.extension);
            own.kind.set_where(lanes, other.kind);
            own.steering.speed.set_where(lanes, other.steering.speed);
            own.steering.turn.set_where(lanes, other.steering.turn);
            own.steering.bounces.set_where(lanes, other.steering.bounces);
            own.armed_tick.set_where(lanes, other.armed_tick);
            own.reflector.set_where(lanes, other.reflector);
        }
    }

    /// The lanes where it flies outward, and is already too far out to hit or be dodged.
    #[inline(always)]
    fn out_of_play<const EXTENDED: bool>(&self, foe_radius: Floats<S>) -> Mask<S> {
        let (x, y) = (self.position.x - CENTRE.x, self.position.y - CENTRE.y);
        let overhang = if EXTENDED { OVERHANG } else { 0.0 };
        let margin = self.radii - foe_radius + (DODGE_RANGE + ROUNDING + overhang);
        let sideways = x.abs().gt(margin + BODY_LIMIT_X) & (x * self.stride.x).gt(0.0);
        let vertically = y.abs().gt(margin + BODY_LIMIT_Y) & (y * self.stride.y).gt(0.0);
        if !EXTENDED {
            return sideways | vertically;
        }
        let Steering { turn, bounces, .. } = self.extension.steering;
        let may_change = (turn.y + bounces).gt(0.0) | self.is(Kind::Dash) | self.is(Kind::Trap);
        (sideways | vertically) & !may_change
    }
}

/// Any number of hitboxes in each lane.
pub struct Hitboxes<S: Simd> {
    /// In each lane the newest comes first, as in the plain rules, with holes where one expired.
    /// Rows are added as needed, so none is ever dropped.
    pub rows: Vec<Row<S>>,
    /// The expiry of the longest-lived hitbox that was retired. Until then the farthest threat is
    /// out of dodging range, which is all that such a hitbox can still do.
    pub retired_expiry: Ints<S>,
}

impl<S: Simd> Hitboxes<S> {
    pub fn new(simd: S) -> Self {
        Self { rows: Vec::new(), retired_expiry: Ints::splat(simd, NEVER_ALIVE) }
    }

    pub fn clear(&mut self, lane: usize) {
        self.retired_expiry.set(lane, NEVER_ALIVE);
        for row in &mut self.rows {
            row.expiry.set(lane, NEVER_ALIVE);
        }
    }

    #[inline(always)]
    pub fn integrate(&mut self) {
        for row in &mut self.rows {
            row.position += row.stride;
        }
    }

    /// Removes the hitboxes of one kind in `lanes`.
    #[inline(always)]
    pub fn remove(&mut self, kind: Kind, lanes: Mask<S>) {
        for row in &mut self.rows {
            row.expiry.set_where(lanes & row.is(kind), NEVER_ALIVE);
        }
    }

    /// Puts the hitboxes of `new` first in their `lanes`, moving older ones down to the next hole.
    #[inline(always)]
    pub fn insert<const EXTENDED: bool>(
        &mut self,
        mut lanes: Mask<S>,
        mut new: Row<S>,
        next_tick: Ints<S>,
    ) {
        for row in &mut self.rows {
            let displaced = *row;
            row.overwrite::<EXTENDED>(lanes, &new);
            lanes = lanes & displaced.alive(next_tick);
            if !lanes.any() {
                return;
            }
            new = displaced;
        }
        new.expiry.set_where(!lanes, NEVER_ALIVE);
        self.rows.push(new);
    }

    /// Retires the hitboxes that are out of play, closes up holes and drops empty rows. It changes
    /// no result, so it need not run every tick.
    #[inline(always)]
    pub fn compact<const EXTENDED: bool>(&mut self, foe_radius: Floats<S>, tick: Ints<S>) {
        for row in &mut self.rows {
            let gone = row.out_of_play::<EXTENDED>(foe_radius);
            self.retired_expiry.set_where(gone, self.retired_expiry.max(row.expiry));
            row.expiry.set_where(gone, NEVER_ALIVE);
        }
        for index in 1..self.rows.len() {
            let [upper, lower] = &mut self.rows[index - 1..=index] else { unreachable!() };
            let hole = !upper.alive(tick);
            upper.overwrite::<EXTENDED>(hole, lower);
            lower.expiry.set_where(hole, NEVER_ALIVE);
        }
        while let Some(last) = self.rows.last()
            && !last.alive(tick).any()
        {
            self.rows.pop();
        }
    }
}
