//! What each class of sprite does by itself.

use super::state::{Point, SpriteId, stepped};
use super::tick::Tick;
use super::{Action, Sprite, draw_below, happens, random_facing};
use crate::games::vgdl::description::{Avatar, Class, Facing, Type, Types};

/// The age at which a spreader spreads.
const SPREAD_AGE: i32 = 2;

impl Tick<'_> {
    pub(super) fn move_avatar(&mut self, action: Action) {
        let Some(id) = self.state.player.filter(|_| !self.state.is_dead) else { return };
        let Some(avatar) = self.world.game[id.ty].avatar() else { return };
        let sprite = self.begin(id);
        match action {
            Action::Go(Facing::Up | Facing::Down) if avatar.is_flak => {}
            Action::Go(dir) if avatar.turns_in_place && sprite.facing != Some(dir) => {
                sprite.facing = Some(dir);
            }
            Action::Go(dir) => {
                sprite.facing = if avatar.turns { Some(dir) } else { sprite.facing };
                self.go(id, Some(dir));
            }
            Action::Use => self.shoot(id, avatar),
            Action::Wait => {}
        }
    }

    fn shoot(&mut self, id: SpriteId, &Avatar { is_flak, shot, ammo, .. }: &Avatar) {
        let Sprite { at, facing, held, .. } = self.read(id);
        let is_loaded = ammo.is_none_or(|ammo| i32::from(held[ammo.slot]) > ammo.more_than);
        let aim = facing.filter(|_| !is_flak);
        let at = aim.map_or(at, |dir| stepped(at, dir, self.world.side));
        let Some(shot) = shot.filter(|_| is_loaded).and_then(|ty| self.create(ty, at)) else {
            return;
        };
        if aim.is_some() && self.world.game[shot.ty].is_oriented {
            self.sprite(shot).facing = aim;
        }
        if let Some(ammo) = ammo {
            self.sprite(id).add_held(ammo.slot, -ammo.cost);
        }
    }

    /// Updates in reverse type order. A new sprite is updated too if its type is still to come.
    pub(super) fn update_others(&mut self) {
        let avatar: Types = self.state.player.map(|id| id.ty).into_iter().collect();
        let mut to_come = Types::ALL.without(self.world.fixed_types).without(avatar);
        while let Some(ty) = to_come.among(self.state.present).last() {
            to_come = to_come.before(ty);
            for index in 0..self.state.free[usize::from(ty)].len() as u16 {
                let id = SpriteId { ty, index };
                self.begin(id);
                if self.world.active.has(ty) {
                    self.update(id);
                    self.sprite(id).has_updated = true;
                }
            }
        }
    }

    fn begin(&mut self, id: SpriteId) -> &mut Sprite {
        let sprite = self.sprite(id);
        sprite.last = sprite.at;
        sprite.wait += 1;
        sprite
    }

    fn update(&mut self, id: SpriteId) {
        match self.world.game[id.ty].class {
            Class::Avatar(_) | Class::Immovable | Class::Portal { .. } => {}
            Class::Passive => self.drift(id),
            Class::RandomMissile => {
                if !self.sprite(id).has_updated {
                    self.sprite(id).facing = Some(random_facing(self.rng));
                }
                self.drift(id);
            }
            Class::Flicker { limit, spreads } => self.flicker(id, limit, spreads),
            Class::Spawner { child, chance, total, drifts } => {
                self.spawn(id, child, chance, total);
                if drifts {
                    self.drift(id);
                }
            }
            Class::Wanderer { keep_ticks } => self.wander(id, keep_ticks),
            Class::Chaser { keep_ticks, target, flees, max_distance } => {
                match self.chase_direction(id, target, flees, max_distance) {
                    None => self.wander(id, keep_ticks),
                    dir => self.go(id, dir),
                }
            }
            Class::PathChaser { target, epsilon } => {
                let is_random = happens(epsilon, self.rng) || !target.meets(self.state.present);
                let random_dir = is_random.then(|| random_facing(self.rng));
                let dir = random_dir.or_else(|| self.path_direction(id, target));
                self.go(id, dir);
            }
        }
    }

    #[inline]
    pub(super) fn go(&mut self, id: SpriteId, dir: Option<Facing>) {
        let (stride, cooldown) = (self.world.stride(id.ty), self.world.game[id.ty].cooldown);
        self.sprite(id).go(dir, stride, cooldown);
    }

    #[inline]
    fn drift(&mut self, id: SpriteId) {
        let (kind, sprite) = (&self.world.game[id.ty], self.sprite(id));
        if sprite.has_updated && kind.is_oriented && kind.speed != 0.0 {
            let dir = sprite.facing;
            self.go(id, dir);
        }
    }

    fn flicker(&mut self, id: SpriteId, limit: i32, spreads: Option<(Type, f64)>) {
        self.drift(id);
        let Sprite { at, counter: age, .. } = self.read(id);
        if age > limit {
            self.kill(id);
        }
        self.sprite(id).counter += 1;
        if let Some((child, chance)) = spreads.filter(|_| age + 1 == SPREAD_AGE) {
            for dir in Facing::ALL {
                if happens(chance, self.rng) {
                    self.create(child, stepped(at, dir, self.world.side));
                }
            }
        }
    }

    fn spawn(&mut self, id: SpriteId, child: Type, chance: f64, total: i32) {
        let (now, cooldown) = (self.state.ticks, self.world.game[id.ty].cooldown);
        let sprite = self.sprite(id);
        if !sprite.has_updated {
            sprite.counter = now;
        }
        let (at, facing) = (sprite.at, sprite.facing);
        if (sprite.counter + now) % cooldown == 0
            && happens(chance, self.rng)
            && let Some(child) = self.create(child, at)
        {
            let child = self.sprite(child);
            child.facing = child.facing.or(facing);
            self.sprite(id).tally += 1;
        }
        if total > 0 && self.sprite(id).tally >= total {
            self.kill(id);
        }
    }

    fn wander(&mut self, id: SpriteId, keep_ticks: i32) {
        if self.sprite(id).counter < keep_ticks {
            self.sprite(id).counter += 1;
        } else {
            self.sprite(id).heading = Some(random_facing(self.rng));
            self.sprite(id).counter = 0;
        }
        let dir = self.sprite(id).heading;
        self.go(id, dir);
    }

    fn chase_direction(
        &mut self,
        id: SpriteId,
        target: Types,
        flees: bool,
        max_distance: i32,
    ) -> Option<Facing> {
        let here = self.position(id);
        let mut dirs = std::mem::take(&mut self.state.scratch.dirs);
        let (mut nearest, mut seen) = (max_distance, 0);
        for there in self.positions(target) {
            let now = distance(here, there);
            if now < nearest {
                nearest = now;
                dirs.clear();
            }
            if now == nearest {
                let helps = |dir: &Facing| (distance(stepped(here, *dir, 1), there) > now) == flees;
                dirs.extend(Facing::ALL.into_iter().filter(helps));
            }
            seen += 1;
        }
        self.charge(seen);
        let dir = (!dirs.is_empty()).then(|| dirs[draw_below(dirs.len(), self.rng)]);
        dirs.clear();
        self.state.scratch.dirs = dirs;
        dir
    }

    fn path_direction(&mut self, id: SpriteId, target: Types) -> Option<Facing> {
        let (world, here) = (self.world, self.position(id));
        let from = world.cell_at(here)?;
        self.charge(world.count(self.state, target) as usize);
        let nearest = self.positions(target).min_by_key(|&there| distance(here, there));
        let goal = nearest.and_then(|there| world.cell_at(there));
        if let Some(goal) = goal.filter(|&goal| world.paths.connects(from, goal)) {
            self.sprite(id).tally = goal as i32 + 1;
        }
        world.paths.first_step(from, usize::try_from(self.sprite(id).tally - 1).ok()?)
    }

    fn positions(&self, types: Types) -> impl Iterator<Item = Point> {
        let sprites = types.iter().flat_map(|ty| &self.state.free[usize::from(ty)]);
        sprites.map(|sprite| sprite.at)
    }
}

fn distance(a: Point, b: Point) -> i32 {
    (a[0] - b[0]).abs() + (a[1] - b[1]).abs()
}
