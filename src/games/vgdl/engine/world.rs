//! A game on a level: all that never changes while it is played.

use std::ops::Range;

use super::paths::Paths;
use super::state::{MAX_FIXED_TYPES, MAX_SPRITES, Point, Sprite, State, Who};
use crate::games::vgdl::description::{Description, Effect, SpriteType, Sweep, Type, Types};
use crate::games::vgdl::layout::Layout;
use crate::reading::ParseError;

/// Without a `square_size`, the longer side has about so many pixels.
const FIELD_PIXELS: i32 = 800;
/// Exact while the field's pixels times a cell's stay under two to this power.
const RECIPROCAL_BITS: u32 = 40;

pub struct World {
    pub game: Description,
    /// In cells.
    pub width: i32,
    pub height: i32,
    /// A cell's side, in pixels.
    pub side: i32,
    /// Division by `side`, as a multiplication and a shift.
    side_reciprocal: u64,
    pub start: State,
    pub(super) fixed_types: Types,
    /// Those with an update, avatars aside.
    pub(super) active: Types,
    /// By type: its bit in a cell, or 0 if it is free; and the pixels of its move.
    bits: Vec<u16>,
    strides: Vec<i32>,
    /// By rule: the bits of its second types.
    pub(super) second_bits: Vec<u16>,
    pub(super) paths: Paths,
}

impl World {
    pub fn new(game: &Description, level: &Layout) -> Result<Self, ParseError> {
        Self::fixing(fixable(game), game, level)
    }

    pub(super) fn fixing(
        fixed_types: Types,
        game: &Description,
        level: &Layout,
    ) -> Result<Self, ParseError> {
        let (width, height) = (level.width as i32, level.height() as i32);
        let side = game.cell_size.unwrap_or((FIELD_PIXELS / width.max(height)).max(2));
        let bit = |of: Type| {
            u16::from(fixed_types.has(of)).unbounded_shl(fixed_types.before(of).len() as u32)
        };
        let created =
            |&character: &char| game.symbol(character).map_or(&[][..], |symbol| &symbol.creates);
        let is_open = |cell| !created(cell).iter().any(|&of| game.obstacles.has(of));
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
            second_bits: game
                .rules
                .iter()
                .map(|rule| rule.second().iter().map(bit).sum())
                .collect(),
            paths: Paths::new(width, level.cells.iter().map(is_open).collect()),
        };
        world.start = world.populated(level.cells.iter().map(created))?;
        Ok(world)
    }

    fn populated<'a>(&self, cells: impl Iterator<Item = &'a [Type]>) -> Result<State, ParseError> {
        let mut state = State { free: vec![Vec::new(); self.game.types.len()], ..State::default() };
        for (cell, created) in (0..).zip(cells) {
            let mut bits = 0;
            for &of in created {
                let kind = self.game.of(of);
                let is_second_avatar = kind.avatar().is_some() && state.player.is_some();
                if is_second_avatar || kind.rivals.meets(state.present) {
                    continue;
                }
                state.present = state.present.with(Types::of(of));
                if self.fixed_types.has(of) {
                    bits |= self.bit(of);
                    state.fixed_counts[self.bit(of).trailing_zeros() as usize] += 1;
                } else {
                    state.free[usize::from(of)].push(Sprite::new(kind, self.corner(cell)));
                    state.free_count += 1;
                    state.player = state.player.or(kind.avatar().map(|_| Who { of, place: 0 }));
                }
            }
            state.fixed.push(bits);
        }
        if state.free_count > MAX_SPRITES {
            return Err(ParseError::new(
                "",
                "the level has over the limit of 2,000 moving sprites",
            ));
        }
        state.player.ok_or_else(|| ParseError::new("", "the level has no avatar"))?;
        Ok(state)
    }

    pub(super) fn bit(&self, of: Type) -> u16 {
        self.bits[usize::from(of)]
    }

    pub(super) fn stride(&self, of: Type) -> i32 {
        self.strides[usize::from(of)]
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

    /// All that is fixed in the cells that a sprite here overlaps.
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

    /// Of so many rows or columns, the one or two that a sprite overlaps, or none.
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
    let mut free: Vec<Types> = Vec::new();
    for each in &game.types {
        free.extend([each.sought(), each.child().into_iter().collect()]);
    }
    for rule in &game.rules {
        let swept = |sweep: &Sweep| match *sweep {
            Sweep::TransformAll { from, into } => [from, into].into_iter().collect(),
            Sweep::UndoAll => rule.first,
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
            Effect::Now(sweep) | Effect::Later { sweep, .. } => swept(sweep),
            _ => rule.first,
        });
    }
    for symbol in &game.symbols {
        let is_stacked = |one: &Type| symbol.creates.iter().filter(|&each| each == one).count() > 1;
        free.push(symbol.creates.iter().copied().filter(is_stacked).collect());
    }
    let still = game.all(SpriteType::is_still).without(free.into_iter().collect());
    still.iter().take(MAX_FIXED_TYPES).collect()
}
