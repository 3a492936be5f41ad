//! One seat's fighters. Each method mirrors its namesake in the plain rules.

use fearless_simd::Simd;

use super::hitboxes::{Extension, Hitboxes, NEVER_ALIVE, Row};
use super::stance::Stance;
use super::stats::{ExtendedStats, Stats};
use super::vector::{Floats, Ints, Lanes, Mask, Points, unit_or_right};
use crate::games::sol::character::{Character, Kind};
use crate::games::sol::input::NO_NOISE;
use crate::games::sol::measure::record::hit_range;
use crate::games::sol::mechanics::Steering;
use crate::games::sol::rules::{
    BRAKING, CASTING_DRAG, DAMAGE_CAP, FRICTION, KNOCKBACK_PER_STUN_TICK, STEP_SHARE, STOCKS,
    TICK_SECONDS, TOP_SPEED, pit_gap,
};
use crate::games::sol::stage::Bearing;
use crate::games::sol::tactics::AIM_SPREAD;
use crate::math::{Real, Vec2, normal_pair};

/// The keys, buttons and aim of one seat in each lane.
#[derive(Clone, Copy)]
pub struct Input<S: Simd> {
    pub keys: Points<S>,
    pub buttons: [Mask<S>; 3],
    pub aim: Points<S>,
}

impl<S: Simd> Input<S> {
    pub fn idle(simd: S) -> Self {
        let zero = Points::splat(simd, Vec2::ZERO);
        let buttons = [Mask::splat(simd, false); 3];
        Self { keys: zero, buttons, aim: zero }
    }
}

/// A fighter in each lane. Its timers hold the tick at which something happens, so that they need
/// no counting down.
pub struct Fighter<S: Simd> {
    pub stats: Stats<S>,
    pub position: Points<S>,
    pub velocity: Points<S>,
    pub push: Points<S>,
    pub damage: Floats<S>,
    pub stocks: Floats<S>,
    pub hitboxes: Hitboxes<S>,
    pub casts: [Ints<S>; 3],
    pub hits: [Ints<S>; 3],
    pub hit_ranges: Ints<S>,
    pub(super) aim: Points<S>,
    aim_noise: Ints<S>,
    /// The direction of the noisy aim, cached. It is out of date in the lanes of `aim_changed`.
    facing: Points<S>,
    aim_changed: Mask<S>,
    pub(super) casting: Mask<S>,
    pub(super) cast_slot: Ints<S>,
    pub(super) fire_tick: Ints<S>,
    /// When each ability can next be cast. A cast sets it at its start, and resets it if cancelled.
    pub(super) ready_tick: [Ints<S>; 3],
    /// The tick in which the plain rules' lock timer is 0. A cast ends in the tick after.
    pub(super) unlock_tick: Ints<S>,
    locked: Mask<S>,
    aim_locked: Mask<S>,
    pub(super) knocked_back: Mask<S>,
    // Classic matches have no use for the rest.
    pub(super) extended_stats: Box<ExtendedStats<S>>,
    pub(super) stance: Stance<S>,
    /// The nearest pit, as of the end of the last tick.
    pub(super) pit: Bearing<Floats<S>>,
    /// The hitboxes that it has made in this tick, each with its lanes.
    pub(super) made: Vec<(Mask<S>, Row<S>)>,
}

impl<S: Simd> Fighter<S> {
    pub fn new(simd: S) -> Self {
        let (point, no) = (Points::splat(simd, Vec2::ZERO), Mask::splat(simd, false));
        let (float, int) = (Floats::splat(simd, 0.0), Ints::splat(simd, 0));
        Self {
            stats: Stats::new(simd),
            position: point,
            velocity: point,
            push: point,
            damage: float,
            stocks: float,
            hitboxes: Hitboxes::new(simd),
            casts: [int; 3],
            hits: [int; 3],
            hit_ranges: int,
            aim: point,
            aim_noise: int,
            facing: point,
            aim_changed: no,
            casting: no,
            cast_slot: int,
            fire_tick: int,
            ready_tick: [int; 3],
            unlock_tick: int,
            locked: no,
            aim_locked: no,
            knocked_back: no,
            extended_stats: Box::new(ExtendedStats::new(simd)),
            stance: Stance::new(simd),
            pit: Bearing { gap: float, direction: point },
            made: Vec::new(),
        }
    }

    pub fn load(&mut self, lane: usize, character: &Character, spawn: Vec2) {
        self.stats.load(lane, character);
        self.position.set(lane, spawn);
        self.velocity.set(lane, Vec2::ZERO);
        self.damage.set(lane, 0.0);
        self.stocks.set(lane, STOCKS as f32);
        self.hitboxes.clear(lane);
        self.unlock_tick.set(lane, i32::MIN);
        self.hit_ranges.set(lane, 0);
        for count in self.hits.iter_mut().chain(&mut self.casts).chain(&mut self.ready_tick) {
            count.set(lane, 0);
        }
        for flag in
            [&mut self.casting, &mut self.locked, &mut self.aim_locked, &mut self.knocked_back]
        {
            flag.set(lane, false);
        }
    }

    /// Unless `EXTENDED`, the match must be a classic one. The same goes for the methods below.
    #[inline(always)]
    pub fn pit_gap<const EXTENDED: bool>(&self) -> Floats<S> {
        if EXTENDED { self.pit.gap } else { pit_gap(self.position.y, self.stats.radius) }
    }

    /// Obeys `input`, and returns the lanes whose cast makes its hitbox in this tick.
    #[inline(always)]
    pub fn control(&mut self, input: &Input<S>, aim_noise: Ints<S>, tick: Ints<S>) -> Mask<S> {
        self.push = self.walk(input.keys).only_where(!self.locked);
        self.aim = self.aim_locked.select(self.aim, input.aim - self.position);
        self.aim_noise = self.aim_locked.select(self.aim_noise, aim_noise);
        self.aim_changed = self.aim_changed | !self.aim_locked;
        self.aim_locked = self.casting;
        let no_drag = Floats::splat(self.casting.simd(), 1.0);
        self.velocity = self.velocity * self.casting.select(CASTING_DRAG, no_drag);
        self.casting = self.casting & !self.knocked_back;
        let fires = self.cast_ability(input.buttons, tick);
        self.count_down_lock(tick);
        fires
    }

    #[inline(always)]
    fn walk(&self, keys: Points<S>) -> Points<S> {
        let pace = self.stats.pace;
        let speed_squared = self.velocity.length_squared();
        let keys_held = keys.length_squared();
        let straight = Floats::splat(self.casting.simd(), STEP_SHARE);
        let share =
            keys_held.eq(2.0).select(STEP_SHARE * std::f32::consts::FRAC_1_SQRT_2, straight);
        let step = keys * (pace * share);
        let allowed = (self.velocity + step).length_squared().lt(speed_squared.max(pace * pace));
        let braking = keys_held.eq(0.0) & speed_squared.lt(pace * pace * 0.25);
        // Where it brakes the step is zero, so adding selects.
        step.only_where(allowed) + self.velocity.scaled(-BRAKING).only_where(braking)
    }

    #[inline(always)]
    fn cast_ability(&mut self, mut buttons: [Mask<S>; 3], tick: Ints<S>) -> Mask<S> {
        let fires = self.casting & tick.eq(self.fire_tick);
        let mut free = !(self.casting | self.locked);
        self.casting = self.casting & !tick.gt(self.unlock_tick);
        for (pressed, ready_tick) in buttons.iter_mut().zip(&self.ready_tick) {
            *pressed = *pressed & !tick.lt(*ready_tick);
        }
        if (free & (buttons[0] | buttons[1] | buttons[2])).is_skippable() {
            return fires;
        }
        for (slot, pressed) in buttons.into_iter().enumerate() {
            let starts = free & pressed;
            free = free & !starts;
            self.casting = self.casting | starts;
            self.cast_slot.set_where(starts, slot as i32);
            self.fire_tick.set_where(starts, tick + self.stats.until_fire.0[slot]);
            self.unlock_tick.set_where(starts, tick + self.stats.until_unlock.0[slot]);
            self.ready_tick[slot].set_where(starts, tick + self.stats.until_ready.0[slot]);
        }
        fires
    }

    #[inline(always)]
    fn count_down_lock(&mut self, tick: Ints<S>) {
        self.locked = tick.lt(self.unlock_tick);
        self.aim_locked = self.locked | (self.aim_locked & tick.gt(self.unlock_tick));
    }

    #[inline(always)]
    pub(super) fn noisy_facing(&self) -> Points<S> {
        let noisy = !self.aim_noise.eq(NO_NOISE);
        let noise = normal_pair(self.aim_noise).scaled(AIM_SPREAD).only_where(noisy);
        unit_or_right(self.aim + noise)
    }

    /// Counts the casts whose start-up ends in this tick, and returns their directions.
    #[inline(always)]
    pub fn fire(&mut self, fires: Mask<S>) -> Points<S> {
        // Computing the facing for one lane also caches it for every lane that is still winding up.
        if (fires & self.aim_changed).any() {
            self.facing = self.noisy_facing();
            self.aim_changed = Mask::splat(fires.simd(), false);
        }
        for (slot, casts) in self.casts.iter_mut().enumerate() {
            *casts = casts.counting(fires & self.cast_slot.eq(slot as i32));
        }
        self.facing
    }

    /// The hitboxes that its abilities in `slot` would make in this tick, against a body of
    /// `foe_radius`.
    #[inline(always)]
    pub fn new_hitboxes<const EXTENDED: bool>(
        &self,
        slot: Ints<S>,
        (position, direction): (Points<S>, Points<S>),
        foe_radius: Floats<S>,
        tick: Ints<S>,
    ) -> Row<S> {
        let (stats, simd) = (&self.stats, self.casting.simd());
        let (radii, speed) = (stats.hitbox_radius.of(slot) + foe_radius, stats.stride.of(slot));
        let mut row = Row {
            slot,
            position,
            direction,
            stride: direction * speed,
            radii,
            expiry: tick + stats.active_time.of(slot) + 2,
            range_squared: radii * radii,
            extension: Extension::unused(simd),
        };
        if EXTENDED {
            let stats = &self.extended_stats;
            let (kind, arm_time) = (stats.kind.of(slot), stats.arm_time.of(slot));
            let never = Ints::splat(simd, NEVER_ALIVE);
            row.expiry = row.expiry + arm_time;
            row.extension = Extension {
                kind,
                steering: Steering {
                    speed,
                    turn: stats.turn.of(slot),
                    bounces: stats.bounces.of(slot),
                },
                armed_tick: kind.eq(Kind::Trap as i32).select(tick + arm_time + 1, never),
                reflector: Ints::splat(simd, -1),
            };
        }
        row
    }

    /// Returns whether any lane was hit.
    #[inline(always)]
    pub fn take_hits<const EXTENDED: bool>(&mut self, attacker: &mut Self, tick: Ints<S>) -> bool {
        let simd = self.casting.simd();
        self.knocked_back = Mask::splat(simd, false);
        let traps_tick = tick.lt(self.stance.dash_end).select(NEVER_ALIVE, tick);
        let mut hit = Mask::splat(simd, false);
        for row in &attacker.hitboxes.rows {
            hit = hit | row.lands_on::<EXTENDED>(self.position, tick, traps_tick);
        }
        if !hit.any() {
            return false;
        }
        // A reflected hitbox has the genes of its victim's own ability.
        macro_rules! gene {
            ($row:ident, $field:ident) => {{
                let gene = attacker.stats.$field.of($row.slot);
                match EXTENDED {
                    true => {
                        $row.extension.reflector.lt(0).select(gene, self.stats.$field.of($row.slot))
                    }
                    false => gene,
                }
            }};
        }
        for row in &attacker.hitboxes.rows {
            let lands = row.lands_on::<EXTENDED>(self.position, tick, traps_tick);
            if !EXTENDED || lands.any() {
                self.damage = self.damage + gene!(row, damage).only_where(lands);
            }
        }
        let (mut knockback, mut hold_time) =
            (Points::splat(simd, Vec2::ZERO), Ints::splat(simd, 0));
        for row in &mut attacker.hitboxes.rows {
            let lands = row.lands_on::<EXTENDED>(self.position, tick, traps_tick);
            if !lands.any() {
                continue;
            }
            let point = row.position + row.direction * gene!(row, knockback_point);
            let direction = unit_or_right((self.position - point) * gene!(row, knockback_sign));
            let size = gene!(row, base_knockback) + gene!(row, knockback_ratio) * self.damage;
            knockback += (direction * size).only_where(lands);
            let mut credited = row.slot;
            if EXTENDED {
                let own_hold = attacker.extended_stats.hold_time.of(row.slot);
                hold_time = hold_time.max(own_hold.only_where(lands & row.is(Kind::Trap)));
                credited.set_where(row.extension.reflector.gt(-1), row.extension.reflector);
            }
            let counted = row.spend(lands, tick);
            let range = hit_range(attacker.position, self.position);
            attacker.hit_ranges = attacker.hit_ranges + range.only_where(counted);
            for (slot, hits) in attacker.hits.iter_mut().enumerate() {
                *hits = hits.counting(counted & credited.eq(slot as i32));
            }
        }
        self.damage = self.damage.at_most(DAMAGE_CAP);
        self.push += knockback;
        self.knocked_back = !(knockback.x.eq(0.0) & knockback.y.eq(0.0));
        let stun = (knockback.length() / KNOCKBACK_PER_STUN_TICK).truncated();
        self.unlock_tick.set_where(self.knocked_back, tick + stun + hold_time + 1);
        if EXTENDED {
            self.stance.end(self.knocked_back);
        }
        for (slot, ready_tick) in self.ready_tick.iter_mut().enumerate() {
            let cancelled = self.knocked_back & self.casting & self.cast_slot.eq(slot as i32);
            ready_tick.set_where(cancelled, 0);
        }
        true
    }

    #[inline(always)]
    pub fn integrate(&mut self) {
        self.velocity = (self.velocity + self.push).scaled(FRICTION);
        let speed_squared = self.velocity.length_squared();
        let speeding = speed_squared.gt(TOP_SPEED * TOP_SPEED);
        let mut seconds = Floats::splat(speeding.simd(), TICK_SECONDS);
        if speeding.any() {
            let capped = speed_squared.sqrt().inverse_or_zero() * (TOP_SPEED * TICK_SECONDS);
            seconds.set_where(speeding, capped);
        }
        self.position += self.velocity * seconds;
    }
}
