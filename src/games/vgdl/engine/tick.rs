//! The order of things in a tick, and the making and removing of sprites.

use super::state::{MAX_SPRITES, MAX_WORK, Point, Who};
use super::{Action, Ending, LAST_TICK, Sprite, State, World};
use crate::games::vgdl::description::{Termination, Test, Type, Types};
use crate::search::Random;

pub(super) struct Tick<'a> {
    pub world: &'a World,
    pub state: &'a mut State,
    pub random: &'a mut Random,
    /// The free types with sprites to remove.
    thinned: Types,
    work: usize,
}

impl State {
    /// Does nothing once the game is over.
    pub fn step(&mut self, world: &World, action: Action, random: &mut Random) {
        if self.ending.is_some() {
            return;
        }
        let mut tick = Tick { world, state: self, random, thinned: Types::NONE, work: 0 };
        tick.move_avatar(action);
        tick.update_others();
        tick.run_due_timers();
        tick.apply_rules();
        tick.remove_killed();
        self.ending = self.ending.or_else(|| self.verdict(world));
        if self.ending == Some(Ending::Won) {
            self.score = self.score.max(1);
        }
        self.ticks += 1;
    }

    fn verdict(&self, world: &World) -> Option<Ending> {
        let holds = |Termination { test, limit, .. }: &&Termination| match test {
            Test::AtMost(types) => self.count(world, *types) <= *limit,
            Test::SumIs(each) => {
                each.iter().map(|&types| self.count(world, types)).sum::<i32>() == *limit
            }
            Test::Time => self.ticks >= *limit,
        };
        match world.game.terminations.iter().find(holds) {
            Some(termination) if termination.wins => Some(Ending::Won),
            None if self.ticks < LAST_TICK => None,
            _ => Some(Ending::Lost),
        }
    }
}

impl Tick<'_> {
    /// A copy, since a fixed sprite is nowhere stored.
    #[inline]
    pub fn read(&self, Who { of, place }: Who) -> Sprite {
        if self.world.fixed_types.has(of) {
            Sprite::new(self.world.game.of(of), self.world.corner(place))
        } else {
            self.state.free[usize::from(of)][usize::from(place)]
        }
    }

    #[inline]
    pub fn position(&self, who: Who) -> Point {
        self.read(who).at
    }

    /// Of a free sprite.
    #[inline]
    pub fn sprite(&mut self, Who { of, place }: Who) -> &mut Sprite {
        &mut self.state.free[usize::from(of)][usize::from(place)]
    }

    pub fn is_killed(&self, who: Who) -> bool {
        if self.world.fixed_types.has(who.of) {
            self.state.scratch.killed_fixed.contains(&who)
        } else {
            self.read(who).is_killed
        }
    }

    pub fn is_dead(&self, who: Who) -> bool {
        self.state.is_dead && self.state.player == Some(who)
    }

    /// Whether the tick may go on after so much more work.
    pub fn afford(&mut self, work: usize) -> bool {
        self.work += work;
        if self.work > MAX_WORK {
            self.overrun();
        }
        self.state.ending.is_none()
    }

    pub fn overrun(&mut self) {
        self.state.ending = Some(Ending::Overrun);
    }

    /// There is only ever one avatar, so only a transformation makes another.
    pub fn create(&mut self, of: Type, at: Point) -> Option<Who> {
        let kind = self.world.game.of(of);
        let is_barred = kind.avatar().is_some() || kind.rivals.meets(self.state.present);
        if is_barred { None } else { self.insert(of, at) }
    }

    pub fn insert(&mut self, of: Type, at: Point) -> Option<Who> {
        if self.state.free_count >= MAX_SPRITES {
            self.overrun();
            return None;
        }
        let sprites = &mut self.state.free[usize::from(of)];
        sprites.push(Sprite::new(self.world.game.of(of), at));
        let place = sprites.len() as u16 - 1;
        self.state.free_count += 1;
        self.state.present = self.state.present.with(Types::of(of));
        Some(Who { of, place })
    }

    /// Marks it for the tick's end. The avatar stays, dead.
    pub fn kill(&mut self, who: Who) {
        if self.state.player == Some(who) {
            self.state.is_dead = true;
        } else if !self.world.fixed_types.has(who.of) {
            self.sprite(who).is_killed = true;
            self.thinned = self.thinned.with(Types::of(who.of));
        } else if !self.is_killed(who) {
            self.state.scratch.killed_fixed.push(who);
        }
    }

    fn remove_killed(&mut self) {
        let state = &mut *self.state;
        for Who { of, place } in state.scratch.killed_fixed.drain(..) {
            let bit = self.world.bit(of);
            state.fixed[usize::from(place)] &= !bit;
            let count = &mut state.fixed_counts[bit.trailing_zeros() as usize];
            *count -= 1;
            if *count == 0 {
                state.present = state.present.without(Types::of(of));
            }
        }
        for of in self.thinned.iter() {
            let sprites = &mut state.free[usize::from(of)];
            state.free_count -= sprites.len();
            sprites.retain(|sprite| !sprite.is_killed);
            state.free_count += sprites.len();
            if sprites.is_empty() {
                state.present = state.present.without(Types::of(of));
            }
        }
        // Any earlier avatar of its type is gone now.
        state.player = state.player.map(|who| Who { place: 0, ..who });
        state.scratch.shielded.clear();
    }
}
