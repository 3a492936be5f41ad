//! The part of a ruleset that evolves.

use rand::RngExt;

use super::constraints::Constraint;
use super::search_space::{Group, SearchSpace};
use crate::games::vgdl::description::{Facing, Type};
use crate::search::Random;

/// How often a genome that cannot fit the level is drawn again, before the solver gets it anyway.
const MAX_REDRAWS: usize = 200;

/// The genes of one ruleset.
#[derive(Clone, Debug, PartialEq)]
pub struct Genome {
    /// The minimum and maximum count of each group.
    pub limits: Vec<[u32; 2]>,
    /// For each placeable type, how many of its neighbours must be passable, if it has that gene.
    pub open_sides: Vec<(Type, Option<u32>)>,
    /// For each of the game's constraints, whether it is in force.
    pub enabled: Vec<bool>,
}

impl SearchSpace {
    pub(super) fn sample(&self, rng: &mut Random) -> Genome {
        let draw_enabled = |each, rng: &mut Random| !self.is_gene(each) || rng.random();
        self.first_that_fits(|| Genome {
            limits: self.groups.iter().map(|group| self.limits(group, None, rng)).collect(),
            open_sides: self.palette.placeable.iter().map(|ty| (ty, toggled(None, rng))).collect(),
            enabled: self.constraints.iter().map(|&each| draw_enabled(each, rng)).collect(),
        })
    }

    pub(super) fn mutated(&self, parent: &Genome, rng: &mut Random) -> Genome {
        let Genome { limits, open_sides, enabled } = parent;
        self.first_that_fits(|| Genome {
            limits: (self.groups.iter().zip(limits))
                .map(|(group, &old)| self.limits(group, Some(old), rng))
                .collect(),
            open_sides: open_sides.iter().map(|&(ty, old)| (ty, toggled(old, rng))).collect(),
            enabled: (self.constraints.iter().zip(enabled))
                .map(|(&each, &old)| old ^ (self.is_gene(each) && rng.random_ratio(1, 4)))
                .collect(),
        })
    }

    fn is_gene(&self, constraint: Constraint) -> bool {
        self.settings.evolve_lanes && matches!(constraint, Constraint::Lane(..))
    }

    /// Draws each limit that is a gene. If there is an `old` one, that is kept half the time.
    fn limits(&self, group: &Group, old: Option<[u32; 2]>, rng: &mut Random) -> [u32; 2] {
        let [min, max] = [0, 1].map(|end| {
            let kept = old.filter(|_| rng.random()).map(|old| old[end]);
            let given = [group.min, group.max][end].or(kept);
            given.unwrap_or_else(|| rng.random_range(1..=self.quarter()))
        });
        [group.min.unwrap_or(min.min(max)), min.max(max)]
    }

    fn first_that_fits(&self, mut draw: impl FnMut() -> Genome) -> Genome {
        let fitting = (0..MAX_REDRAWS).map(|_| draw()).find(|genome| self.may_fit(genome));
        fitting.unwrap_or_else(draw)
    }

    /// A solver is slow to see that too many sprites are asked for, and counting is quick.
    fn may_fit(&self, genome: &Genome) -> bool {
        let lane_of = |ty: Type| {
            self.active_constraints(genome).find_map(|constraint| match constraint {
                Constraint::Lane(own, dir) if own == ty => Some(dir),
                _ => None,
            })
        };
        let min_where = |test: &dyn Fn(Type) -> bool| {
            let groups = self.groups.iter().zip(&genome.limits);
            let groups = groups.filter(|(group, _)| group.types.iter().all(test));
            groups.map(|(_, [min, _])| min).sum::<u32>() + u32::from(test(self.palette.avatar))
        };
        let fits_lane = |dir| min_where(&|ty| lane_of(ty) == Some(dir)) <= self.lane_length(dir);
        let is_cramped = |&(ty, sides): &(Type, _)| sides == Some(4) && lane_of(ty).is_some();
        min_where(&|_| true) <= self.cells()
            && Facing::ALL.into_iter().all(fits_lane)
            && !genome.open_sides.iter().any(is_cramped)
    }

    pub(super) fn active_constraints(&self, genome: &Genome) -> impl Iterator<Item = Constraint> {
        let all = self.constraints.iter().zip(&genome.enabled);
        all.filter_map(|(&constraint, is_enabled)| is_enabled.then_some(constraint))
    }

    pub(super) fn genes_in_words(&self, genome: &Genome) -> Vec<String> {
        let name = |ty: Type| &self.game[ty].name;
        let counts = self.groups.iter().zip(&genome.limits).map(|(group, &[min, max])| {
            let names = self.game.names(group.types, "or");
            match min {
                _ if min == max => format!("{min} of {names}"),
                0 => format!("Up to {max} of {names}"),
                _ => format!("{min} to {max} of {names}"),
            }
        });
        let open_sides = genome.open_sides.iter().filter_map(|&(ty, open_sides)| {
            let sides = open_sides.filter(|&sides| sides > 0)?;
            Some(format!("Each {} is open on at least {sides} of its sides", name(ty)))
        });
        let dropped = self.constraints.iter().zip(&genome.enabled).filter_map(|pair| match pair {
            (&Constraint::Lane(ty, _), false) => Some(format!("Each {} may be anywhere", name(ty))),
            _ => None,
        });
        counts.chain(open_sides).chain(dropped).collect()
    }
}

/// Half the time, adds the gene if it is missing and deletes it if not.
fn toggled(gene: Option<u32>, rng: &mut Random) -> Option<u32> {
    match (rng.random(), gene) {
        (false, kept) => kept,
        (true, Some(_)) => None,
        (true, None) => Some(rng.random_range(0..=4)),
    }
}
