//! Finds out where on a stage the fighters can get to.

use std::collections::VecDeque;

use super::geometry::{Geometry, MAX_FOOTPRINT};
use super::layout::{Point, Stage};
use crate::games::sol::rules::{HEIGHT, WIDTH};

const SPACING: i32 = 10;
const COLUMNS: usize = WIDTH as usize / SPACING as usize + 1;
const ROWS: usize = HEIGHT as usize / SPACING as usize + 1;
/// A passage needs this much room on each side: the biggest body's, and a little to steer in.
pub const WALKING_ROOM: f32 = MAX_FOOTPRINT + 10.0;
/// A hard hit can squeeze the smallest body through a gap with this much room on each side.
const SQUEEZING_ROOM: f32 = 20.0;
/// A place is a hideout if it is more than so many steps of the grid from where all can walk.
const HIDEOUT_STEPS: u32 = 24;

/// What keeps a stage from being played.
pub enum Obstacle {
    NoWayBetween,
    NoPit,
    /// A small fighter could get here, where a big one cannot follow.
    Hideout(Point),
}

/// The spawn points must be clear of pits and walls.
pub fn find_obstacle(stage: &Stage) -> Option<Obstacle> {
    let geometry = Geometry::new(stage);
    let point = |node: usize| Point {
        x: (node % COLUMNS) as i32 * SPACING,
        y: (node / COLUMNS) as i32 * SPACING,
    };
    let [first, second] = stage.spawns.map(|Point { x, y }| {
        let [column, row] = [x, y].map(|axis| ((axis + SPACING / 2) / SPACING) as usize);
        row * COLUMNS + column
    });
    let clearances: Vec<[f32; 2]> =
        (0..COLUMNS * ROWS).map(|node| geometry.clearances(point(node).into())).collect();
    let has_room = |node: usize, room: f32| clearances[node].iter().all(|&each| each >= room);

    let walked = steps_from([first], |node| has_room(node, WALKING_ROOM));
    let floor = || (0..walked.len()).filter(|&node| walked[node].is_some());
    if walked[second].is_none() {
        return Some(Obstacle::NoWayBetween);
    }
    // Nearer than this, no wall can lie between.
    if floor().all(|node| clearances[node][0] > WALKING_ROOM + 1.5 * SPACING as f32) {
        return Some(Obstacle::NoPit);
    }
    let squeezed = steps_from(floor(), |node| has_room(node, SQUEEZING_ROOM));
    let farthest = (0..squeezed.len()).max_by_key(|&node| squeezed[node])?;
    (squeezed[farthest] > Some(HIDEOUT_STEPS)).then(|| Obstacle::Hideout(point(farthest)))
}

/// For each node, the fewest steps to it from any of `starts` over nodes that are open.
fn steps_from(
    starts: impl IntoIterator<Item = usize>,
    is_open: impl Fn(usize) -> bool,
) -> Vec<Option<u32>> {
    let mut steps = vec![None; COLUMNS * ROWS];
    let mut queue: VecDeque<_> = starts.into_iter().map(|node| (node, 0)).collect();
    queue.iter().for_each(|&(node, _)| steps[node] = Some(0));
    while let Some((node, count)) = queue.pop_front() {
        let (column, row) = (node % COLUMNS, node / COLUMNS);
        let neighbours = [
            (column > 0).then(|| node - 1),
            (column + 1 < COLUMNS).then_some(node + 1),
            (row > 0).then(|| node - COLUMNS),
            (row + 1 < ROWS).then_some(node + COLUMNS),
        ];
        for next in neighbours.into_iter().flatten() {
            if steps[next].is_none() && is_open(next) {
                steps[next] = Some(count + 1);
                queue.push_back((next, count + 1));
            }
        }
    }
    steps
}
