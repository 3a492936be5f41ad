//! The part of a ruleset that evolves.

use rand::RngExt;

use super::blueprint::{Blueprint, Group};
use super::findings::Finding;
use crate::games::vgdl::description::{Facing, Type};
use crate::search::Random;

/// Of a genome that cannot fit the level. After these, the solver is left to say so.
const REDRAWS: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct Genome {
    /// The least and the most of each group.
    pub limits: Vec<[u32; 2]>,
    /// For each placeable type, how many of its neighbours must be passable, if it has that gene.
    pub room: Vec<(Type, Option<u32>)>,
    /// For each finding, whether it holds.
    pub heeds: Vec<bool>,
}

impl Blueprint {
    pub(super) fn random(&self, random: &mut Random) -> Genome {
        self.first_that_fits(|| Genome {
            limits: self.groups.iter().map(|group| self.limits(group, None, random)).collect(),
            room: self.palette.placeable.iter().map(|of| (of, toggled(None, random))).collect(),
            heeds: self
                .findings
                .iter()
                .map(|&each| !self.is_gene(each) || random.random())
                .collect(),
        })
    }

    pub(super) fn mutated(&self, parent: &Genome, random: &mut Random) -> Genome {
        self.first_that_fits(|| Genome {
            limits: (self.groups.iter().zip(&parent.limits))
                .map(|(group, &old)| self.limits(group, Some(old), random))
                .collect(),
            room: parent.room.iter().map(|&(of, old)| (of, toggled(old, random))).collect(),
            heeds: (self.findings.iter().zip(&parent.heeds))
                .map(|(&each, &old)| old ^ (self.is_gene(each) && random.random_ratio(1, 4)))
                .collect(),
        })
    }

    fn is_gene(&self, finding: Finding) -> bool {
        self.settings.evolve_lanes && matches!(finding, Finding::Lane(..))
    }

    /// Each that is a gene is drawn anew, or with an `old` one, half the time.
    fn limits(&self, group: &Group, old: Option<[u32; 2]>, random: &mut Random) -> [u32; 2] {
        let [least, most] = [0, 1].map(|end| {
            let kept = old.filter(|_| random.random()).map(|old| old[end]);
            [group.least, group.most][end]
                .or(kept)
                .unwrap_or_else(|| random.random_range(1..=self.quarter()))
        });
        [group.least.unwrap_or(least.min(most)), least.max(most)]
    }

    fn first_that_fits(&self, mut draw: impl FnMut() -> Genome) -> Genome {
        let fitting = (0..REDRAWS).map(|_| draw()).find(|genome| self.may_fit(genome));
        fitting.unwrap_or_else(draw)
    }

    /// A solver is slow to see that too many sprites are asked for, and counting is quick.
    fn may_fit(&self, genome: &Genome) -> bool {
        let lane_of = |of: Type| {
            self.heeded(genome).find_map(|finding| match finding {
                Finding::Lane(own, way) if own == of => Some(way),
                _ => None,
            })
        };
        let least_where = |test: &dyn Fn(Type) -> bool| {
            let groups = self
                .groups
                .iter()
                .zip(&genome.limits)
                .filter(|(group, _)| group.types.iter().all(test));
            groups.map(|(_, [least, _])| least).sum::<u32>() + u32::from(test(self.palette.avatar))
        };
        let fits_lane = |way| least_where(&|of| lane_of(of) == Some(way)) <= self.lane_length(way);
        let is_cramped =
            |&(of, room): &(Type, Option<u32>)| room == Some(4) && lane_of(of).is_some();
        least_where(&|_| true) <= self.cells()
            && Facing::ALL.into_iter().all(fits_lane)
            && !genome.room.iter().any(is_cramped)
    }

    pub(super) fn heeded(&self, genome: &Genome) -> impl Iterator<Item = Finding> {
        self.findings
            .iter()
            .zip(&genome.heeds)
            .filter(|&(_, &heeds)| heeds)
            .map(|(&finding, _)| finding)
    }

    pub(super) fn genes_in_words(&self, genome: &Genome) -> Vec<String> {
        let counts = self.groups.iter().zip(&genome.limits).map(|(group, &[least, most])| {
            let names = self.game.names(group.types, "or");
            match least {
                _ if least == most => format!("{least} of {names}"),
                0 => format!("Up to {most} of {names}"),
                _ => format!("{least} to {most} of {names}"),
            }
        });
        let room = genome.room.iter().filter_map(|&(of, room)| {
            let sides = room.filter(|&sides| sides > 0)?;
            Some(format!("Each {} is open on at least {sides} of its sides", self.game.of(of).name))
        });
        let dropped = self.findings.iter().zip(&genome.heeds).filter_map(|pair| match pair {
            (&Finding::Lane(of, _), false) => {
                Some(format!("Each {} may be anywhere", self.game.of(of).name))
            }
            _ => None,
        });
        counts.chain(room).chain(dropped).collect()
    }
}

/// Half the time, adds the gene if it is missing and deletes it if not.
fn toggled(gene: Option<u32>, random: &mut Random) -> Option<u32> {
    match (random.random(), gene) {
        (false, kept) => kept,
        (true, Some(_)) => None,
        (true, None) => Some(random.random_range(0..=4)),
    }
}
