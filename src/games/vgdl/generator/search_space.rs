//! All that a run's rulesets have in common.

use super::constraints::{Constraint, constraints};
use super::palette::Palette;
use super::settings::{Count, GeneratorSettings};
use crate::games::vgdl::description::{Description, Facing, Type, Types};
use crate::reading::{ParseError, bail, ensure, excerpt};

/// The rulesets that are possible for one game and one choice of settings.
pub struct SearchSpace {
    pub(super) game: Description,
    pub(super) settings: GeneratorSettings,
    pub(super) palette: Palette,
    /// The game's constraints, without those that the settings leave out.
    pub(super) constraints: Vec<Constraint>,
    pub(super) groups: Vec<Group>,
}

/// Types that are counted together. A limit that is missing here is a gene.
pub(super) struct Group {
    pub types: Types,
    pub min: Option<u32>,
    pub max: Option<u32>,
}

impl SearchSpace {
    pub fn new(game: Description, settings: GeneratorSettings) -> Result<Self, ParseError> {
        settings.check()?;
        let palette = Palette::of(&game)?;
        let all = constraints(&game, &palette);
        let last = all.len() as u32;
        for number in &settings.without {
            let exists = (1..=last).contains(number);
            ensure!(exists, "without", "this game has rules 1 to {last}, and no {number}");
        }
        let kept = (1..).zip(all).filter(|(number, _)| !settings.without.contains(number));
        let constraints: Vec<Constraint> = kept.map(|(_, constraint)| constraint).collect();
        let group = |types| Group::of(types, &palette, &constraints);
        let groups = palette.groups(&game).into_iter().map(group).collect();
        let mut space = Self { groups, game, settings, palette, constraints };
        space.fix_counts()?;
        Ok(space)
    }

    fn fix_counts(&mut self) -> Result<(), ParseError> {
        let (game, cells) = (&self.game, self.cells());
        let countable: Types = self.groups.iter().map(|group| group.types).collect();
        for Count { sprite, least: min, most: max } in &self.settings.counts {
            let (name, min, max) = (excerpt(sprite), *min, *max);
            let is_named = |ty: Type| game[ty].name == *sprite;
            let Some(group) = self.groups.iter_mut().find(|group| group.types.iter().any(is_named))
            else {
                bail!("count", "\"{name}\" is not one of {}", game.names(countable, "and"));
            };
            let fits = min <= max && min <= cells;
            ensure!(fits, "count", "no count of {name} is from {min} to {max} in {cells} cells");
            (group.min, group.max) = (Some(min), Some(max.min(cells)));
        }
        Ok(())
    }

    pub fn rules_in_words(&self) -> Vec<String> {
        self.constraints.iter().map(|constraint| constraint.in_words(&self.game)).collect()
    }

    /// The names in each group.
    pub fn group_names(&self) -> Vec<Vec<String>> {
        let names =
            |group: &Group| group.types.iter().map(|ty| self.game[ty].name.clone()).collect();
        self.groups.iter().map(names).collect()
    }

    /// The numbers of columns and rows inside any border.
    pub(super) fn inner(&self) -> [u32; 2] {
        [self.settings.width, self.settings.height]
            .map(|side| side - 2 * u32::from(self.palette.has_border))
    }

    pub(super) fn cells(&self) -> u32 {
        self.inner().iter().product()
    }

    pub(super) fn lane_length(&self, dir: Facing) -> u32 {
        self.inner()[usize::from(matches!(dir, Facing::Left | Facing::Right))]
    }

    /// The highest count that a gene can ask for. It is 12 at the size that Neufeld used.
    pub(super) fn quarter(&self) -> u32 {
        (self.settings.width - 2) * (self.settings.height - 2) / 4
    }
}

impl Group {
    fn of(types: Types, palette: &Palette, constraints: &[Constraint]) -> Self {
        let is_wall = palette.wall.is_some_and(|wall| types.has(wall));
        let mut group = Self { types, min: is_wall.then_some(0), max: None };
        for &constraint in constraints {
            match constraint {
                Constraint::AtLeast(own, count) if own.without(types).is_empty() => {
                    group.min = group.min.max(Some(count))
                }
                Constraint::Exactly(own, count) if own == types => {
                    (group.min, group.max) = (Some(count), Some(count))
                }
                _ => {}
            }
        }
        group
    }
}
