//! What rules do to sprites.

use super::state::{MAX_TIMERS, SpriteId, stepped};
use super::tick::Tick;
use super::{Sprite, draw_below, random_facing};
use crate::games::vgdl::description::{
    Amount, Class, Effect, Facing, GlobalEffect, Rule, Type, Types,
};

impl Tick<'_> {
    /// Applies a rule to the sprite `a`. The parser ensures a `second` if the effect needs one.
    pub(super) fn apply(&mut self, rule: &Rule, a: SpriteId, second: Option<SpriteId>) {
        let b = second.unwrap_or(a);
        let mut score = rule.score;
        let counts = match rule.effect {
            Effect::Kill => self.kill_if(true, a),
            Effect::KillBoth => self.kill_if(true, a) && self.kill_if(true, b),
            Effect::KillIfFromAbove => {
                let (below, falling) = (self.read(a), self.read(b));
                let was_above = below.last[1] > falling.last[1] + self.world.side / 2;
                self.kill_if(was_above && falling.at[1] > falling.last[1], a)
            }
            Effect::KillIfHas(min) => self.kill_if(self.holds(a, min), a),
            Effect::KillIfOtherHas(min) => self.kill_if(self.holds(b, min), a),
            Effect::Collect => self.collect(a, b),
            Effect::ChangeResource { by, kills_second } => {
                let max = self.world.game[by.resource].max_held;
                let fits = i32::from(self.read(a).held[by.slot]) + by.count <= max;
                if fits {
                    self.sprite(a).add_held(by.slot, by.count);
                    self.kill_second(kills_second, second);
                }
                fits
            }
            Effect::SpawnIfHas { min, child, spend } => {
                let has_enough = self.holds(a, min);
                if has_enough {
                    self.create(child, self.position(a));
                    self.sprite(a).add_held(min.slot, -spend);
                }
                has_enough
            }
            Effect::Heal { by, kills_second } => {
                let health = self.read(a).health.saturating_add(by);
                let fits = health < self.world.game[a.ty].health_limit;
                if fits {
                    self.sprite(a).health = health;
                    self.kill_second(kills_second, second);
                }
                fits
            }
            Effect::Hurt { by, limit, score_if_killed } => {
                let health = self.read(a).health.saturating_sub(by);
                self.sprite(a).health = health;
                if self.kill_if(health <= limit, a) {
                    score = score_if_killed;
                }
                true
            }
            _ => {
                self.apply_always(rule, a, second);
                true
            }
        };
        if counts {
            self.state.score += i64::from(score);
        }
    }

    /// Applies an effect that has no condition, and so always scores.
    fn apply_always(&mut self, rule: &Rule, a: SpriteId, second: Option<SpriteId>) {
        let (world, b) = (self.world, second.unwrap_or(a));
        match rule.effect {
            Effect::StepBack if world.fixed_types.has(a.ty) => {}
            Effect::StepBack => self.sprite(a).at = self.sprite(a).last,
            Effect::BounceForward => self.carry(a, b),
            Effect::PullWithIt => {
                let now = self.state.ticks as i16 + 1;
                if std::mem::replace(&mut self.sprite(a).pulled, now) != now {
                    self.carry(a, b);
                }
            }
            Effect::Reverse => self.sprite(a).facing = self.sprite(a).facing.map(Facing::reversed),
            Effect::Flip => self.sprite(a).facing = Some(random_facing(self.rng)),
            Effect::TurnAround => {
                let sprite = self.sprite(a);
                sprite.at = stepped(sprite.last, Facing::Down, 2 * world.stride(a.ty));
                (sprite.facing, sprite.wait) = (sprite.facing.map(Facing::reversed), 0);
            }
            Effect::WrapAround => {
                let sprite = self.sprite(a);
                match sprite.facing {
                    Some(Facing::Right) => sprite.at[0] = 0,
                    Some(Facing::Left) => sprite.at[0] = (world.width - 1) * world.side,
                    Some(Facing::Down) => sprite.at[1] = 0,
                    Some(Facing::Up) => sprite.at[1] = (world.height - 1) * world.side,
                    None => {}
                }
                sprite.wait = 0;
            }
            Effect::Teleport => self.teleport(a, b.ty),
            Effect::Clone => {
                self.create(a.ty, self.position(a));
            }
            Effect::Transform { into, kills_second } => {
                let is_barred = world.game[into].singleton_with.meets(self.state.present);
                if !is_barred && self.transform(a, into) {
                    self.kill_second(kills_second, second);
                }
            }
            Effect::Shield { effect, against } => {
                let is_meant = |other: &Rule| {
                    (other.first, other.second(), other.effect_name)
                        == (Types::of(a.ty), against, effect)
                };
                self.charge(world.game.rules.len());
                let rules = world.game.rules.iter().enumerate();
                let meant = rules.filter_map(|(index, other)| is_meant(other).then_some(index));
                self.state.scratch.shielded.extend(meant);
            }
            Effect::Now(global) => self.apply_global(global),
            Effect::Later { .. } if self.state.timers.len() == MAX_TIMERS => self.overrun(),
            Effect::Later { ticks, global } => {
                self.state.timers.push((self.state.ticks + ticks, global, rule.score));
            }
            _ => {}
        }
    }

    pub(super) fn run_due_timers(&mut self) {
        let now = self.state.ticks;
        while let Some(index) = self.state.timers.iter().position(|&(due, ..)| due <= now) {
            let (_, global, score) = self.state.timers.remove(index);
            self.apply_global(global);
            self.state.score += i64::from(score);
        }
    }

    fn apply_global(&mut self, global: GlobalEffect) {
        if !self.charge(self.state.free_count) {
            return;
        }
        match global {
            GlobalEffect::UndoAll => {
                self.state.free.iter_mut().flatten().for_each(|sprite| sprite.at = sprite.last);
            }
            GlobalEffect::TransformAll { from: ty, into } => {
                for index in 0..self.state.free[usize::from(ty)].len() as u16 {
                    self.transform(SpriteId { ty, index }, into);
                }
            }
        }
    }

    fn kill_if(&mut self, condition: bool, id: SpriteId) -> bool {
        if condition {
            self.kill(id);
        }
        condition
    }

    fn kill_second(&mut self, wanted: bool, second: Option<SpriteId>) {
        if let Some(second) = second.filter(|_| wanted) {
            self.kill(second);
        }
    }

    fn holds(&self, id: SpriteId, min: Amount) -> bool {
        i32::from(self.read(id).held[min.slot]) >= min.count
    }

    fn collect(&mut self, resource: SpriteId, collector: SpriteId) -> bool {
        let game = &self.world.game;
        let kind = &game[resource.ty];
        let slot = game.resources.iter().take_while(|&&each| each != resource.ty).count();
        let room = kind.max_held - i32::from(self.sprite(collector).held[slot]);
        self.sprite(collector).add_held(slot, kind.value.min(room).max(0));
        self.kill_if(room > 0, resource)
    }

    /// Moves `a` the way that `b` has just gone, at `b`'s speed.
    fn carry(&mut self, a: SpriteId, b: SpriteId) {
        let Sprite { at, last, .. } = self.read(b);
        let step = [0, 1].map(|axis| (at[axis] - last[axis]).signum());
        let dir = Facing::ALL.into_iter().find(|dir| dir.step() == step);
        let (stride, cooldown) = (self.world.stride(b.ty), self.world.game[a.ty].cooldown);
        self.sprite(a).go(dir, stride, cooldown);
    }

    fn teleport(&mut self, id: SpriteId, portal: Type) {
        let Class::Portal { exit } = self.world.game[portal].class else { return };
        let exits = &self.state.free[usize::from(exit)];
        if exits.is_empty() {
            return self.kill(id);
        }
        let Sprite { at, facing, .. } = exits[draw_below(exits.len(), self.rng)];
        let is_oriented = self.world.game[exit].is_oriented;
        let sprite = self.sprite(id);
        (sprite.at, sprite.wait) = (at, 0);
        sprite.facing = if is_oriented { facing } else { sprite.facing };
    }

    /// Returns whether the sprite could be transformed.
    fn transform(&mut self, id: SpriteId, into: Type) -> bool {
        let (game, old) = (&self.world.game, self.read(id));
        let made = if self.is_dead(id) { None } else { self.insert(into, old.at) };
        let Some(made) = made else { return false };
        let new = self.sprite(made);
        (new.last, new.held, new.health) = (old.last, old.held, old.health);
        if game[id.ty].is_oriented && game[into].is_oriented {
            new.facing = new.facing.or(old.facing);
        }
        if game[into].avatar().is_some() {
            self.state.is_dead = false;
            if let Some(former) = self.state.player.replace(made) {
                self.kill(former);
            }
        }
        self.kill_if(true, id)
    }
}
