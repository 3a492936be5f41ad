//! The faces that a fighter can have.

use super::path::{Frame, Layer, Paint};
use crate::games::sol::character::{Character, Face, Kind};
use crate::math::Vec2;

/// The face of a fighter for whom none was chosen. Only a change of an ability's kind changes it.
pub fn suiting(character: &Character) -> Face {
    let count = |kind| character.abilities.iter().filter(|each| each.kind == kind).count();
    let kinds = [Kind::Melee, Kind::Projectile, Kind::Dash, Kind::Guard, Kind::Trap];
    let [strikes, shots, dashes, guards, traps] = kinds.map(count);
    match (strikes, shots, dashes, guards, traps) {
        (_, 3, ..) | (0, 2, 0, 0, _) => Face::Cyclops,
        (2.., ..) | (1, _, 1.., ..) => Face::Fierce,
        (_, _, _, 1.., _) => Face::Calm,
        (.., 1..) => Face::Sly,
        (_, _, 1.., ..) => Face::Eager,
        _ => Face::Happy,
    }
}

pub fn layers(face: Face) -> Vec<Layer> {
    let mut layers = Vec::new();
    let sides: &[f32] = if face == Face::Cyclops { &[0.0] } else { &[-1.0, 1.0] };
    for &side in sides {
        let (eye, size) = match face {
            Face::Cyclops => (Frame::CENTRE.at(0.0, -0.14, 0.0), 0.42),
            Face::Eager => (Frame::CENTRE.at(0.33 * side, -0.16, 0.0), 0.3),
            _ => (Frame::CENTRE.at(0.31 * side, -0.12, 0.0), 0.26),
        };
        // A lid cuts the eye off at this height, and slopes by so much toward the nose.
        let (lid, slope) = match face {
            Face::Fierce => (-0.1, 0.5),
            Face::Calm => (-0.08, -0.1),
            Face::Sly => (-0.02, 0.18),
            _ => (-1.0, 0.0),
        };
        let under_lid = |radius: f32, dx: f32, dy: f32| {
            (0..20).map(move |step| {
                let point = Vec2::at_angle(18.0 * step as f32 - 180.0) * radius;
                let x = point.x + dx;
                [x, (point.y + dy).max(lid - slope * side * x)]
            })
        };
        layers.push(eye.polygon(Paint::White, under_lid(size, 0.0, 0.0)));
        layers.push(eye.polygon(Paint::Ink, under_lid(0.52 * size, 0.05, 0.04)));
    }
    let mouth = |x, y| Frame::CENTRE.at(x, y, 0.0);
    layers.push(match face {
        Face::Fierce => mouth(0.0, 0.42).bar(Paint::White, -0.28, 0.28, 0.09),
        Face::Calm => mouth(0.0, 0.42).bar(Paint::Ink, -0.15, 0.15, 0.02),
        Face::Sly => mouth(0.04, 0.12).band(Paint::Ink, [25.0, 110.0], |_| [0.33, 0.38]),
        Face::Eager => mouth(0.0, 0.46).disc(Paint::Ink, 0.13),
        Face::Happy => mouth(0.0, 0.3).band(Paint::Ink, [0.0, 180.0], |_| [0.0, 0.26]),
        Face::Cyclops => mouth(0.0, 0.2).band(Paint::Ink, [55.0, 125.0], |_| [0.34, 0.39]),
    });
    layers
}
