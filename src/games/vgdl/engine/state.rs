//! All that changes during a game.

use std::hash::{Hash, Hasher};

use serde::Serialize;

use crate::games::vgdl::description::{
    Facing, GlobalEffect, MAX_RESOURCES, SpriteType, Type, Types,
};

/// The limit for free sprites.
pub const MAX_SPRITES: usize = 2000;
pub const MAX_TIMERS: usize = 1000;
/// The limit for one tick's work, counted in comparisons of two sprites.
pub const MAX_WORK: usize = 1_000_000;
pub const MAX_FIXED_TYPES: usize = 16;

/// A position in pixels.
pub type Point = [i32; 2];

/// The state of one free sprite.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Sprite {
    pub at: Point,
    /// Where it was before this tick's move.
    pub last: Point,
    /// The ticks since it last moved.
    pub wait: i32,
    /// A flicker's age, a wanderer's steps, or the tick of a spawner's first update.
    pub counter: i32,
    /// How many sprites a spawner has made, or one more than the cell that a path chaser heads for.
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
    pub fn new(ty: &SpriteType, at: Point) -> Self {
        Self { at, last: at, health: ty.health, facing: ty.facing, ..Self::default() }
    }

    pub fn go(&mut self, dir: Option<Facing>, pixels: i32, cooldown: i32) {
        if let Some(dir) = dir.filter(|_| self.wait >= cooldown) {
            self.at = stepped(self.at, dir, pixels);
            self.wait = 0;
        }
    }

    pub fn add_held(&mut self, slot: usize, amount: i32) {
        self.held[slot] = (i32::from(self.held[slot]) + amount).clamp(0, i16::MAX.into()) as i16;
    }
}

/// Moves a point. It is clamped far outside the level, so that distances cannot overflow.
pub fn stepped([x, y]: Point, dir: Facing, pixels: i32) -> Point {
    const FAR: i32 = 1 << 28;
    let [dx, dy] = dir.step();
    [(x + dx * pixels).clamp(-FAR, FAR), (y + dy * pixels).clamp(-FAR, FAR)]
}

/// How a game ended. `Overrun` means that it passed a limit, as one that spawns without end does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub enum Ending {
    Won,
    Lost,
    Overrun,
}

impl Ending {
    pub const OVERRUN: &str = "the game was stopped at its limit of 2,000 moving sprites, \
        1,000 timers, or a million pairs of sprites to compare in a tick; does something spawn without end?";
}

/// Identifies a free sprite by its index among those of its type, and a fixed one by its cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SpriteId {
    pub ty: Type,
    pub index: u16,
}

/// A game in progress.
#[derive(Debug, Default, PartialEq)]
pub struct State {
    /// How many ticks have been played.
    pub ticks: i32,
    pub score: i64,
    pub ending: Option<Ending>,
    pub(super) player: Option<SpriteId>,
    pub(super) is_dead: bool,
    /// The types that have sprites.
    pub(super) present: Types,
    /// The free sprites of each type, oldest first.
    pub(super) free: Vec<Vec<Sprite>>,
    pub(super) free_count: usize,
    /// For each cell, a bit for each fixed type in it.
    pub(super) fixed: Vec<u16>,
    pub(super) fixed_counts: [u16; MAX_FIXED_TYPES],
    /// Each timer's due tick, effect and score.
    pub(super) timers: Vec<(i32, GlobalEffect, i32)>,
    pub(super) scratch: Scratch,
}

/// Lists that are empty between ticks. They are kept only for their memory, and never copied.
#[derive(Debug, Default, PartialEq)]
pub(super) struct Scratch {
    pub hits: Vec<SpriteId>,
    pub cells: Vec<u16>,
    pub killed_fixed: Vec<SpriteId>,
    pub shielded: Vec<usize>,
    pub dirs: Vec<Facing>,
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
    /// The avatar, even if it is dead.
    pub fn avatar(&self) -> Option<(Type, &Sprite)> {
        self.player
            .map(|SpriteId { ty, index }| (ty, &self.free[usize::from(ty)][usize::from(index)]))
    }

    /// Whether the game was won, once it is over.
    pub fn won(&self) -> Option<bool> {
        self.ending.map(|ending| ending == Ending::Won)
    }

    /// Roughly how much memory it takes, in units of one sprite.
    pub fn size(&self) -> usize {
        self.free_count + self.timers.len() + self.free.len() / 2 + self.fixed.len() / 24 + 8
    }

    /// Hashes where the sprites are and what they hold, but not the time or the score.
    pub fn hash_position(&self, hasher: &mut impl Hasher) {
        for (ty, sprites) in (0_u8..).zip(&self.free) {
            for Sprite { at: [x, y], facing, health, held, .. } in sprites {
                (ty, x, y, facing.map_or(4, |dir| dir as u8), health).hash(hasher);
                held.iter().for_each(|count| count.hash(hasher));
            }
        }
        self.fixed.iter().for_each(|bits| bits.hash(hasher));
    }
}
