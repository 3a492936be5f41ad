//! The steps of one tick, and the creation and removal of sprites.

use super::state::{MAX_SPRITES, MAX_WORK, Point, SpriteId};
use super::{Action, Ending, LAST_TICK, Sprite, State, World};
use crate::games::vgdl::description::{Condition, Termination, Type, Types};
use crate::search::Random;

/// One tick in progress. The other files of the engine add its steps.
pub(super) struct Tick<'a> {
    pub world: &'a World,
    pub state: &'a mut State,
    pub rng: &'a mut Random,
    /// The free types with sprites to remove.
    with_killed: Types,
    work: usize,
}

impl State {
    /// Does nothing once the game is over.
    pub fn step(&mut self, world: &World, action: Action, rng: &mut Random) {
        if self.ending.is_some() {
            return;
        }
        let mut tick = Tick { world, state: self, rng, with_killed: Types::NONE, work: 0 };
        tick.move_avatar(action);
        tick.update_others();
        tick.run_due_timers();
        tick.apply_rules();
        tick.remove_killed();
        self.ending = self.ending.or_else(|| self.find_ending(world));
        if self.ending == Some(Ending::Won) {
            self.score = self.score.max(1);
        }
        self.ticks += 1;
    }

    fn find_ending(&self, world: &World) -> Option<Ending> {
        let count = |types: &Types| world.count(self, *types);
        let holds = |&&Termination { ref condition, limit, .. }: &&Termination| match condition {
            Condition::AtMost(types) => count(types) <= limit,
            Condition::SumIs(sets) => sets.iter().map(count).sum::<i32>() == limit,
            Condition::Time => self.ticks >= limit,
        };
        match world.game.terminations.iter().find(holds) {
            Some(termination) if termination.wins => Some(Ending::Won),
            None if self.ticks < LAST_TICK => None,
            _ => Some(Ending::Lost),
        }
    }
}

impl Tick<'_> {
    /// Returns a copy of the sprite, since a fixed one is not stored as a `Sprite`.
    #[inline]
    pub fn read(&self, SpriteId { ty, index }: SpriteId) -> Sprite {
        if self.world.fixed_types.has(ty) {
            Sprite::new(&self.world.game[ty], self.world.corner(index))
        } else {
            self.state.free[usize::from(ty)][usize::from(index)]
        }
    }

    #[inline]
    pub fn position(&self, id: SpriteId) -> Point {
        self.read(id).at
    }

    /// The sprite must be free.
    #[inline]
    pub fn sprite(&mut self, SpriteId { ty, index }: SpriteId) -> &mut Sprite {
        &mut self.state.free[usize::from(ty)][usize::from(index)]
    }

    pub fn is_killed(&self, id: SpriteId) -> bool {
        if self.world.fixed_types.has(id.ty) {
            self.state.scratch.killed_fixed.contains(&id)
        } else {
            self.read(id).is_killed
        }
    }

    pub fn is_dead(&self, id: SpriteId) -> bool {
        self.state.is_dead && self.state.player == Some(id)
    }

    /// Counts `work` against the tick's limit, and says whether the tick may go on.
    pub fn charge(&mut self, work: usize) -> bool {
        self.work += work;
        if self.work > MAX_WORK {
            self.overrun();
        }
        self.state.ending.is_none()
    }

    pub fn overrun(&mut self) {
        self.state.ending = Some(Ending::Overrun);
    }

    /// Creates no avatar: there is only ever one, so only a transformation makes another.
    pub fn create(&mut self, ty: Type, at: Point) -> Option<SpriteId> {
        let kind = &self.world.game[ty];
        let is_barred = kind.avatar().is_some() || kind.singleton_with.meets(self.state.present);
        if is_barred { None } else { self.insert(ty, at) }
    }

    pub fn insert(&mut self, ty: Type, at: Point) -> Option<SpriteId> {
        if self.state.free_count >= MAX_SPRITES {
            self.overrun();
            return None;
        }
        let sprites = &mut self.state.free[usize::from(ty)];
        sprites.push(Sprite::new(&self.world.game[ty], at));
        let index = sprites.len() as u16 - 1;
        self.state.free_count += 1;
        self.state.present = self.state.present.with(Types::of(ty));
        Some(SpriteId { ty, index })
    }

    /// Marks the sprite for removal at the tick's end. The avatar is not removed, but stays dead.
    pub fn kill(&mut self, id: SpriteId) {
        if self.state.player == Some(id) {
            self.state.is_dead = true;
        } else if !self.world.fixed_types.has(id.ty) {
            self.sprite(id).is_killed = true;
            self.with_killed = self.with_killed.with(Types::of(id.ty));
        } else if !self.is_killed(id) {
            self.state.scratch.killed_fixed.push(id);
        }
    }

    fn remove_killed(&mut self) {
        let state = &mut *self.state;
        for SpriteId { ty, index } in state.scratch.killed_fixed.drain(..) {
            let bit = self.world.bit(ty);
            state.fixed[usize::from(index)] &= !bit;
            let count = &mut state.fixed_counts[bit.trailing_zeros() as usize];
            *count -= 1;
            if *count == 0 {
                state.present = state.present.without(Types::of(ty));
            }
        }
        for ty in self.with_killed.iter() {
            let sprites = &mut state.free[usize::from(ty)];
            state.free_count -= sprites.len();
            sprites.retain(|sprite| !sprite.is_killed);
            state.free_count += sprites.len();
            if sprites.is_empty() {
                state.present = state.present.without(Types::of(ty));
            }
        }
        // Any earlier avatar of its type is gone now.
        state.player = state.player.map(|id| SpriteId { index: 0, ..id });
        state.scratch.shielded.clear();
    }
}
