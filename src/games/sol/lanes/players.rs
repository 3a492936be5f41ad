//! The rule-based players of both seats. They mirror the plain `Player`.

use fearless_simd::Simd;

use super::fight::Fight;
use super::fighter::Input;
use super::vector::{Floats, Ints, Lanes, Mask, Points};
use crate::games::sol::rules::{CENTRE, TICK_SECONDS};
use crate::games::sol::tactics::{
    self, BEGINNER_CHANCES, BUTTON_FLIP, DODGE_RANGE, Dodge, GUARD_RANGE, Heuristic, InputNoise,
    KEY_FLIP, REACTION_TICKS, WANDER_WEIGHT,
};
use crate::math::{PlayerRng, Real, Vec2};

/// The queue holds the decisions that wait and the one being made.
const QUEUE_LENGTH: usize = REACTION_TICKS + 1;

/// Two computer players in each lane.
pub struct Players<S: Simd> {
    heuristic: Heuristic,
    rng: [PlayerRng<Ints<S>>; 2],
    wander: [Points<S>; 2],
    queue: [[Input<S>; 2]; QUEUE_LENGTH],
    /// The entry that is due in this tick, which the next tick's decisions then overwrite.
    due: usize,
}

/// The hitbox that a player would dodge.
struct Threat<S: Simd> {
    offset: Points<S>,
    distance: Floats<S>,
    /// The gap to the player's body. It is [`DODGE_RANGE`] or more where there is none to dodge.
    clearance: Floats<S>,
}

/// What both players read from the gap between the fighters.
struct Spacing<S: Simd> {
    gap: Floats<S>,
    attack_urge: Floats<S>,
    /// Seat 0's urge toward seat 1, whose own is the reverse.
    closing: Points<S>,
}

/// Does something for each seat in turn. Roots and divisions take long, and the processor looks
/// only so far ahead; with the seats side by side, one's work fills the other's wait.
macro_rules! both {
    ($seat:ident => $work:expr) => {
        [
            {
                let $seat: usize = 0;
                $work
            },
            {
                let $seat: usize = 1;
                $work
            },
        ]
    };
}

impl<S: Simd> Players<S> {
    pub fn new(simd: S, heuristic: Heuristic) -> Self {
        Self {
            heuristic,
            rng: [PlayerRng { state: [Ints::splat(simd, 0); 4] }; 2],
            wander: [Points::splat(simd, Vec2::ZERO); 2],
            queue: [[Input::idle(simd); 2]; QUEUE_LENGTH],
            due: 0,
        }
    }

    /// Seats new players, who do nothing until their first decisions are due.
    pub fn load(&mut self, lane: usize, seed: u64) {
        for (rng, seeded) in self.rng.iter_mut().zip(PlayerRng::seeded(seed)) {
            for (word, seeded) in rng.state.iter_mut().zip(seeded.state) {
                word.set(lane, seeded);
            }
        }
        for wander in &mut self.wander {
            wander.set(lane, Vec2::ZERO);
        }
        for input in self.queue.as_flattened_mut() {
            input.keys.set(lane, Vec2::ZERO);
            for button in &mut input.buttons {
                button.set(lane, false);
            }
        }
    }

    /// Looks at `fight`, and returns what was decided a reaction time ago, and the aims' noise.
    #[inline(always)]
    pub fn act<const EXTENDED: bool>(
        &mut self,
        fight: &Fight<S>,
    ) -> (&[Input<S>; 2], [Ints<S>; 2]) {
        let words = both!(seat => self.rng[seat].next_word());
        self.wander = both!(seat => tactics::wander(self.wander[seat], words[seat]));
        let threats = both!(seat => self.threat(seat, fight));
        let dodges = both!(seat => { let Threat { offset, distance, clearance } = threats[seat]; Dodge::new(fight.fighters[seat].velocity, offset, distance, clearance) });
        let spacing = self.spacing(fight);
        self.queue[self.due][0] = self.decide::<EXTENDED>(0, fight, &spacing, &dodges[0]);
        self.queue[self.due][1] = self.decide::<EXTENDED>(1, fight, &spacing, &dodges[1]);
        self.due = if self.due + 1 == QUEUE_LENGTH { 0 } else { self.due + 1 };
        (&self.queue[self.due], words)
    }

    /// Like [`act`](Self::act) for one seat, when the other has a different player.
    #[inline(always)]
    pub fn act_alone<const EXTENDED: bool>(
        &mut self,
        seat: usize,
        fight: &Fight<S>,
    ) -> (Input<S>, Ints<S>) {
        let word = self.rng[seat].next_word();
        self.wander[seat] = tactics::wander(self.wander[seat], word);
        let Threat { offset, distance, clearance } = self.threat(seat, fight);
        let dodge = Dodge::new(fight.fighters[seat].velocity, offset, distance, clearance);
        self.queue[self.due][seat] =
            self.decide::<EXTENDED>(seat, fight, &self.spacing(fight), &dodge);
        self.due = if self.due + 1 == QUEUE_LENGTH { 0 } else { self.due + 1 };
        (self.queue[self.due][seat], word)
    }

    #[inline(always)]
    fn spacing(&self, Fight { fighters: [first, second], .. }: &Fight<S>) -> Spacing<S> {
        let apart = second.position - first.position;
        let clearance = apart.length() - (first.stats.radius + second.stats.radius);
        let gap = clearance.abs();
        let urge = tactics::closing_urge(gap).negated_where(clearance.lt(0.0));
        let closing = apart.unit() * urge.only_where(gap.gt(0.0));
        Spacing { gap, attack_urge: tactics::attack_urge(self.heuristic, gap), closing }
    }

    #[inline(always)]
    fn threat(&self, seat: usize, fight: &Fight<S>) -> Threat<S> {
        let (me, hitboxes) = (&fight.fighters[seat], &fight.fighters[1 - seat].hitboxes);
        let farthest = self.heuristic.dodges_farthest_threat();
        let lookahead = self.heuristic.lookahead(seat);
        let distracted = fight.tick.lt(hitboxes.retired_expiry) & farthest;
        let out_of_range = Floats::splat(distracted.simd(), DODGE_RANGE);
        let offset = Points::splat(distracted.simd(), Vec2::ZERO);
        let mut threat = Threat { offset, distance: out_of_range, clearance: out_of_range };
        if (!distracted).is_skippable() {
            return threat;
        }
        let mut gap_to_beat = out_of_range;
        if farthest {
            gap_to_beat = distracted.select(f32::MAX, -out_of_range);
        }
        for row in &hitboxes.rows {
            let offset = row.position + row.stride.scaled(lookahead) - me.position;
            let distance = offset.length();
            let clearance = distance - row.radii;
            let gap = clearance.abs();
            let beats = if farthest { gap.gt(gap_to_beat) } else { gap.lt(gap_to_beat) };
            let chosen = beats & row.alive(fight.tick);
            threat.offset.set_where(chosen, offset);
            threat.distance.set_where(chosen, distance);
            threat.clearance.set_where(chosen, clearance);
            gap_to_beat.set_where(chosen, gap);
        }
        threat
    }

    #[inline(always)]
    fn decide<const EXTENDED: bool>(
        &mut self,
        seat: usize,
        fight: &Fight<S>,
        spacing: &Spacing<S>,
        dodge: &Dodge<Floats<S>>,
    ) -> Input<S> {
        let (me, foe) = (&fight.fighters[seat], &fight.fighters[1 - seat]);
        let noise = InputNoise::of(self.rng[seat].next_word());
        let mut heading = if seat == 0 { spacing.closing } else { -spacing.closing };
        let arena = &fight.rules.arena;
        let pit_urge;
        if !EXTENDED || arena.geometry.is_published {
            let pit_gap = me.pit_gap::<EXTENDED>();
            pit_urge = tactics::pit_urge(pit_gap).only_where(pit_gap.gt(0.0));
            heading.y = heading.y - pit_urge.negated_where(me.position.y.lt(CENTRE.y));
        } else {
            let detour = arena.detour(me.position, foe.position);
            (heading, pit_urge) = tactics::navigate(heading, detour, me.velocity, &me.pit);
        }

        let (mut reach, guards) = (me.stats.reach.0, &me.extended_stats.is_guard);
        if EXTENDED {
            let range =
                spacing.gap.constant(GUARD_RANGE).only_where(foe.casting & !foe.knocked_back);
            for (reach, is_guard) in reach.iter_mut().zip(guards) {
                reach.set_where(*is_guard, range);
            }
        }
        let mut buttons = self.choose_ability(&reach, spacing.gap, noise.choice());
        let is_safe = spacing.attack_urge.gt(dodge.urge);
        let attacks = spacing.attack_urge.ge(pit_urge) & is_safe;
        for (button, is_guard) in buttons.iter_mut().zip(guards) {
            *button = *button & attacks;
            if EXTENDED && self.heuristic != Heuristic::Beginner {
                *button = *button | (*is_guard & !is_safe);
            }
        }
        let mut aim = foe.position;
        if self.heuristic == Heuristic::Described {
            aim += foe.velocity.scaled(REACTION_TICKS as f32 * TICK_SECONDS);
            for button in &mut buttons {
                *button = *button ^ self.rng[seat].next_word().gt(BUTTON_FLIP);
            }
        }

        heading += self.wander[seat].scaled(WANDER_WEIGHT);
        if !dodge.urge.gt(0.0).is_skippable() {
            heading.set_where(dodge.urge.gt(0.0), dodge.added_to(heading));
        }
        let [left, right, up, down] = noise.key_flips;
        let keys = Vec2::new(
            key_axis(heading.x, heading.y, left, right),
            key_axis(heading.y, heading.x, up, down),
        );
        Input { keys, buttons, aim }
    }

    #[inline(always)]
    fn choose_ability(
        &self,
        reach: &[Floats<S>; 3],
        gap: Floats<S>,
        choice: Floats<S>,
    ) -> [Mask<S>; 3] {
        if self.heuristic == Heuristic::Beginner {
            let drawn = (choice * BEGINNER_CHANCES as f32).truncated();
            return [drawn.eq(0), drawn.eq(1), drawn.eq(2)];
        }
        let in_reach = [gap.lt(reach[0]), gap.lt(reach[1]), gap.lt(reach[2])];
        // Each ability in reach gets a stretch of length 1 on a line, and the choice lands on it.
        let one = Floats::splat(in_reach[0].simd(), 1.0);
        let first_end = one.only_where(in_reach[0]);
        let second_end = first_end + one.only_where(in_reach[1]);
        let drawn = choice * (second_end + one.only_where(in_reach[2]));
        let (first, not_third) = (drawn.lt(first_end), drawn.lt(second_end));
        [first, not_third ^ first, in_reach[2] & !not_third]
    }
}

/// −1, 0 or 1: the two keys of one axis, summed.
#[inline(always)]
fn key_axis<S: Simd>(
    along: Floats<S>,
    across: Floats<S>,
    back_flip: Ints<S>,
    forth_flip: Ints<S>,
) -> Floats<S> {
    let threshold = tactics::key_threshold(across);
    let back = (-along).ge(threshold) ^ back_flip.gt(KEY_FLIP);
    let forth = along.ge(threshold) ^ forth_flip.gt(KEY_FLIP);
    let one = Floats::splat(back.simd(), 1.0);
    one.only_where(forth) - one.only_where(back)
}
