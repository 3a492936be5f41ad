//! Makes and varies stages. Each has two like halves, so that neither seat is favoured.

use rand::RngExt;

use super::file::{MAX_SHAPES, RADII};
use super::layout::{Edge, Edges, Point, Shape, Stage};
use crate::games::sol::rules::{HEIGHT, WIDTH};
use crate::search::Random;

const MAX_X: i32 = WIDTH as i32;
const MAX_Y: i32 = HEIGHT as i32;
/// Places and sizes lie on a grid of this size, as the editor's do.
const GRID: i32 = 10;
const MAX_RADIUS: i32 = 200;
const MAX_PAIRS: usize = MAX_SHAPES / 3;

/// One half of a stage, and how the other follows from it.
#[derive(Clone, Debug, PartialEq)]
pub struct Half {
    /// Whether the other half is this one turned round, and not its mirror image.
    is_turned: bool,
    spawn: Point,
    top: Edge,
    bottom: Edge,
    side: Edge,
    /// Each shape, and whether it is a wall or a pit.
    shapes: Vec<(Edge, Shape)>,
}

impl Half {
    /// One whose stage can be played.
    pub fn random(random: &mut Random) -> Self {
        loop {
            let [top, bottom, side] = [(); 3].map(|()| random_edge(random));
            let half = Self {
                is_turned: random.random(),
                spawn: Point { x: on_grid(160, 600, random), y: on_grid(200, 700, random) },
                top,
                bottom,
                side,
                shapes: (0..random.random_range(1..=3_u32)).map(|_| random_shape(random)).collect(),
            };
            if half.stage().problem().is_none() {
                return half;
            }
        }
    }

    /// A variant whose stage differs, and can be played.
    pub fn mutated(&self, random: &mut Random) -> Self {
        loop {
            let mut child = self.clone();
            (0..random.random_range(1..=2_u32)).for_each(|_| child.change(random));
            if child.stage() != self.stage() && child.stage().problem().is_none() {
                return child;
            }
        }
    }

    fn change(&mut self, random: &mut Random) {
        let index = random.random_range(0..self.shapes.len().max(1) as u32) as usize;
        let step = Point { x: on_grid(-120, 120, random), y: on_grid(-120, 120, random) };
        let has_room = self.shapes.len() < MAX_PAIRS;
        match (random.random_range(0..12_u32), self.shapes.get_mut(index)) {
            (0..=2, Some((_, it))) => (it.from, it.to) = (moved(it.from, step), moved(it.to, step)),
            (3, Some((_, shape))) => shape.to = moved(shape.to, step),
            (4 | 5, Some((_, shape))) => {
                let radius = shape.radius + on_grid(-50, 50, random);
                shape.radius = radius.clamp(*RADII.start() as i32, MAX_RADIUS);
            }
            (6, Some((kind, _))) => *kind = other(*kind),
            (7, Some(_)) => drop(self.shapes.remove(index)),
            (8, _) => self.spawn = moved(self.spawn, step),
            (9, _) => {
                let edges = [&mut self.top, &mut self.bottom, &mut self.side];
                let edge = edges.into_iter().nth(random.random_range(0..3_u32) as usize);
                edge.into_iter().for_each(|edge| *edge = other(*edge));
            }
            _ if has_room => self.shapes.push(random_shape(random)),
            _ => {}
        }
    }

    pub fn stage(&self) -> Stage {
        let opposite =
            |Point { x, y }| Point { x: MAX_X - x, y: if self.is_turned { MAX_Y - y } else { y } };
        let shapes = |wanted: Edge| {
            let own = self.shapes.iter().filter(move |(kind, _)| *kind == wanted);
            let both = own.flat_map(|&(_, it)| {
                let twin = Shape { from: opposite(it.from), to: opposite(it.to), ..it };
                [Some(it), Some(twin).filter(|twin| *twin != it)]
            });
            both.flatten().collect()
        };
        let Self { top, side, .. } = *self;
        let bottom = if self.is_turned { top } else { self.bottom };
        Stage {
            name: "Evolved stage".into(),
            spawns: [self.spawn, opposite(self.spawn)],
            edges: Edges { top, bottom, left: side, right: side },
            walls: shapes(Edge::Wall),
            pits: shapes(Edge::Pit),
        }
    }
}

fn on_grid(min: i32, max: i32, random: &mut Random) -> i32 {
    random.random_range(min / GRID..=max / GRID) * GRID
}

fn moved(point: Point, step: Point) -> Point {
    Point { x: (point.x + step.x).clamp(0, MAX_X), y: (point.y + step.y).clamp(0, MAX_Y) }
}

fn other(edge: Edge) -> Edge {
    if edge == Edge::Pit { Edge::Wall } else { Edge::Pit }
}

fn random_edge(random: &mut Random) -> Edge {
    if random.random() { Edge::Pit } else { Edge::Wall }
}

/// A disc, or a bar that lies level, upright or diagonal. Those look meant, as other slants do not.
fn random_shape(random: &mut Random) -> (Edge, Shape) {
    const DIRECTIONS: [[i32; 2]; 7] = [[0, 0], [0, 0], [0, 0], [1, 0], [0, 1], [1, 1], [1, -1]];
    let x = if random.random_bool(0.3) { MAX_X / 2 } else { on_grid(0, MAX_X / 2, random) };
    let (from, length) = (Point { x, y: on_grid(0, MAX_Y, random) }, on_grid(100, 320, random));
    let [x, y] = DIRECTIONS[random.random_range(0..DIRECTIONS.len() as u32) as usize];
    let to = moved(from, Point { x: x * length, y: y * length });
    let kind = random_edge(random);
    let radius = on_grid(40, if kind == Edge::Pit { 160 } else { 100 }, random);
    (kind, Shape { from, to, radius })
}
