//! The pits and walls of a stage, as the rules and the computer players meet them.
//!
//! It is written once over [`Real`], so the plain rules and the lanes get the same bits.

use super::layout::{Edge, Edges, Shape, Stage};
use crate::games::sol::rules::{
    BOUNCE, CENTRE, HEIGHT, LEFT_WALL, PILLAR, PILLAR_ZONE, PIT_DEPTH, RIGHT_WALL, WIDTH, Wall,
    pit_gap,
};
use crate::math::{Real, Vec2};

/// A body meets a stage as if its radius were within these, which are the bounds of a search. So
/// none slips through a crack, and none is too big for a passage. The published stage has room for
/// any body, so there only the lower one holds, and only at walls.
pub const MIN_FOOTPRINT: f32 = 28.0;
pub const MAX_FOOTPRINT: f32 = 50.0;
/// A body may stay this deep in a wall, which leaves room for rounding errors.
const WALL_SLACK: f32 = 1.0;
/// No move in one tick is longer. That is less than it takes to cross the thinnest wall.
const MAX_STEP: f32 = 100.0;
/// A shot bounces when its centre comes this near to a wall or to the arena's border.
const SHOT_RADIUS: f32 = 12.0;
/// The gap to something that a stage does not have.
const FAR: f32 = 10_000.0;

/// The gap from a body to something, and the direction to it.
#[derive(Clone, Copy, Debug)]
pub struct Bearing<R> {
    pub gap: R,
    pub direction: Vec2<R>,
}

/// A [`Shape`], ready for measuring.
#[derive(Clone, Copy, Debug)]
struct Capsule {
    from: Vec2,
    along: Vec2,
    /// `along` divided by its squared length. It is absent for a disc.
    projection: Option<Vec2>,
    radius: f32,
}

impl Capsule {
    fn new(from: Vec2, to: Vec2, radius: f32) -> Self {
        let along = to - from;
        let projection = (from != to).then(|| along * along.length_squared().inverse_or_zero());
        Self { from, along, projection, radius }
    }

    /// The way from the nearest point of its line to `position`.
    #[inline(always)]
    fn offset<R: Real>(&self, position: Vec2<R>) -> Vec2<R> {
        let (x, y) = (position.x - self.from.x, position.y - self.from.y);
        let Some(projection) = self.projection else { return Vec2::new(x, y) };
        let share = (x * projection.x + y * projection.y).at_least(0.0).at_most(1.0);
        Vec2::new(x - share * self.along.x, y - share * self.along.y)
    }
}

/// The shapes of one stage.
#[derive(Debug)]
pub struct Geometry {
    /// The published stage keeps the published formulas, to the bit.
    pub is_published: bool,
    walls: Vec<Capsule>,
    pits: Vec<Capsule>,
    /// For each edge that is a pit: the direction to it, and how far along that it begins.
    pit_edges: Vec<(Vec2, f32)>,
}

impl Geometry {
    pub fn new(stage: &Stage) -> Self {
        const THICK: f32 = 1000.0;
        let disc = |Wall { centre, radius }| Capsule::new(centre, centre, radius);
        let bar = |y| Capsule::new(Vec2::new(-THICK, y), Vec2::new(WIDTH + THICK, y), THICK);
        let Edges { top, bottom, left, right } = stage.edges;
        let edges = [
            (top, bar(PIT_DEPTH - THICK), (Vec2::new(0.0, -1.0), -PIT_DEPTH)),
            (bottom, bar(HEIGHT - PIT_DEPTH + THICK), (Vec2::new(0.0, 1.0), HEIGHT - PIT_DEPTH)),
            (left, disc(LEFT_WALL), (Vec2::new(-1.0, 0.0), -PIT_DEPTH)),
            (right, disc(RIGHT_WALL), (Vec2::RIGHT, WIDTH - PIT_DEPTH)),
        ];
        let of = |edge: Edge| edges.iter().filter(move |each| each.0 == edge);
        let capsule = |it: &Shape| Capsule::new(it.from.into(), it.to.into(), it.radius as f32);
        Self {
            is_published: stage.plays_like(&Stage::published()),
            walls: of(Edge::Wall).map(|it| it.1).chain(stage.walls.iter().map(capsule)).collect(),
            pits: stage.pits.iter().map(capsule).collect(),
            pit_edges: of(Edge::Pit).map(|it| it.2).collect(),
        }
    }

    #[inline(always)]
    fn footprint<R: Real>(&self, radius: R) -> R {
        let radius = radius.at_least(MIN_FOOTPRINT);
        if self.is_published { radius } else { radius.at_most(MAX_FOOTPRINT) }
    }

    /// A body falls when the gap is 0 or less.
    #[inline(always)]
    pub fn nearest_pit<R: Real>(&self, position: Vec2<R>, radius: R) -> Bearing<R> {
        if self.is_published {
            return published_pit(position, radius);
        }
        let (mut gap, mut direction) = (radius.constant(FAR), Vec2::ZERO.in_lanes(radius));
        for &(toward, start) in &self.pit_edges {
            let own = -(position.x * toward.x + position.y * toward.y) + start;
            direction = Vec2::if_positive(gap - own, toward.in_lanes(radius), direction);
            gap = gap.lesser(own);
        }
        nearest(&self.pits, position, self.footprint(radius), Bearing { gap, direction })
    }

    #[inline(always)]
    pub fn nearest_wall<R: Real>(&self, position: Vec2<R>, radius: R) -> Bearing<R> {
        if self.is_published {
            return published_wall(position, radius);
        }
        let none = Bearing { gap: radius.constant(FAR), direction: Vec2::ZERO.in_lanes(radius) };
        nearest(&self.walls, position, self.footprint(radius), none)
    }

    /// How far a point is from the nearest pit and from the nearest wall.
    pub fn clearances(&self, point: Vec2) -> [f32; 2] {
        let (pit, wall) = (self.nearest_pit(point, 40.0), self.nearest_wall(point, 40.0));
        [pit.gap + 40.0, wall.gap + 40.0]
    }

    /// Bounces a body that has moved from `start` off the walls, and returns its position and
    /// velocity. If that leaves it in a wall, as in a narrow corner, it stays at `start`.
    #[inline(always)]
    pub fn confine<R: Real>(
        &self,
        start: Vec2<R>,
        (mut position, mut velocity): (Vec2<R>, Vec2<R>),
        radius: R,
    ) -> (Vec2<R>, Vec2<R>) {
        let (radius, mut touches) = (self.footprint(radius), false);
        for wall in &self.walls {
            let (offset, radii) = (wall.offset(position), radius + wall.radius);
            let overlap = radii * radii - offset.length_squared();
            if overlap.any_positive() {
                let distance = offset.length();
                let normal = offset * distance.inverse_or_zero();
                let bounce = normal * ((-velocity.dot(normal)).at_least(0.0) * BOUNCE);
                let outside = position + normal * (radii - distance);
                position = Vec2::if_positive(overlap, outside, position);
                velocity = Vec2::if_positive(overlap, velocity + bounce, velocity);
                touches = true;
            }
        }
        if !touches {
            return (position, velocity);
        }
        let mut jam = (position - start).length_squared() - MAX_STEP * MAX_STEP;
        for wall in &self.walls {
            let radii = radius + (wall.radius - WALL_SLACK);
            jam = jam.greater(radii * radii - wall.offset(position).length_squared());
        }
        let rest = Vec2::ZERO.in_lanes(radius);
        (Vec2::if_positive(jam, start, position), Vec2::if_positive(jam, rest, velocity))
    }

    /// For a shot that is in a wall or past the arena's border, a vector that points back out.
    /// Elsewhere it is zero.
    #[inline(always)]
    pub fn way_out<R: Real>(&self, position: Vec2<R>) -> Vec2<R> {
        let (x, y) = (position.x - CENTRE.x, position.y - CENTRE.y);
        let zero = x.constant(0.0);
        let mut outward = Vec2::new(
            (x.abs() - (CENTRE.x - SHOT_RADIUS)).if_positive(-x, zero),
            (y.abs() - (CENTRE.y - SHOT_RADIUS)).if_positive(-y, zero),
        );
        for wall in &self.walls {
            let (offset, radii) = (wall.offset(position), wall.radius + SHOT_RADIUS);
            outward = Vec2::if_positive(-offset.length_squared() + radii * radii, offset, outward);
        }
        outward
    }
}

/// The nearest of `capsules` and of `other`, whose gap is from the body's centre.
#[inline(always)]
fn nearest<R: Real>(
    capsules: &[Capsule],
    position: Vec2<R>,
    radius: R,
    other: Bearing<R>,
) -> Bearing<R> {
    let Bearing { mut gap, mut direction } = other;
    let mut length = gap.constant(1.0);
    for capsule in capsules {
        let offset = capsule.offset(position);
        let distance = offset.length();
        let own = distance - capsule.radius;
        direction = Vec2::if_positive(gap - own, -offset, direction);
        length = (gap - own).if_positive(distance, length);
        gap = gap.lesser(own);
    }
    if !capsules.is_empty() {
        direction = direction * length.inverse_or_zero();
    }
    Bearing { gap: gap - radius, direction }
}

#[inline(always)]
pub fn published_pit<R: Real>(position: Vec2<R>, radius: R) -> Bearing<R> {
    let direction = Vec2::new(radius.constant(0.0), (position.y - CENTRE.y).sign());
    Bearing { gap: pit_gap(position.y, radius), direction }
}

#[inline(always)]
pub fn published_wall<R: Real>(position: Vec2<R>, radius: R) -> Bearing<R> {
    let (x, zero) = (position.x - CENTRE.x, radius.constant(0.0));
    let at_side = x.abs() - PILLAR_ZONE;
    let centre_x = at_side.if_positive(x.sign() * (CENTRE.x - LEFT_WALL.centre.x), zero);
    let wall_radius = at_side.if_positive(zero + LEFT_WALL.radius, zero + PILLAR.radius);
    let offset = Vec2::new(centre_x - x, -position.y + CENTRE.y);
    let distance = offset.length().at_least(1.0);
    Bearing { gap: distance - wall_radius - radius, direction: offset * distance.inverse_or_zero() }
}
