//! Builds the SVG paths of a picture. Lengths given here are in body radii.

use std::fmt::Write;

use serde::Serialize;

use crate::math::Vec2;

/// The colour that a layer is filled with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub enum Paint {
    Body,
    /// A darker tone of the body's.
    Shade,
    Gear,
    Metal,
    Flame,
    White,
    Ink,
}

/// Some shapes of one colour.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Layer {
    pub paint: Paint,
    /// SVG path data.
    pub path: String,
    /// The slot of the ability whose gear it is.
    pub slot: Option<usize>,
}

/// A place and a direction, from which shapes are measured: x runs along it, and y to its right.
#[derive(Clone, Copy)]
pub struct Frame {
    origin: Vec2,
    direction: Vec2,
}

impl Frame {
    pub const CENTRE: Self = Self { origin: Vec2::ZERO, direction: Vec2::RIGHT };

    /// The frame at a point of this one, turned by so many degrees clockwise.
    pub fn at(self, x: f32, y: f32, degrees: f32) -> Self {
        Self {
            origin: self.point([x, y]),
            direction: self.direction.turned(Vec2::at_angle(degrees)),
        }
    }

    fn point(self, [x, y]: [f32; 2]) -> Vec2 {
        self.origin + Vec2::new(x, y).turned(self.direction)
    }

    pub fn polygon(self, paint: Paint, points: impl IntoIterator<Item = [f32; 2]>) -> Layer {
        let mut path = String::new();
        for point in points.into_iter().map(|point| self.point(point) * 100.0) {
            let command = if path.is_empty() { 'M' } else { ' ' };
            let _ = write!(path, "{command}{} {}", point.x.round() as i32, point.y.round() as i32);
        }
        Layer { paint, path: path + "z", slot: None }
    }

    /// A polygon that is alike on both sides of the frame's direction, from the points of one side.
    pub fn mirrored(self, paint: Paint, side: &[[f32; 2]]) -> Layer {
        self.polygon(paint, side.iter().copied().chain(side.iter().rev().map(|&[x, y]| [x, -y])))
    }

    /// A bar along the frame's direction, with half of its thickness.
    pub fn bar(self, paint: Paint, from: f32, to: f32, half: f32) -> Layer {
        self.mirrored(paint, &[[from, half], [to, half]])
    }

    /// A closed curve whose distance from the origin is given for each of `count` directions.
    pub fn round(self, paint: Paint, count: usize, radius: impl Fn(usize, Vec2) -> f32) -> Layer {
        let point = |index: usize| {
            let direction = Vec2::at_angle(360.0 * index as f32 / count as f32 - 180.0);
            let Vec2 { x, y } = direction * radius(index, direction);
            [x, y]
        };
        self.polygon(paint, (0..count).map(point))
    }

    pub fn disc(self, paint: Paint, radius: f32) -> Layer {
        self.round(paint, 20, |_, _| radius)
    }

    /// A disc with spikes that reach out to `tips`.
    pub fn star(self, paint: Paint, spikes: usize, radius: f32, tips: f32) -> Layer {
        self.round(paint, 3 * spikes, |index, _| if index % 3 == 0 { tips } else { radius })
    }

    /// A part of a ring, between two angles in degrees. `radii` gives its inner and outer radius
    /// at each share of the way.
    pub fn band(
        self,
        paint: Paint,
        [from, to]: [f32; 2],
        radii: impl Fn(f32) -> [f32; 2],
    ) -> Layer {
        const STEPS: usize = 12;
        let point = |step: usize, side: usize| {
            let share = step as f32 / STEPS as f32;
            let Vec2 { x, y } = Vec2::at_angle(from + (to - from) * share) * radii(share)[side];
            [x, y]
        };
        let inner = (0..=STEPS).map(|step| point(step, 0));
        self.polygon(paint, inner.chain((0..=STEPS).rev().map(|step| point(step, 1))))
    }
}

/// Where a value lies between two others, from 0 to 1.
pub fn share(value: f32, from: f32, to: f32) -> f32 {
    ((value - from) / (to - from)).clamp(0.0, 1.0)
}
