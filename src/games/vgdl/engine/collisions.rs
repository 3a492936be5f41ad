//! Finding the sprites that each rule applies to.

use super::state::SpriteId;
use super::tick::Tick;
use crate::games::vgdl::description::{MAX_TYPES, Rule, Trigger, Type, Types};

/// What an effect costs, in comparisons of two sprites.
const EFFECT_WORK: usize = 10;

/// One rule being applied. Sprites that it creates take no part, so it notes the lists' lengths.
struct RulePass<'a> {
    rule: &'a Rule,
    seconds: Types,
    second_bits: u16,
    lengths: [u16; MAX_TYPES],
}

impl Tick<'_> {
    pub(super) fn apply_rules(&mut self) {
        let world = self.world;
        for (index, rule) in world.game.rules.iter().enumerate() {
            let firsts = rule.first.among(self.state.present);
            if firsts.is_empty() {
                continue;
            }
            match rule.trigger {
                Trigger::Touching(seconds) => {
                    let seconds = seconds.among(self.state.present);
                    if !seconds.is_empty() && !self.state.scratch.shielded.contains(&index) {
                        self.collide(rule, firsts, seconds, world.second_bits[index]);
                    }
                }
                Trigger::Edge => {
                    let free = firsts.without(world.fixed_types);
                    self.apply_alone(rule, free, |at| world.is_outside(at));
                }
                Trigger::Time { period } => {
                    if period.map_or(self.state.ticks, |period| self.state.ticks % period) == 0 {
                        self.apply_alone(rule, firsts, |_| true);
                    }
                }
            }
        }
    }

    /// Applies a rule without a second sprite to each living sprite whose position passes `test`.
    #[inline]
    fn apply_alone(&mut self, rule: &Rule, types: Types, test: impl Fn([i32; 2]) -> bool) {
        let mut chosen = std::mem::take(&mut self.state.scratch.hits);
        for ty in types.iter() {
            let free = (0..).zip(&self.state.free[usize::from(ty)]);
            let passing = free.filter(|(_, sprite)| test(sprite.at));
            chosen.extend(passing.map(|(index, _)| SpriteId { ty, index }));
            if self.world.fixed_types.has(ty) && self.charge_scan() {
                chosen.extend(
                    self.world.cells_with(self.state, ty).map(|index| SpriteId { ty, index }),
                );
            }
        }
        for id in chosen.drain(..) {
            let is_living = !self.is_killed(id) && !self.is_dead(id);
            if is_living && test(self.position(id)) && self.charge(EFFECT_WORK) {
                self.apply(rule, id, None);
            }
        }
        self.state.scratch.hits = chosen;
    }

    /// Looking at two cells costs about as much as comparing two sprites.
    fn charge_scan(&mut self) -> bool {
        self.charge(self.state.fixed.len() / 2)
    }

    fn collide(&mut self, rule: &Rule, firsts: Types, seconds: Types, second_bits: u16) {
        let mut pass = RulePass { rule, seconds, second_bits, lengths: [0; _] };
        let free = firsts.with(seconds).without(self.world.fixed_types);
        let mut free_seconds = 0;
        for ty in free.iter() {
            let length = self.state.free[usize::from(ty)].len();
            pass.lengths[usize::from(ty)] = length as u16;
            free_seconds += if seconds.has(ty) { length } else { 0 };
        }
        for ty in firsts.iter() {
            let length = pass.lengths[usize::from(ty)];
            if !self.charge(usize::from(length).max(1) * (1 + free_seconds)) {
                return;
            }
            if self.world.fixed_types.has(ty) {
                self.collide_fixed(&pass, ty);
            }
            for index in 0..length {
                let at = self.state.free[usize::from(ty)][usize::from(index)].at;
                // Most rules are about walls, and most sprites touch none.
                if free_seconds > 0
                    || self.world.bits_under(at, &self.state.fixed) & second_bits != 0
                {
                    self.meet(&pass, SpriteId { ty, index }, at);
                }
            }
        }
    }

    /// Walls are many, so only those under a second sprite are looked at.
    fn collide_fixed(&mut self, pass: &RulePass, ty: Type) {
        let (world, bit) = (self.world, self.world.bit(ty));
        let mut cells = std::mem::take(&mut self.state.scratch.cells);
        if pass.second_bits & !bit != 0 && self.charge_scan() {
            let shares =
                |&cell: &u16| self.state.fixed[usize::from(cell)] & pass.second_bits & !bit != 0;
            cells.extend(world.cells_with(self.state, ty).filter(shares));
        }
        for second in pass.seconds.iter().map(usize::from) {
            for sprite in &self.state.free[second][..pass.lengths[second].into()] {
                world.cells_under(sprite.at, |cell| {
                    if self.state.fixed[usize::from(cell)] & bit != 0 {
                        cells.push(cell);
                    }
                });
            }
        }
        cells.sort_unstable();
        cells.dedup();
        for index in cells.drain(..) {
            self.meet(pass, SpriteId { ty, index }, world.corner(index));
        }
        self.state.scratch.cells = cells;
    }

    #[inline]
    fn meet(&mut self, pass: &RulePass, first: SpriteId, at: [i32; 2]) {
        let (world, state) = (self.world, &mut *self.state);
        let hits = &mut state.scratch.hits;
        for ty in pass.seconds.iter() {
            if world.fixed_types.has(ty) {
                world.cells_under(at, |index| {
                    if state.fixed[usize::from(index)] & world.bit(ty) != 0 {
                        hits.push(SpriteId { ty, index });
                    }
                });
                continue;
            }
            let sprites = &state.free[usize::from(ty)][..pass.lengths[usize::from(ty)].into()];
            for (index, sprite) in (0..).zip(sprites) {
                if world.overlap(at, sprite.at) && first != (SpriteId { ty, index }) {
                    hits.push(SpriteId { ty, index });
                }
            }
        }
        if !hits.is_empty() {
            self.apply_to_hits(pass.rule, first);
        }
    }

    fn apply_to_hits(&mut self, rule: &Rule, first: SpriteId) {
        for index in 0..self.state.scratch.hits.len() {
            let second = self.state.scratch.hits[index];
            let still_touch = self.world.overlap(self.position(first), self.position(second));
            if second != first && still_touch && !self.is_killed(first) && self.charge(EFFECT_WORK)
            {
                self.apply(rule, first, Some(second));
            }
        }
        self.state.scratch.hits.clear();
    }
}
