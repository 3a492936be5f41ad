//! What each class of sprite does by itself.

use super::state::{Point, Who, stepped};
use super::tick::Tick;
use super::{Action, Sprite, any_way, draw_below, happens};
use crate::games::vgdl::description::{Avatar, Class, Facing, Type, Types};

/// The age at which a spreader spreads.
const RIPE: i32 = 2;

impl Tick<'_> {
    pub(super) fn move_avatar(&mut self, action: Action) {
        let Some(who) = self.state.player.filter(|_| !self.state.is_dead) else { return };
        let Some(avatar) = self.world.game.of(who.of).avatar() else { return };
        let sprite = self.begin(who);
        match action {
            Action::Go(Facing::Up | Facing::Down) if avatar.is_flak => {}
            Action::Go(way) if avatar.turns_in_place && sprite.facing != Some(way) => {
                sprite.facing = Some(way);
            }
            Action::Go(way) => {
                sprite.facing = if avatar.turns { Some(way) } else { sprite.facing };
                self.go(who, Some(way));
            }
            Action::Use => self.shoot(who, avatar),
            Action::Wait => {}
        }
    }

    fn shoot(&mut self, who: Who, &Avatar { is_flak, shot, ammo, .. }: &Avatar) {
        let Sprite { at, facing, held, .. } = self.read(who);
        let is_loaded = ammo.is_none_or(|ammo| i32::from(held[ammo.slot]) > ammo.more_than);
        let aim = facing.filter(|_| !is_flak);
        let at = aim.map_or(at, |way| stepped(at, way, self.world.side));
        let Some(shot) = shot.filter(|_| is_loaded).and_then(|of| self.create(of, at)) else {
            return;
        };
        if aim.is_some() && self.world.game.of(shot.of).is_oriented {
            self.sprite(shot).facing = aim;
        }
        if let Some(ammo) = ammo {
            self.sprite(who).add_held(ammo.slot, -ammo.cost);
        }
    }

    /// In reverse type order. Sprites that are made meanwhile take part if their type is still to come.
    pub(super) fn update_others(&mut self) {
        let avatar: Types = self.state.player.map(|who| who.of).into_iter().collect();
        let mut to_come = Types::ALL.without(self.world.fixed_types).without(avatar);
        while let Some(of) = to_come.among(self.state.present).last() {
            to_come = to_come.before(of);
            for place in 0..self.state.free[usize::from(of)].len() as u16 {
                let who = Who { of, place };
                self.begin(who);
                if self.world.active.has(of) {
                    self.update(who);
                    self.sprite(who).has_updated = true;
                }
            }
        }
    }

    fn begin(&mut self, who: Who) -> &mut Sprite {
        let sprite = self.sprite(who);
        sprite.last = sprite.at;
        sprite.wait += 1;
        sprite
    }

    fn update(&mut self, who: Who) {
        match self.world.game.of(who.of).class {
            Class::Avatar(_) | Class::Immovable | Class::Portal { .. } => {}
            Class::Passive => self.drift(who),
            Class::RandomMissile => {
                if !self.sprite(who).has_updated {
                    self.sprite(who).facing = Some(any_way(self.random));
                }
                self.drift(who);
            }
            Class::Flicker { limit, spreads } => self.flicker(who, limit, spreads),
            Class::Spawner { child, chance, total, drifts } => {
                self.spawn(who, child, chance, total);
                if drifts {
                    self.drift(who);
                }
            }
            Class::Wanderer { patience } => self.wander(who, patience),
            Class::Chaser { patience, target, flees, reach } => {
                match self.way_by_sight(who, target, flees, reach) {
                    None => self.wander(who, patience),
                    way => self.go(who, way),
                }
            }
            Class::PathChaser { target, epsilon } => {
                let is_aimless = happens(epsilon, self.random) || !target.meets(self.state.present);
                let way = if is_aimless {
                    Some(any_way(self.random))
                } else {
                    self.way_by_path(who, target)
                };
                self.go(who, way);
            }
        }
    }

    #[inline]
    pub(super) fn go(&mut self, who: Who, way: Option<Facing>) {
        let (stride, cooldown) = (self.world.stride(who.of), self.world.game.of(who.of).cooldown);
        self.sprite(who).go(way, stride, cooldown);
    }

    #[inline]
    fn drift(&mut self, who: Who) {
        let (kind, sprite) = (self.world.game.of(who.of), self.sprite(who));
        if sprite.has_updated && kind.is_oriented && kind.speed != 0.0 {
            let way = sprite.facing;
            self.go(who, way);
        }
    }

    fn flicker(&mut self, who: Who, limit: i32, spreads: Option<(Type, f64)>) {
        self.drift(who);
        let Sprite { at, counter: age, .. } = self.read(who);
        if age > limit {
            self.kill(who);
        }
        self.sprite(who).counter += 1;
        if let Some((child, chance)) = spreads.filter(|_| age + 1 == RIPE) {
            for way in Facing::ALL {
                if happens(chance, self.random) {
                    self.create(child, stepped(at, way, self.world.side));
                }
            }
        }
    }

    fn spawn(&mut self, who: Who, child: Type, chance: f64, total: i32) {
        let (now, cooldown) = (self.state.ticks, self.world.game.of(who.of).cooldown);
        let sprite = self.sprite(who);
        if !sprite.has_updated {
            sprite.counter = now;
        }
        let (at, facing) = (sprite.at, sprite.facing);
        if (sprite.counter + now) % cooldown == 0
            && happens(chance, self.random)
            && let Some(child) = self.create(child, at)
        {
            let child = self.sprite(child);
            child.facing = child.facing.or(facing);
            self.sprite(who).tally += 1;
        }
        if total > 0 && self.sprite(who).tally >= total {
            self.kill(who);
        }
    }

    fn wander(&mut self, who: Who, patience: i32) {
        if self.sprite(who).counter < patience {
            self.sprite(who).counter += 1;
        } else {
            self.sprite(who).heading = Some(any_way(self.random));
            self.sprite(who).counter = 0;
        }
        let way = self.sprite(who).heading;
        self.go(who, way);
    }

    fn way_by_sight(&mut self, who: Who, target: Types, flees: bool, reach: i32) -> Option<Facing> {
        let here = self.position(who);
        let mut ways = std::mem::take(&mut self.state.scratch.ways);
        let (mut nearest, mut seen) = (reach, 0);
        for there in self.positions(target) {
            let now = distance(here, there);
            if now < nearest {
                nearest = now;
                ways.clear();
            }
            if now == nearest {
                let helps = |way: &Facing| (distance(stepped(here, *way, 1), there) > now) == flees;
                ways.extend(Facing::ALL.into_iter().filter(helps));
            }
            seen += 1;
        }
        self.afford(seen);
        let way = (!ways.is_empty()).then(|| ways[draw_below(ways.len(), self.random)]);
        ways.clear();
        self.state.scratch.ways = ways;
        way
    }

    fn way_by_path(&mut self, who: Who, target: Types) -> Option<Facing> {
        let (world, here) = (self.world, self.position(who));
        let from = world.cell_at(here)?;
        self.afford(self.state.count(world, target) as usize);
        let nearest = self.positions(target).min_by_key(|&there| distance(here, there));
        let goal = nearest.and_then(|there| world.cell_at(there));
        if let Some(goal) = goal.filter(|&goal| world.paths.connects(from, goal)) {
            self.sprite(who).tally = goal as i32 + 1;
        }
        world.paths.first_step(from, usize::try_from(self.sprite(who).tally - 1).ok()?)
    }

    fn positions(&self, types: Types) -> impl Iterator<Item = Point> {
        let sprites = types.iter().flat_map(|of| &self.state.free[usize::from(of)]);
        sprites.map(|sprite| sprite.at)
    }
}

fn distance(a: Point, b: Point) -> i32 {
    (a[0] - b[0]).abs() + (a[1] - b[1]).abs()
}
