//! Two sets of variation operators for waves: Nordengren's, and one that works on whole groups.

use rand::RngExt;

use super::{MAX_IN_GROUP, POINTS, TYPES, Wave};
use crate::search::genetic::Breeding;
use crate::search::{Random, below};

const GENES: usize = POINTS * TYPES;

fn add(count: &mut u8, change: i8) {
    *count = count.saturating_add_signed(change).min(MAX_IN_GROUP);
}

/// One-point crossover, after which each gene has a chance of 0.15 to change by −1, 0 or 1.
pub struct Published;

impl Breeding for Published {
    type Genome = Wave;

    fn sample(&self, random: &mut Random) -> Wave {
        Wave([(); POINTS].map(|()| [(); TYPES].map(|()| random.random_range(0..=MAX_IN_GROUP))))
    }

    fn child(&self, [first, second]: [&Wave; 2], random: &mut Random) -> Wave {
        const ONE_IN_TWENTY: u32 = u32::MAX / 20;
        let mut child = *first;
        let cut = 1 + below(GENES - 1, random);
        let genes = child.0.as_flattened_mut();
        genes[cut..].copy_from_slice(&second.genes()[cut..]);
        for gene in genes {
            let roll: u32 = random.random();
            add(gene, i8::from(roll > !ONE_IN_TWENTY) - i8::from(roll < ONE_IN_TWENTY));
        }
        child
    }
}

/// Starts small, and changes whole groups. [`Published`] alters about four genes of every child,
/// which nearly always breaks a constraint, and cannot trade one type for another in a full wave.
pub struct Grouped;

impl Breeding for Grouped {
    type Genome = Wave;

    fn sample(&self, random: &mut Random) -> Wave {
        let mut wave = Wave::default();
        let kinds = [(); 3].map(|()| below(TYPES, random));
        for point in &mut wave.0 {
            point[kinds[below(kinds.len(), random)]] = random.random_range(0..=MAX_IN_GROUP - 3);
        }
        wave
    }

    fn child(&self, [parent, mate]: [&Wave; 2], random: &mut Random) -> Wave {
        let mut child = *parent;
        loop {
            mutate(&mut child, mate, random);
            if random.random_bool(0.6) {
                return child;
            }
        }
    }
}

fn mutate(wave: &mut Wave, mate: &Wave, random: &mut Random) {
    let (point, kind) = (below(POINTS, random), below(TYPES, random));
    let groups = wave.groups().count();
    let Some((from, old, count)) = wave.groups().nth(below(groups.max(1), random)) else {
        wave.0[point][kind] = 1;
        return;
    };
    let (from, old, amount) = (from - 1, old - 1, random.random_range(1..=count) as i8);
    let mut shift = |point: usize, kind: usize| {
        add(&mut wave.0[from][old], -amount);
        add(&mut wave.0[point][kind], amount);
    };
    match below(8, random) {
        0 => shift(from, kind),
        1 => shift(point, old),
        2 => wave.0.iter_mut().for_each(|counts| counts.swap(old, kind)),
        3 => wave.0[point] = mate.0[point],
        4 => add(&mut wave.0[point][kind], 1),
        5 => add(&mut wave.0[from][old], -amount),
        _ => add(&mut wave.0[from][old], if random.random() { 1 } else { -1 }),
    }
}
