//! Finding the sprites that each rule applies to.

use super::state::Who;
use super::tick::Tick;
use crate::games::vgdl::description::{MAX_TYPES, Rule, Trigger, Type, Types};

/// What an effect costs, in comparisons of two sprites.
const EFFECT_WORK: usize = 10;

/// A rule at its turn. Sprites that it makes have no part in it, so the lists' lengths are noted.
struct Turn<'a> {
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

    /// To each living sprite of these types whose position passes the test.
    #[inline]
    fn apply_alone(&mut self, rule: &Rule, types: Types, test: impl Fn([i32; 2]) -> bool) {
        let mut chosen = std::mem::take(&mut self.state.scratch.hits);
        for of in types.iter() {
            let free = (0..).zip(&self.state.free[usize::from(of)]);
            chosen.extend(
                free.filter(|(_, sprite)| test(sprite.at)).map(|(place, _)| Who { of, place }),
            );
            if self.world.fixed_types.has(of) && self.afford_scan() {
                chosen.extend(self.cells_with(of).map(|place| Who { of, place }));
            }
        }
        for who in chosen.drain(..) {
            let is_living = !self.is_killed(who) && !self.is_dead(who);
            if is_living && test(self.position(who)) && self.afford(EFFECT_WORK) {
                self.apply(rule, who, None);
            }
        }
        self.state.scratch.hits = chosen;
    }

    /// Looking at two cells costs about as much as comparing two sprites.
    fn afford_scan(&mut self) -> bool {
        self.afford(self.state.fixed.len() / 2)
    }

    fn cells_with(&self, of: Type) -> impl Iterator<Item = u16> {
        let bit = self.world.bit(of);
        (0..).zip(&self.state.fixed).filter(move |&(_, bits)| bits & bit != 0).map(|(cell, _)| cell)
    }

    fn collide(&mut self, rule: &Rule, firsts: Types, seconds: Types, second_bits: u16) {
        let mut turn = Turn { rule, seconds, second_bits, lengths: [0; _] };
        let free = firsts.with(seconds).without(self.world.fixed_types);
        let mut free_seconds = 0;
        for of in free.iter() {
            let length = self.state.free[usize::from(of)].len();
            turn.lengths[usize::from(of)] = length as u16;
            free_seconds += if seconds.has(of) { length } else { 0 };
        }
        for of in firsts.iter() {
            let length = turn.lengths[usize::from(of)];
            if !self.afford(usize::from(length).max(1) * (1 + free_seconds)) {
                return;
            }
            if self.world.fixed_types.has(of) {
                self.collide_fixed(&turn, of);
            }
            for place in 0..length {
                let at = self.state.free[usize::from(of)][usize::from(place)].at;
                // Most rules are about walls, and most sprites touch none.
                if free_seconds > 0
                    || self.world.bits_under(at, &self.state.fixed) & second_bits != 0
                {
                    self.meet(&turn, Who { of, place }, at);
                }
            }
        }
    }

    /// Walls are many, so only those under a second sprite are looked at.
    fn collide_fixed(&mut self, turn: &Turn, of: Type) {
        let (world, bit) = (self.world, self.world.bit(of));
        let mut cells = std::mem::take(&mut self.state.scratch.cells);
        if turn.second_bits & !bit != 0 && self.afford_scan() {
            let shares =
                |&cell: &u16| self.state.fixed[usize::from(cell)] & turn.second_bits & !bit != 0;
            cells.extend(self.cells_with(of).filter(shares));
        }
        for second in turn.seconds.iter().map(usize::from) {
            for sprite in &self.state.free[second][..turn.lengths[second].into()] {
                world.cells_under(sprite.at, |cell| {
                    if self.state.fixed[usize::from(cell)] & bit != 0 {
                        cells.push(cell);
                    }
                });
            }
        }
        cells.sort_unstable();
        cells.dedup();
        for place in cells.drain(..) {
            self.meet(turn, Who { of, place }, world.corner(place));
        }
        self.state.scratch.cells = cells;
    }

    #[inline]
    fn meet(&mut self, turn: &Turn, first: Who, at: [i32; 2]) {
        let (world, state) = (self.world, &mut *self.state);
        let hits = &mut state.scratch.hits;
        for of in turn.seconds.iter() {
            if world.fixed_types.has(of) {
                world.cells_under(at, |place| {
                    if state.fixed[usize::from(place)] & world.bit(of) != 0 {
                        hits.push(Who { of, place });
                    }
                });
                continue;
            }
            let sprites = &state.free[usize::from(of)][..turn.lengths[usize::from(of)].into()];
            for (place, sprite) in (0..).zip(sprites) {
                if world.overlap(at, sprite.at) && first != (Who { of, place }) {
                    hits.push(Who { of, place });
                }
            }
        }
        if !hits.is_empty() {
            self.apply_to_hits(turn.rule, first);
        }
    }

    fn apply_to_hits(&mut self, rule: &Rule, first: Who) {
        for index in 0..self.state.scratch.hits.len() {
            let second = self.state.scratch.hits[index];
            let still_touch = self.world.overlap(self.position(first), self.position(second));
            if second != first && still_touch && !self.is_killed(first) && self.afford(EFFECT_WORK)
            {
                self.apply(rule, first, Some(second));
            }
        }
        self.state.scratch.hits.clear();
    }
}
