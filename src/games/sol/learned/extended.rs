//! The features of dashes, guards, traps and stages, which the first networks lack.

use super::abilities::Prospect;
use super::features::{features, only_if, squash};
use super::state::{
    AbilityState, FightState, FighterState, Mechanics, REFLECTED, StanceState, field_in_slot,
};
use super::surroundings::Surroundings;
use super::threats::Threat;
use crate::math::{Real, Vec2, ramp};

/// How far from its body a player feels for pits.
const PROBE_LENGTH: f32 = 110.0;

/// What these features depend on, as it will be when the decision takes effect.
pub struct Outlook<'a, R> {
    me: &'a FighterState<R>,
    mirror: Vec2<R>,
    stage: Surroundings<'a, true>,
    /// The direction to the foe, and the gap between the two.
    ahead: Vec2<R>,
    gap: R,
    pub stance: StanceState<R>,
    foe_stance: StanceState<R>,
    /// The time until the foe's guard ends, be it up or still winding up.
    foe_guard: R,
    threats: &'a [Threat<R>; 2],
    /// For each threat: whether it is a trap, and how fast it curves.
    threat_mechanics: [[R; 2]; 2],
}

impl<'a, R: Real> Outlook<'a, R> {
    /// `foe_now` is the foe before the `delay`, and `me` and `foe` are the two after it.
    #[inline(always)]
    pub fn new(
        fight: &'a impl FightState<R>,
        (seat, delay): (usize, f32),
        [me, foe, foe_now]: [&'a FighterState<R>; 3],
        mirror: Vec2<R>,
        threats: &'a [Threat<R>; 2],
    ) -> Self {
        let (stance, foe_stance) = (fight.stance(seat), fight.stance(1 - seat));
        let apart = foe.position - me.position;
        let next_guard = field_in_slot!(foe_stance.abilities, foe_now.cast_slot, guard_time);
        let is_coming = next_guard.lesser(foe_now.wind_up);
        let guard = is_coming.if_positive(foe_now.wind_up + next_guard, foe_stance.guard_left);
        Self {
            me,
            mirror,
            stage: Surroundings(&fight.arena().geometry),
            ahead: apart * apart.length().at_least(1.0).inverse_or_zero(),
            gap: apart.length() - me.radius - foe.radius,
            foe_guard: (guard - delay).at_least(0.0),
            threat_mechanics: [
                threats[0].mechanics(&foe_stance, &stance),
                threats[1].mechanics(&foe_stance, &stance),
            ],
            stance,
            foe_stance,
            threats,
        }
    }

    #[inline(always)]
    pub fn fight_features(
        &self,
        fight: &impl FightState<R>,
        seat: usize,
        foe: &FighterState<R>,
    ) -> [R; EXTENDED_FIGHT_FEATURES.len()] {
        let zero = self.gap.constant(0.0);
        let (mut count, mut nearest, mut to_trap) = (zero, zero + 1e9, Vec2::new(zero, zero));
        for index in 0..fight.hitbox_count(seat) {
            let hitbox = fight.hitbox::<true>(seat, index);
            let is_trap = field_in_slot!(self.stance.abilities, hitbox.slot, is_trap);
            let is_laid = is_trap.lesser(hitbox.life).lesser(-hitbox.slot + REFLECTED);
            let offset = hitbox.position - foe.position;
            let is_nearest = is_laid.lesser(nearest - offset.length_squared());
            count = count + is_laid.step();
            nearest = is_nearest.if_positive(offset.length_squared(), nearest);
            to_trap = Vec2::if_positive(is_nearest, offset, to_trap);
        }
        let distance = nearest.sqrt();
        let to_trap = to_trap * (ramp(2.0, 450.0, 0.0, distance) / distance.at_least(30.0));

        let mut guard_wait = zero + 1e9;
        for (ability, mechanics) in foe.abilities.iter().zip(&self.foe_stance.abilities) {
            let wait = ability.wait.greater(foe.lock).lesser(guard_wait);
            guard_wait = mechanics.guard_time.if_positive(wait, guard_wait);
        }
        let mut probes = [zero; 4];
        for (probe, [x, y]) in
            probes.iter_mut().zip([[1.0, 0.0], [-1.0, 0.0], [0.0, 1.0], [0.0, -1.0]])
        {
            let step = Vec2::new(self.mirror.x * x, self.mirror.y * y).scaled(PROBE_LENGTH);
            let gap = self.stage.nearest_pit(self.me.position + step, self.me.radius).gap;
            *probe = ramp(2.0, 120.0, -20.0, gap);
        }
        let detour = fight.arena().detour(self.me.position, foe.position).stretched(self.mirror);
        fight_features(self, guard_wait, detour, to_trap.stretched(self.mirror), count, probes)
    }

    /// All are 0 for an ability that was taken away.
    #[inline(always)]
    pub fn ability_features(
        &self,
        slot: usize,
        prospect: &Prospect<R>,
    ) -> [R; EXTENDED_ABILITY_FEATURES.len()] {
        let (ability, mechanics) = (&self.me.abilities[slot], &self.stance.abilities[slot]);
        let mut danger = self.gap.constant(0.0);
        if mechanics.dash.abs().any_positive() {
            let dash = self.ahead * mechanics.dash.lesser(self.gap.at_least(0.0));
            let gap = self.stage.nearest_pit(self.me.position + dash, self.me.radius).gap;
            danger = mechanics.dash.abs().if_positive(ramp(2.0, 250.0, 0.0, gap), danger);
        }
        only_if(ability.reach, ability_features(self, ability, mechanics, prospect, danger))
    }

    /// From 0 to 1: how surely a threat would hit from in front.
    #[inline(always)]
    fn is_blockable(&self, index: usize) -> R {
        let (threat, [is_trap, _]) = (&self.threats[index], self.threat_mechanics[index]);
        let is_frontal = (-threat.direction.dot(self.ahead)).lesser(-is_trap + 1.0).step();
        ramp(1.0, 50.0, -10.0, threat.clearance) * is_frontal
    }

    /// From 0 to 2: how surely a guard that goes up at `start` for `time` would meet a threat.
    #[inline(always)]
    fn meets(&self, index: usize, start: R, time: R) -> R {
        let early = self.threats[index].time - start;
        let is_up = ramp(2.0, -4.0, 1.0, early) * ramp(1.0, -4.0, 2.0, time - early);
        self.is_blockable(index) * is_up * time.step()
    }
}

features! {
    fn fight_features(
        it: &Outlook<R>,
        foe_guard_wait: R,
        detour: Vec2<R>,
        to_trap: Vec2<R>,
        traps: R,
        probes: [R; 4],
    ) -> EXTENDED_FIGHT_FEATURES {
        guard: squash(it.stance.guard_left, 15.0),
        foe_guard: squash(it.foe_guard, 10.0),
        foe_guard_ready: ramp(1.5, 30.0, 0.0, foe_guard_wait),
        foe_dash: squash(it.foe_stance.dash_left, 6.0),
        threat_1_is_trap: it.threat_mechanics[0][0] * 1.5,
        threat_1_curve: squash(it.threat_mechanics[0][1], 80.0),
        threat_2_is_trap: it.threat_mechanics[1][0] * 1.5,
        traps: squash(traps, 2.0),
        foe_to_trap_x: to_trap.x,
        foe_to_trap_y: to_trap.y,
        detour_x: detour.x * 1.5,
        detour_y: detour.y * 1.5,
        pit_right: probes[0],
        pit_left: probes[1],
        pit_below: probes[2],
        pit_above: probes[3],
    }
}

features! {
    fn ability_features(
        now: &Outlook<R>,
        ability: &AbilityState<R>,
        it: &Mechanics<R>,
        prospect: &Prospect<R>,
        dash_danger: R,
    ) -> EXTENDED_ABILITY_FEATURES {
        blocks_threat_1: now.meets(0, prospect.wait + ability.until_fire, it.guard_time),
        blocks_threat_2: now.meets(1, prospect.wait + ability.until_fire, it.guard_time),
        parries_threat_1: now.meets(0, prospect.wait + ability.until_fire, it.parry_time),
        time_to_block: squash(now.threats[0].time - ability.until_fire, 12.0) * now.is_blockable(0) * it.guard_time.step(),
        gap_after_dash: squash(now.gap - it.dash, 150.0) * it.dash.abs().step(),
        dash_danger: dash_danger,
        foe_blocks: ramp(2.0, -4.0, 4.0, now.foe_guard - prospect.time_to_hit) * now.foe_guard.step() * (-it.is_trap + 1.0),
        throw_x: squash(prospect.throw.x * now.mirror.x, 200.0),
    }
}
