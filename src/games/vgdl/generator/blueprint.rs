//! All that a run's rulesets have in common.

use super::findings::{Finding, findings};
use super::palette::Palette;
use super::settings::GeneratorSettings;
use crate::games::vgdl::description::{Description, Facing, Type, Types};
use crate::reading::{ParseError, excerpt};

pub struct Blueprint {
    pub(super) game: Description,
    pub(super) settings: GeneratorSettings,
    pub(super) palette: Palette,
    /// Those that are in force.
    pub(super) findings: Vec<Finding>,
    pub(super) groups: Vec<Group>,
}

/// Types that are counted together. A limit that is missing here is a gene.
pub(super) struct Group {
    pub types: Types,
    pub least: Option<u32>,
    pub most: Option<u32>,
}

impl Blueprint {
    pub fn new(game: Description, settings: GeneratorSettings) -> Result<Self, ParseError> {
        settings.check()?;
        let palette = Palette::of(&game)?;
        let all = findings(&game, &palette);
        if let Some(number) =
            settings.without.iter().find(|&&number| !(1..=all.len() as u32).contains(&number))
        {
            return Err(ParseError::new(
                "without",
                format!("this game has rules 1 to {}, and no {number}", all.len()),
            ));
        }
        let kept = (1..).zip(all).filter(|(number, _)| !settings.without.contains(number));
        let findings: Vec<Finding> = kept.map(|(_, finding)| finding).collect();
        let groups =
            palette.groups(&game).into_iter().map(|types| Group::of(types, &palette, &findings));
        let mut blueprint = Self { groups: groups.collect(), game, settings, palette, findings };
        blueprint.fix_counts()?;
        Ok(blueprint)
    }

    fn fix_counts(&mut self) -> Result<(), ParseError> {
        let (game, cells) = (&self.game, self.cells());
        let countable: Types = self.groups.iter().map(|group| group.types).collect();
        for count in &self.settings.counts {
            let (name, least, most) = (excerpt(&count.sprite), count.least, count.most);
            let is_named = |of: Type| game.of(of).name == count.sprite;
            let group = self.groups.iter_mut().find(|group| group.types.iter().any(is_named));
            let group = group.ok_or_else(|| {
                ParseError::new(
                    "count",
                    format!("\"{name}\" is not one of {}", game.names(countable, "and")),
                )
            })?;
            if least > most || least > cells {
                return Err(ParseError::new(
                    "count",
                    format!("no count of {name} is from {least} to {most} in {cells} cells"),
                ));
            }
            (group.least, group.most) = (Some(least), Some(most.min(cells)));
        }
        Ok(())
    }

    pub fn rules_in_words(&self) -> Vec<String> {
        self.findings.iter().map(|finding| finding.in_words(&self.game)).collect()
    }

    /// The names in each group.
    pub fn group_names(&self) -> Vec<Vec<String>> {
        let names =
            |group: &Group| group.types.iter().map(|of| self.game.of(of).name.clone()).collect();
        self.groups.iter().map(names).collect()
    }

    /// The columns and rows inside any border.
    pub(super) fn inner(&self) -> [u32; 2] {
        [self.settings.width, self.settings.height]
            .map(|side| side - 2 * u32::from(self.palette.has_border))
    }

    pub(super) fn cells(&self) -> u32 {
        self.inner().iter().product()
    }

    pub(super) fn lane_length(&self, way: Facing) -> u32 {
        self.inner()[usize::from(matches!(way, Facing::Left | Facing::Right))]
    }

    /// The most that a gene can ask for: 12 at the published size.
    pub(super) fn quarter(&self) -> u32 {
        (self.settings.width - 2) * (self.settings.height - 2) / 4
    }
}

impl Group {
    fn of(types: Types, palette: &Palette, findings: &[Finding]) -> Self {
        let is_wall = palette.wall.is_some_and(|wall| types.has(wall));
        let mut group = Self { types, least: is_wall.then_some(0), most: None };
        for &finding in findings {
            match finding {
                Finding::AtLeast(own, count) if own.without(types).is_empty() => {
                    group.least = group.least.max(Some(count))
                }
                Finding::Exactly(own, count) if own == types => {
                    (group.least, group.most) = (Some(count), Some(count))
                }
                _ => {}
            }
        }
        group
    }
}
