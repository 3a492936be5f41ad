//! Novelty and diversity: how unlike each other genomes are.

use rayon::prelude::*;

use super::Space;
use super::selection::best_first;

/// Returns each member's mean distance to its nearest `neighbours` among the members (itself
/// included) and the `archive` of past generations. The `admitted` most novel then join it.
pub fn novelties<S: Space>(
    space: &S,
    archive: &mut Vec<S::Place>,
    members: &[&S::Genome],
    neighbours: usize,
    admitted: usize,
) -> Vec<f64> {
    let places: Vec<S::Place> = members.iter().map(|genome| space.place(genome)).collect();
    let novelty_of = |place: &S::Place| {
        let others = places.iter().chain(archive.iter());
        mean_of_smallest(others.map(|other| space.distance(place, other)).collect(), neighbours)
    };
    let novelties: Vec<f64> = places.par_iter().map(novelty_of).collect();
    let most_novel = best_first(&novelties).into_iter().take(admitted);
    archive.extend(most_novel.map(|index| places[index].clone()));
    novelties
}

fn mean_of_smallest(mut distances: Vec<f64>, count: usize) -> f64 {
    if count < distances.len() {
        distances.select_nth_unstable_by(count, f64::total_cmp);
        distances.truncate(count);
    }
    // Selection leaves an order that may differ by platform, and the sum's last bit with it.
    distances.sort_unstable_by(f64::total_cmp);
    distances.iter().sum::<f64>() / distances.len() as f64
}

/// The mean distance over all pairs; 0 for fewer than two.
pub fn diversity<'a, S: Space<Genome: 'a>>(
    space: &S,
    genomes: impl IntoIterator<Item = &'a S::Genome>,
) -> f64 {
    let places: Vec<S::Place> = genomes.into_iter().map(|genome| space.place(genome)).collect();
    let (mut sum, mut pairs) = (0.0, 0);
    for (index, place) in places.iter().enumerate() {
        for earlier in &places[..index] {
            sum += space.distance(earlier, place);
            pairs += 1;
        }
    }
    sum / f64::from(pairs.max(1))
}
