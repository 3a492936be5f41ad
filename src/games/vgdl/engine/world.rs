//! A game on one layout: all that never changes while it is played.

use std::ops::Range;

use super::paths::Paths;
use super::state::{MAX_FIXED_TYPES, MAX_SPRITES, Point, Sprite, SpriteId, State};
use super::{Action, draw_below};
use crate::games::vgdl::description::{Effect, Facing, GlobalEffect, SpriteType, Type, Types};
use crate::games::vgdl::{Description, Layout};
use crate::reading::{ParseError, ensure};
use crate::search::Random;

/// Without a `square_size`, the level's longer side has about this many pixels.
const FIELD_PIXELS: i32 = 800;
/// Division by `side_reciprocal` is exact while the level's pixels times a cell's stay under 2^40.
const RECIPROCAL_BITS: u32 = 40;

/// A description and a layout, with the tables that make their ticks fast.
pub struct World {
    pub game: Description,
    /// The level's size in cells.
    pub width: i32,
    pub height: i32,
    /// A cell's side, in pixels.
    pub side: i32,
    /// Division by `side`, as a multiplication and a shift.
    side_reciprocal: u64,
    pub start: State,
    pub(super) fixed_types: Types,
    /// The types that move or act by themselves, other than avatars.
    pub(super) active: Types,
    /// For each type, its bit in a cell (0 if it is free), and the pixels of one move.
    bits: Vec<u16>,
    strides: Vec<i32>,
    /// For each rule, the bits of its second types.
    pub(super) second_bits: Vec<u16>,
    pub(super) paths: Paths,
}

impl World {
    pub fn new(game: &Description, layout: &Layout) -> Result<Self, ParseError> {
        Self::with_fixed(fixable(game), game, layout)
    }

    pub(super) fn with_fixed(
        fixed_types: Types,
        game: &Description,
        layout: &Layout,
    ) -> Result<Self, ParseError> {
        let (width, height) = (layout.width as i32, layout.height() as i32);
        let side = game.cell_size.unwrap_or((FIELD_PIXELS / width.max(height)).max(2));
        let bit = |ty: Type| {
            u16::from(fixed_types.has(ty)).unbounded_shl(fixed_types.before(ty).len() as u32)
        };
        let created =
            |&character: &char| game.symbol(character).map_or(&[][..], |symbol| &symbol.creates);
        let is_open = |cell| !created(cell).iter().any(|&ty| game.obstacles.has(ty));
        let second_bits = game.rules.iter().map(|rule| rule.second().iter().map(bit).sum());
        let mut world = Self {
            game: game.clone(),
            width,
            height,
            side,
            side_reciprocal: (1 << RECIPROCAL_BITS) / side as u64 + 1,
            start: State::default(),
            fixed_types,
            active: game.all(|each| !each.is_still()).without(game.avatars()),
            bits: (0..game.types.len() as Type).map(bit).collect(),
            strides: game.types.iter().map(|each| (each.speed * f64::from(side)) as i32).collect(),
            second_bits: second_bits.collect(),
            paths: Paths::new(width, layout.cells.iter().map(is_open).collect()),
        };
        world.start = world.populated(layout.cells.iter().map(created))?;
        Ok(world)
    }

    fn populated<'a>(&self, cells: impl Iterator<Item = &'a [Type]>) -> Result<State, ParseError> {
        let mut state = State { free: vec![Vec::new(); self.game.types.len()], ..State::default() };
        for (cell, created) in (0..).zip(cells) {
            let mut bits = 0;
            for &ty in created {
                let kind = &self.game[ty];
                let is_second_avatar = kind.avatar().is_some() && state.player.is_some();
                if is_second_avatar || kind.singleton_with.meets(state.present) {
                    continue;
                }
                state.present = state.present.with(Types::of(ty));
                if self.fixed_types.has(ty) {
                    bits |= self.bit(ty);
                    state.fixed_counts[self.bit(ty).trailing_zeros() as usize] += 1;
                } else {
                    state.free[usize::from(ty)].push(Sprite::new(kind, self.corner(cell)));
                    state.free_count += 1;
                    state.player =
                        state.player.or(kind.avatar().map(|_| SpriteId { ty, index: 0 }));
                }
            }
            state.fixed.push(bits);
        }
        let fits = state.free_count <= MAX_SPRITES;
        ensure!(fits, "", "the level has over the limit of 2,000 moving sprites");
        ensure!(state.player.is_some(), "", "the level has no avatar");
        Ok(state)
    }

    /// What the avatar can do, other than wait.
    pub fn actions(&self, state: &State) -> &'static [Action] {
        use Action::*;
        use Facing::*;
        const ALL: [Action; 5] = [Go(Up), Go(Down), Go(Left), Go(Right), Use];
        match state.player.and_then(|id| self.game[id.ty].avatar()) {
            Some(avatar) if avatar.is_flak => &ALL[2..],
            Some(avatar) if avatar.shot.is_some() => &ALL,
            _ => &ALL[..4],
        }
    }

    pub fn random_action(&self, state: &State, rng: &mut Random) -> Action {
        let actions = self.actions(state);
        actions[draw_below(actions.len(), rng)]
    }

    /// All sprites, fixed ones included, in type order and then by age.
    pub fn sprites(&self, state: &State) -> Vec<(Type, Sprite)> {
        let of_type = |ty: Type| {
            let cells = self.cells_with(state, ty);
            let fixed = cells.map(move |cell| Sprite::new(&self.game[ty], self.corner(cell)));
            fixed.chain(state.free[usize::from(ty)].iter().copied()).map(move |sprite| (ty, sprite))
        };
        state.present.iter().flat_map(of_type).collect()
    }

    /// The cells that hold a fixed sprite of this type.
    pub(super) fn cells_with(&self, state: &State, ty: Type) -> impl Iterator<Item = u16> {
        let bit = self.bit(ty);
        (0..).zip(&state.fixed).filter(move |&(_, bits)| bits & bit != 0).map(|(cell, _)| cell)
    }

    /// How many sprites of these types there are. A dead avatar does not count.
    pub fn count(&self, state: &State, types: Types) -> i32 {
        let of_type = |ty: Type| match self.bit(ty) {
            0 => state.free[usize::from(ty)].len() as i32,
            bit => state.fixed_counts[bit.trailing_zeros() as usize].into(),
        };
        let is_dead = state.is_dead && state.player.is_some_and(|id| types.has(id.ty));
        types.among(state.present).iter().map(of_type).sum::<i32>() - i32::from(is_dead)
    }

    pub(super) fn bit(&self, ty: Type) -> u16 {
        self.bits[usize::from(ty)]
    }

    pub(super) fn stride(&self, ty: Type) -> i32 {
        self.strides[usize::from(ty)]
    }

    pub(super) fn corner(&self, cell: u16) -> Point {
        [i32::from(cell) % self.width * self.side, i32::from(cell) / self.width * self.side]
    }

    /// The cell that holds this pixel.
    pub(super) fn cell_at(&self, [x, y]: Point) -> Option<usize> {
        let is_inside =
            (0..self.width * self.side).contains(&x) && (0..self.height * self.side).contains(&y);
        is_inside.then(|| (y / self.side * self.width + x / self.side) as usize)
    }

    /// Calls `visit` with each cell that a sprite here overlaps, row by row.
    #[inline]
    pub(super) fn cells_under(&self, [x, y]: Point, mut visit: impl FnMut(u16)) {
        let columns = self.span(x, self.width);
        for row in self.span(y, self.height) {
            columns.clone().for_each(|column| visit((row * self.width + column) as u16));
        }
    }

    /// The bits of all fixed sprites in the cells that a sprite here overlaps.
    #[inline]
    pub(super) fn bits_under(&self, [x, y]: Point, fixed: &[u16]) -> u16 {
        let (columns, rows) = (self.span(x, self.width), self.span(y, self.height));
        if columns.is_empty() || rows.is_empty() {
            return 0;
        }
        let bits = |row: i32, column: i32| fixed[(row * self.width + column) as usize];
        let in_row = |row| bits(row, columns.start) | bits(row, columns.end - 1);
        in_row(rows.start) | in_row(rows.end - 1)
    }

    /// The one or two rows or columns that a sprite overlaps, or none, on an axis of `cells` cells.
    #[inline]
    fn span(&self, at: i32, cells: i32) -> Range<i32> {
        let shifted = (at + self.side).clamp(0, (cells + 1) * self.side);
        let next = ((shifted as u64 * self.side_reciprocal) >> RECIPROCAL_BITS) as i32;
        (next - 1).max(0)..(next + i32::from(shifted > next * self.side)).min(cells)
    }

    pub(super) fn overlap(&self, a: Point, b: Point) -> bool {
        ((a[0] - b[0]).abs() < self.side) & ((a[1] - b[1]).abs() < self.side)
    }

    pub(super) fn is_outside(&self, [x, y]: Point) -> bool {
        x < 0 || y < 0 || x > (self.width - 1) * self.side || y > (self.height - 1) * self.side
    }
}

/// The types whose sprites are never created, moved, changed or looked for.
fn fixable(game: &Description) -> Types {
    let mut free: Vec<Types> = game.types.iter().map(SpriteType::targets).collect();
    free.push(game.types.iter().filter_map(SpriteType::child).collect());
    for rule in &game.rules {
        let affected = |global: &GlobalEffect| match *global {
            GlobalEffect::TransformAll { from, into } => [from, into].into_iter().collect(),
            GlobalEffect::UndoAll => rule.first,
        };
        free.push(match &rule.effect {
            Effect::Kill
            | Effect::KillBoth
            | Effect::KillIfFromAbove
            | Effect::KillIfHas(_)
            | Effect::KillIfOtherHas(_)
            | Effect::StepBack
            | Effect::Shield { .. } => Types::NONE,
            Effect::Collect => rule.second(),
            Effect::Transform { into, .. } => Types::of(*into),
            Effect::SpawnIfHas { child, .. } => rule.first.with(Types::of(*child)),
            Effect::Now(global) | Effect::Later { global, .. } => affected(global),
            _ => rule.first,
        });
    }
    for symbol in &game.symbols {
        let is_stacked = |ty: &Type| symbol.creates.iter().filter(|&each| each == ty).count() > 1;
        free.push(symbol.creates.iter().copied().filter(is_stacked).collect());
    }
    let still = game.all(SpriteType::is_still).without(free.into_iter().collect());
    still.iter().take(MAX_FIXED_TYPES).collect()
}
