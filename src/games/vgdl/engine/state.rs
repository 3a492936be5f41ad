//! All that changes during a game.

use std::hash::{Hash, Hasher};

use serde::Serialize;

use super::{Action, World};
use crate::games::vgdl::description::{Facing, MAX_RESOURCES, SpriteType, Sweep, Type, Types};

/// Of those that are not fixed.
pub const MAX_SPRITES: usize = 2000;
pub const MAX_TIMERS: usize = 1000;
/// Pairs of sprites to compare in one tick.
pub const MAX_WORK: usize = 1_000_000;
pub const MAX_FIXED_TYPES: usize = 16;

/// In pixels.
pub type Point = [i32; 2];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Sprite {
    pub at: Point,
    /// Where it was before this tick's move.
    pub last: Point,
    /// Ticks since it moved.
    pub wait: i32,
    /// A flicker's age, a wanderer's steps, or the tick of a spawner's first update.
    pub counter: i32,
    /// What a spawner has made, or one more than the cell that a path chaser heads for.
    pub tally: i32,
    pub health: i32,
    pub held: [i16; MAX_RESOURCES],
    pub facing: Option<Facing>,
    /// A wanderer's direction.
    pub heading: Option<Facing>,
    pub has_updated: bool,
    pub is_killed: bool,
    /// One more than the last tick in which it was pulled along.
    pub pulled: i16,
}

impl Sprite {
    pub fn new(of: &SpriteType, at: Point) -> Self {
        Self { at, last: at, health: of.health, facing: of.facing, ..Self::default() }
    }

    pub fn go(&mut self, way: Option<Facing>, pixels: i32, cooldown: i32) {
        if let Some(way) = way.filter(|_| self.wait >= cooldown) {
            self.at = stepped(self.at, way, pixels);
            self.wait = 0;
        }
    }

    pub fn add_held(&mut self, slot: usize, amount: i32) {
        self.held[slot] = (i32::from(self.held[slot]) + amount).clamp(0, i16::MAX.into()) as i16;
    }
}

/// What flies off is held far outside, where distances still cannot overflow.
pub fn stepped([x, y]: Point, way: Facing, pixels: i32) -> Point {
    const FAR: i32 = 1 << 28;
    let [dx, dy] = way.step();
    [(x + dx * pixels).clamp(-FAR, FAR), (y + dy * pixels).clamp(-FAR, FAR)]
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub enum Ending {
    Won,
    Lost,
    /// It passed a limit, as a game that spawns without end does.
    Overrun,
}

impl Ending {
    pub const OVERRUN: &str = "the game was stopped at its limit of 2,000 moving sprites, \
        1,000 timers, or a million pairs of sprites to compare in a tick; does something spawn without end?";
}

/// A sprite: by its place among those of its type, or if that is fixed, by its cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Who {
    pub of: Type,
    pub place: u16,
}

#[derive(Debug, Default, PartialEq)]
pub struct State {
    /// How many have been played.
    pub ticks: i32,
    pub score: i64,
    pub ending: Option<Ending>,
    pub(super) player: Option<Who>,
    pub(super) is_dead: bool,
    /// The types that have sprites.
    pub(super) present: Types,
    /// By type, oldest first.
    pub(super) free: Vec<Vec<Sprite>>,
    pub(super) free_count: usize,
    /// For each cell, a bit for each fixed type in it.
    pub(super) fixed: Vec<u16>,
    pub(super) fixed_counts: [u16; MAX_FIXED_TYPES],
    /// The tick at which each is due, and its score.
    pub(super) timers: Vec<(i32, Sweep, i32)>,
    pub(super) scratch: Scratch,
}

/// Lists that are empty between ticks. They are kept only for their memory, and never copied.
#[derive(Debug, Default, PartialEq)]
pub(super) struct Scratch {
    pub hits: Vec<Who>,
    pub cells: Vec<u16>,
    pub killed_fixed: Vec<Who>,
    pub shielded: Vec<usize>,
    pub ways: Vec<Facing>,
}

impl Clone for State {
    fn clone(&self) -> Self {
        let mut copy = Self::default();
        copy.clone_from(self);
        copy
    }

    /// Allocates nothing, once this has held a state of the same size.
    fn clone_from(&mut self, source: &Self) {
        self.free.resize_with(source.free.len(), Vec::new);
        for each in self.present.with(source.present).iter().map(usize::from) {
            if let Some(sprites) = self.free.get_mut(each) {
                sprites.clone_from(&source.free[each]);
            }
        }
        self.fixed.clone_from(&source.fixed);
        self.timers.clone_from(&source.timers);
        (self.ticks, self.score, self.ending) = (source.ticks, source.score, source.ending);
        (self.player, self.is_dead, self.present) = (source.player, source.is_dead, source.present);
        (self.free_count, self.fixed_counts) = (source.free_count, source.fixed_counts);
    }
}

impl State {
    /// Even a dead one.
    pub fn avatar(&self) -> Option<(Type, &Sprite)> {
        self.player.map(|Who { of, place }| (of, &self.free[usize::from(of)][usize::from(place)]))
    }

    /// What the avatar can do, waiting aside.
    pub fn actions(&self, world: &World) -> &'static [Action] {
        use Facing::*;
        const ALL: [Action; 5] =
            [Action::Go(Up), Action::Go(Down), Action::Go(Left), Action::Go(Right), Action::Use];
        match self.player.and_then(|who| world.game.of(who.of).avatar()) {
            Some(avatar) if avatar.is_flak => &ALL[2..],
            Some(avatar) if avatar.shot.is_some() => &ALL,
            _ => &ALL[..4],
        }
    }

    /// In type order, and then by age.
    pub fn sprites(&self, world: &World) -> Vec<(Type, Sprite)> {
        let of_type = |of: Type| {
            let cells = (0..).zip(&self.fixed).filter(move |&(_, bits)| bits & world.bit(of) != 0);
            let fixed =
                cells.map(move |(cell, _)| Sprite::new(world.game.of(of), world.corner(cell)));
            fixed.chain(self.free[usize::from(of)].iter().copied()).map(move |sprite| (of, sprite))
        };
        self.present.iter().flat_map(of_type).collect()
    }

    /// A dead avatar does not count.
    pub fn count(&self, world: &World, types: Types) -> i32 {
        let of_type = |of: Type| match world.bit(of) {
            0 => self.free[usize::from(of)].len() as i32,
            bit => self.fixed_counts[bit.trailing_zeros() as usize].into(),
        };
        let is_dead = self.is_dead && self.player.is_some_and(|who| types.has(who.of));
        types.among(self.present).iter().map(of_type).sum::<i32>() - i32::from(is_dead)
    }

    /// Roughly its memory, in sprites.
    pub fn size(&self) -> usize {
        self.free_count + self.timers.len() + self.free.len() / 2 + self.fixed.len() / 24 + 8
    }

    /// Where things are and what they hold, whatever the time.
    pub fn hash_position(&self, hasher: &mut impl Hasher) {
        for (of, sprites) in (0_u8..).zip(&self.free) {
            for Sprite { at: [x, y], facing, health, held, .. } in sprites {
                (of, x, y, facing.map_or(4, |way| way as u8), health).hash(hasher);
                held.iter().for_each(|count| count.hash(hasher));
            }
        }
        self.fixed.iter().for_each(|bits| bits.hash(hasher));
    }
}
