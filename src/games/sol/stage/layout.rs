//! A stage as data: its edges, walls, pits and spawn points.

use serde::{Deserialize, Serialize};

use crate::games::sol::rules::{PILLAR, SPAWNS};
use crate::math::Vec2;

/// A place to fight in. It fills the arena, which is 1600 by 900 with its origin at the top left.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Stage {
    /// It has no effect on play.
    pub name: String,
    /// Where each seat's fighter starts, and starts again after a fall.
    pub spawns: [Point; 2],
    /// What closes it on each side.
    pub edges: Edges,
    /// They stop fighters, and shots that bounce. Other attacks pass over them.
    pub walls: Vec<Shape>,
    /// A fighter that touches one loses a life.
    pub pits: Vec<Shape>,
}

/// A point of a stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Point {
    /// From 0 to 1600.
    pub x: i32,
    /// From 0 to 900, growing downward.
    pub y: i32,
}

/// All that lies within a radius of a line: a bar with round ends, or a disc if the ends are one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Shape {
    /// One end of the line.
    pub from: Point,
    /// The other end.
    pub to: Point,
    /// Half of the shape's thickness.
    pub radius: i32,
}

/// What closes each side of a stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct Edges {
    pub top: Edge,
    pub bottom: Edge,
    pub left: Edge,
    pub right: Edge,
}

/// What closes one side of a stage. Either reaches 64 units into the arena.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum Edge {
    Pit,
    Wall,
}

impl From<Point> for Vec2 {
    fn from(Point { x, y }: Point) -> Self {
        Self::new(x as f32, y as f32)
    }
}

impl Point {
    pub(crate) fn near(Vec2 { x, y }: Vec2) -> Self {
        Self { x: x.round() as i32, y: y.round() as i32 }
    }
}

impl Stage {
    /// The stage of the published game.
    pub fn published() -> Self {
        let (pillar, radius) = (Point::near(PILLAR.centre), PILLAR.radius as i32);
        Self {
            name: "Classic".into(),
            spawns: SPAWNS.map(Point::near),
            edges: Edges { top: Edge::Pit, bottom: Edge::Pit, left: Edge::Wall, right: Edge::Wall },
            walls: vec![Shape { from: pillar, to: pillar, radius }],
            pits: Vec::new(),
        }
    }

    /// Whether all but the names are the same.
    pub(crate) fn plays_like(&self, other: &Self) -> bool {
        (self.spawns, self.edges, &self.walls, &self.pits)
            == (other.spawns, other.edges, &other.walls, &other.pits)
    }
}
