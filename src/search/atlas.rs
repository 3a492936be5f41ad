//! MAP-Elites (Mouret and Clune, 2015) for noisy, constrained problems, as ask and tell.
//!
//! Each child is raced: sampled a little, and more only while it might yet take a cell. One that
//! survives is confirmed on fresh samples, which played no part in choosing it.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rand::seq::IndexedRandom;
use serde::{Deserialize, Serialize};

use super::Random;

/// Children in each round. More would keep more threads busy, and learn more slowly.
const BATCH: usize = 48;
/// The samples added on each rung, before confirming and during it.
const SCREENING: [u32; 4] = [4, 4, 8, 16];
const CONFIRMING: [u32; 5] = [64, 64, 96, 128, 192];
/// In standard errors: the benefit of the doubt in screening, and the margin that confirms.
const HOPE: f64 = 1.0;
const MARGIN: f64 = 2.0;
/// With less slack, confirming would take more samples than it is allowed.
const LEAST_SLACK: f64 = 0.05;
/// A challenger needs this much more slack than a holder: samples are better spent on empty cells.
const IMPROVEMENT: f64 = 0.2;
/// A parent with less slack than this is drawn the less often, the less it has.
const AMPLE_SLACK: f64 = 0.2;
/// So many children halve a cell's chances, which frees the search from cells that cannot be filled.
const TIRING_CHILDREN: f64 = 33.0;

/// What an atlas needs to know about its problem.
pub trait Landscape {
    type Genome: Clone;
    /// All that some samples of one genome have shown.
    type Evidence: Clone + Default;
    const CELLS: usize;

    /// The `index`th of the genomes that have no parent.
    fn found(&self, index: usize, random: &mut Random) -> Self::Genome;
    fn vary(&self, parent: &Self::Genome, mate: &Self::Genome, random: &mut Random)
    -> Self::Genome;
    fn absorb(evidence: &mut Self::Evidence, more: &Self::Evidence);
    fn appraise(&self, evidence: &Self::Evidence) -> Appraisal;
    /// What asking for so many samples takes from the budget.
    fn cost(&self, samples: u32) -> u64;
    /// In steps from cell to cell.
    fn distance(a: usize, b: usize) -> usize;
}

#[derive(Clone, Copy, Debug)]
pub struct Appraisal {
    pub cell: usize,
    /// How far inside its tightest constraint it lies, in standard deviations of one sample.
    pub slack: f64,
    pub samples: f64,
}

impl Appraisal {
    /// Its slack, moved by so many standard errors.
    fn slack_plus(self, errors: f64) -> f64 {
        self.slack + errors / self.samples.sqrt()
    }

    /// Few samples count against it, or luck would hold the cells.
    pub fn standing(self) -> f64 {
        self.slack_plus(-1.0)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry<G, E> {
    pub genome: G,
    /// From all its samples.
    pub evidence: E,
    /// From those since it was chosen for confirming, once it has been.
    pub fresh: Option<E>,
    /// How many rungs of its present race it has climbed.
    rung: usize,
}

impl<G, E> Entry<G, E> {
    fn rungs(&self) -> &'static [u32] {
        if self.fresh.is_some() { &CONFIRMING } else { &SCREENING }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cell<G, E> {
    /// Confirmed, or else the nearest miss, which still serves as a parent.
    pub best: Entry<G, E>,
    pub confirmed: bool,
    children: u32,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Atlas<G, E> {
    pub cells: BTreeMap<usize, Cell<G, E>>,
    racing: Vec<Entry<G, E>>,
    founded: usize,
    /// Parents are drawn from near this cell, and any improvement in it is wanted.
    pub focus: Option<usize>,
}

impl<G: Clone, E: Clone + Default> Atlas<G, E> {
    /// The genomes to sample next and how often, at a cost within `budget`; none when that is spent.
    pub fn ask<L>(&mut self, landscape: &L, budget: u64, random: &mut Random) -> Vec<(&G, u32)>
    where
        L: Landscape<Genome = G, Evidence = E>,
    {
        // Those nearest to a cell come first, when there is not enough for all.
        self.racing.sort_by_key(|entry| Reverse((entry.fresh.is_some(), entry.rung)));
        let mut left = budget;
        self.racing.retain(|entry| {
            let rest = left.checked_sub(landscape.cost(entry.rungs()[entry.rung]));
            left = rest.unwrap_or(left);
            rest.is_some()
        });
        // Toward the end, children are born only as far as some of them could still be confirmed.
        let affordable = left / landscape.cost(CONFIRMING[0] / 2);
        for genome in self.breed(landscape, affordable.min(BATCH as u64) as usize, random) {
            self.racing.push(Entry { genome, evidence: E::default(), fresh: None, rung: 0 });
        }
        self.racing.iter().map(|entry| (&entry.genome, entry.rungs()[entry.rung])).collect()
    }

    /// Takes what each of the genomes last asked for has shown.
    pub fn tell<L: Landscape<Genome = G, Evidence = E>>(&mut self, landscape: &L, results: &[E]) {
        for (mut entry, result) in std::mem::take(&mut self.racing).into_iter().zip(results) {
            L::absorb(&mut entry.evidence, result);
            entry.fresh.iter_mut().for_each(|fresh| L::absorb(fresh, result));
            entry.rung += 1;
            let all = landscape.appraise(&entry.evidence);
            let is_sure = |fresh: &E| landscape.appraise(fresh).slack_plus(-MARGIN) >= 0.0;
            if all.slack > 0.0 && entry.fresh.as_ref().is_some_and(is_sure) {
                self.place(landscape, entry, all, true);
                continue;
            }
            if entry.fresh.is_none() && entry.rung == SCREENING.len() {
                (entry.fresh, entry.rung) = (Some(E::default()), 0);
            }
            let confirming = entry.fresh.is_some();
            let hoped = all.slack_plus(if confirming { 0.0 } else { HOPE });
            let goes_on =
                entry.rung < entry.rungs().len() && hoped >= self.slack_wanted(landscape, all.cell);
            if goes_on {
                self.racing.push(entry);
            } else {
                self.place(landscape, entry, all, false);
            }
        }
    }

    /// Whether one that was stored can go on without a panic, given which genomes are `legal` and
    /// which evidence is `sound`.
    pub fn is_sound<L: Landscape>(
        &self,
        legal: impl Fn(&G) -> bool,
        sound: impl Fn(&E) -> bool,
    ) -> bool {
        let mut entries = self.cells.values().map(|cell| &cell.best).chain(&self.racing);
        entries.all(|entry| {
            legal(&entry.genome) && entry.fresh.iter().chain([&entry.evidence]).all(&sound)
        }) && self.founded < i32::MAX as usize
            && self.cells.keys().chain(&self.focus).all(|&cell| cell < L::CELLS)
            && self.racing.iter().all(|entry| entry.rung < entry.rungs().len())
    }

    fn holder(&self, cell: usize) -> Option<&Entry<G, E>> {
        self.cells.get(&cell).filter(|cell| cell.confirmed).map(|cell| &cell.best)
    }

    fn slack_wanted<L: Landscape<Evidence = E>>(&self, landscape: &L, cell: usize) -> f64 {
        let improvement = if self.focus == Some(cell) { 0.0 } else { IMPROVEMENT };
        self.holder(cell)
            .map_or(LEAST_SLACK, |held| landscape.appraise(&held.evidence).slack + improvement)
    }

    fn place<L: Landscape<Evidence = E>>(
        &mut self,
        landscape: &L,
        best: Entry<G, E>,
        appraisal: Appraisal,
        confirmed: bool,
    ) {
        let present = self.cells.get(&appraisal.cell);
        let rank = |cell: &Cell<G, E>| {
            (cell.confirmed, landscape.appraise(&cell.best.evidence).standing())
        };
        if present.is_none_or(|cell| (confirmed, appraisal.standing()) > rank(cell)) {
            let children = present.map_or(0, |cell| cell.children);
            self.cells.insert(appraisal.cell, Cell { best, confirmed, children });
        }
    }

    /// How likely a cell is to have a child that is wanted, up to a factor.
    fn promise<L: Landscape<Evidence = E>>(
        &self,
        landscape: &L,
        index: usize,
        cell: &Cell<G, E>,
    ) -> f64 {
        let fourth = |x: f64| x * x * x * x;
        let miss = (AMPLE_SLACK - landscape.appraise(&cell.best.evidence).standing()).max(0.0);
        let is_open =
            |&other: &usize| L::distance(index, other) <= 1 && self.holder(other).is_none();
        let wanted = match self.focus {
            Some(focus) => 1.0 / fourth(1.0 + L::distance(index, focus) as f64),
            None => {
                (0.3 + (0..L::CELLS).filter(is_open).count() as f64)
                    / (1.0 + f64::from(cell.children) / TIRING_CHILDREN)
            }
        };
        wanted / fourth(1.0 + 3.0 * miss)
    }

    fn breed<L>(&mut self, landscape: &L, count: usize, random: &mut Random) -> Vec<G>
    where
        L: Landscape<Genome = G, Evidence = E>,
    {
        let weighed = |(&index, cell)| (index, self.promise(landscape, index, cell));
        let parents: Vec<(usize, f64)> = self.cells.iter().map(weighed).collect();
        let child = |_| {
            let mut draw = || Some(parents.choose_weighted(random, |&(_, weight)| weight).ok()?.0);
            let Some((parent, mate)) = draw().zip(draw()) else {
                self.founded += 1;
                return landscape.found(self.founded - 1, random);
            };
            self.cells
                .entry(parent)
                .and_modify(|cell| cell.children = cell.children.saturating_add(1));
            landscape.vary(&self.cells[&parent].best.genome, &self.cells[&mate].best.genome, random)
        };
        (0..count).map(child).collect()
    }
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};

    use super::*;

    /// A genome's x is its cell. Its y is its slack, and can be positive only in the first 15 cells.
    struct Ridge;

    impl Landscape for Ridge {
        type Genome = [f64; 2];
        /// The cell, the sum of the samples, and their number.
        type Evidence = (usize, f64, f64);
        const CELLS: usize = 20;

        fn found(&self, _: usize, random: &mut Random) -> [f64; 2] {
            [random.random(), -0.5]
        }
        fn vary(&self, &[x, y]: &[f64; 2], _: &[f64; 2], random: &mut Random) -> [f64; 2] {
            let x = (x + random.random_range(-2.0..2.0)).clamp(0.0, 19.0);
            [x, (y + random.random_range(-0.3..0.3)).min(if x < 15.0 { 0.4 } else { -0.15 })]
        }
        fn absorb(evidence: &mut Self::Evidence, more: &Self::Evidence) {
            *evidence = (more.0, evidence.1 + more.1, evidence.2 + more.2);
        }
        fn appraise(&self, &(cell, sum, samples): &Self::Evidence) -> Appraisal {
            Appraisal { cell, slack: sum / samples, samples }
        }
        fn cost(&self, samples: u32) -> u64 {
            samples.into()
        }
        fn distance(a: usize, b: usize) -> usize {
            a.abs_diff(b)
        }
    }

    #[test]
    fn it_fills_what_can_be_filled_within_its_budget_and_is_seldom_fooled_by_noise() {
        let (mut held, mut fooled) = (0, 0);
        for seed in 0..20 {
            let mut random = Random::seed_from_u64(seed);
            let (mut atlas, mut budget) = (Atlas::default(), 30_000_u64);
            loop {
                let asked = atlas.ask(&Ridge, budget, &mut random);
                if asked.is_empty() {
                    break;
                }
                let sample = |(&[x, y], samples): (&[f64; 2], u32)| {
                    budget = budget.checked_sub(samples.into()).unwrap();
                    let noisy =
                        (0..samples).map(|_| y + 3_f64.sqrt() * random.random_range(-1.0..1.0));
                    (x as usize, noisy.sum(), samples.into())
                };
                let results: Vec<_> = asked.into_iter().map(sample).collect();
                atlas.tell(&Ridge, &results);
            }
            assert!(budget < 64);
            let holders: Vec<_> = (0..Ridge::CELLS).filter_map(|cell| atlas.holder(cell)).collect();
            held += holders.len();
            fooled += holders.iter().filter(|entry| entry.genome[1] < 0.0).count();
        }
        assert!(held - fooled >= 20 * 15 * 95 / 100 && fooled * 100 <= held, "{held}, {fooled}");
    }
}
