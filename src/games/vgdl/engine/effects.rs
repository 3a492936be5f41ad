//! What rules do to sprites.

use super::state::{MAX_TIMERS, Who, stepped};
use super::tick::Tick;
use super::{Sprite, any_way, draw_below};
use crate::games::vgdl::description::{Amount, Class, Effect, Facing, Rule, Sweep, Type, Types};

impl Tick<'_> {
    /// Rules without a second sprite have no effect that needs one.
    pub(super) fn apply(&mut self, rule: &Rule, a: Who, second: Option<Who>) {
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
            Effect::KillIfHas(least) => self.kill_if(self.holds(a, least), a),
            Effect::KillIfOtherHas(least) => self.kill_if(self.holds(b, least), a),
            Effect::Collect => self.collect(a, b),
            Effect::ChangeResource { by, kills_second } => {
                let most = self.world.game.of(by.resource).most_held;
                let fits = i32::from(self.read(a).held[by.slot]) + by.count <= most;
                if fits {
                    self.sprite(a).add_held(by.slot, by.count);
                    self.kill_second(kills_second, second);
                }
                fits
            }
            Effect::SpawnIfHas { least, child, spend } => {
                let has_enough = self.holds(a, least);
                if has_enough {
                    self.create(child, self.position(a));
                    self.sprite(a).add_held(least.slot, -spend);
                }
                has_enough
            }
            Effect::Heal { by, kills_second } => {
                let health = self.read(a).health.saturating_add(by);
                let fits = health < self.world.game.of(a.of).health_limit;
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

    /// The effects that have no condition.
    fn apply_always(&mut self, rule: &Rule, a: Who, second: Option<Who>) {
        let (world, b) = (self.world, second.unwrap_or(a));
        match rule.effect {
            Effect::StepBack if world.fixed_types.has(a.of) => {}
            Effect::StepBack => self.sprite(a).at = self.sprite(a).last,
            Effect::BounceForward => self.carry(a, b),
            Effect::PullWithIt => {
                let now = self.state.ticks as i16 + 1;
                if std::mem::replace(&mut self.sprite(a).pulled, now) != now {
                    self.carry(a, b);
                }
            }
            Effect::Reverse => self.sprite(a).facing = self.sprite(a).facing.map(Facing::reversed),
            Effect::Flip => self.sprite(a).facing = Some(any_way(self.random)),
            Effect::TurnAround => {
                let sprite = self.sprite(a);
                sprite.at = stepped(sprite.last, Facing::Down, 2 * world.stride(a.of));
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
            Effect::Teleport => self.teleport(a, b.of),
            Effect::Clone => {
                self.create(a.of, self.position(a));
            }
            Effect::Transform { into, kills_second } => {
                let is_barred = world.game.of(into).rivals.meets(self.state.present);
                if !is_barred && self.transform(a, into) {
                    self.kill_second(kills_second, second);
                }
            }
            Effect::Shield { effect, against } => {
                let is_meant = |other: &Rule| {
                    (other.first, other.second(), other.effect_name)
                        == (Types::of(a.of), against, effect)
                };
                self.afford(world.game.rules.len());
                let meant =
                    world.game.rules.iter().enumerate().filter(|(_, other)| is_meant(other));
                self.state.scratch.shielded.extend(meant.map(|(index, _)| index));
            }
            Effect::Now(sweep) => self.sweep(sweep),
            Effect::Later { .. } if self.state.timers.len() == MAX_TIMERS => self.overrun(),
            Effect::Later { ticks, sweep } => {
                self.state.timers.push((self.state.ticks + ticks, sweep, rule.score));
            }
            _ => {}
        }
    }

    pub(super) fn run_due_timers(&mut self) {
        let now = self.state.ticks;
        while let Some(index) = self.state.timers.iter().position(|&(due, ..)| due <= now) {
            let (_, sweep, score) = self.state.timers.remove(index);
            self.sweep(sweep);
            self.state.score += i64::from(score);
        }
    }

    fn sweep(&mut self, sweep: Sweep) {
        if !self.afford(self.state.free_count) {
            return;
        }
        match sweep {
            Sweep::UndoAll => {
                self.state.free.iter_mut().flatten().for_each(|sprite| sprite.at = sprite.last);
            }
            Sweep::TransformAll { from: of, into } => {
                for place in 0..self.state.free[usize::from(of)].len() as u16 {
                    self.transform(Who { of, place }, into);
                }
            }
        }
    }

    fn kill_if(&mut self, condition: bool, who: Who) -> bool {
        if condition {
            self.kill(who);
        }
        condition
    }

    fn kill_second(&mut self, wanted: bool, second: Option<Who>) {
        if let Some(second) = second.filter(|_| wanted) {
            self.kill(second);
        }
    }

    fn holds(&self, who: Who, least: Amount) -> bool {
        i32::from(self.read(who).held[least.slot]) >= least.count
    }

    fn collect(&mut self, resource: Who, collector: Who) -> bool {
        let game = &self.world.game;
        let kind = game.of(resource.of);
        let slot = game.resources.iter().take_while(|&&each| each != resource.of).count();
        let room = kind.most_held - i32::from(self.sprite(collector).held[slot]);
        self.sprite(collector).add_held(slot, kind.value.min(room).max(0));
        self.kill_if(room > 0, resource)
    }

    /// Moves `a` the way that `b` has just gone, at `b`'s speed.
    fn carry(&mut self, a: Who, b: Who) {
        let Sprite { at, last, .. } = self.read(b);
        let step = [0, 1].map(|axis| (at[axis] - last[axis]).signum());
        let way = Facing::ALL.into_iter().find(|way| way.step() == step);
        let (stride, cooldown) = (self.world.stride(b.of), self.world.game.of(a.of).cooldown);
        self.sprite(a).go(way, stride, cooldown);
    }

    fn teleport(&mut self, who: Who, portal: Type) {
        let Class::Portal { exit } = self.world.game.of(portal).class else { return };
        let exits = &self.state.free[usize::from(exit)];
        if exits.is_empty() {
            return self.kill(who);
        }
        let Sprite { at, facing, .. } = exits[draw_below(exits.len(), self.random)];
        let is_oriented = self.world.game.of(exit).is_oriented;
        let sprite = self.sprite(who);
        (sprite.at, sprite.wait) = (at, 0);
        sprite.facing = if is_oriented { facing } else { sprite.facing };
    }

    /// Whether it could be done.
    fn transform(&mut self, who: Who, into: Type) -> bool {
        let (game, old) = (&self.world.game, self.read(who));
        let made = if self.is_dead(who) { None } else { self.insert(into, old.at) };
        let Some(made) = made else { return false };
        let new = self.sprite(made);
        (new.last, new.held, new.health) = (old.last, old.held, old.health);
        if game.of(who.of).is_oriented && game.of(into).is_oriented {
            new.facing = new.facing.or(old.facing);
        }
        if game.of(into).avatar().is_some() {
            self.state.is_dead = false;
            if let Some(former) = self.state.player.replace(made) {
                self.kill(former);
            }
        }
        self.kill_if(true, who)
    }
}
