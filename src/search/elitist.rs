//! A (μ + λ) evolution strategy with an archive of the best genomes.

use super::best_first;

/// The state of the search. The caller makes each parent's child, and measures it once.
pub struct Elitist<G> {
    size: usize,
    /// The current parents with their fitness, the best first.
    pub parents: Vec<(G, f64)>,
    /// The best distinct genomes ever seen, in the same form.
    pub archive: Vec<(G, f64)>,
}

impl<G: Clone + PartialEq> Elitist<G> {
    pub fn new(size: usize) -> Self {
        Self { size, parents: Vec::new(), archive: Vec::new() }
    }

    /// Takes the children with their fitness. A child wins a tie with a parent.
    pub fn tell(&mut self, children: &[(G, f64)]) {
        self.parents = ranked(&[children, &self.parents].concat()).take(self.size).collect();
        let candidates = [children, &std::mem::take(&mut self.archive)].concat();
        for each in ranked(&candidates) {
            if self.archive.len() < self.size && self.archive.iter().all(|kept| kept.0 != each.0) {
                self.archive.push(each);
            }
        }
    }
}

fn ranked<G: Clone>(all: &[(G, f64)]) -> impl Iterator<Item = (G, f64)> {
    let fitnesses: Vec<f64> = all.iter().map(|&(_, fitness)| fitness).collect();
    best_first(&fitnesses).into_iter().map(|index| all[index].clone())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_best_of_both_survive_and_the_archive_holds_each_genome_once() {
        let mut search = Elitist::new(2);
        search.tell(&[('a', 5.0), ('b', 1.0)]);
        search.tell(&[('a', 7.0), ('c', 1.0)]);
        assert_eq!(search.parents, [('a', 7.0), ('a', 5.0)]);
        assert_eq!(search.archive, [('a', 7.0), ('c', 1.0)]);
    }
}
