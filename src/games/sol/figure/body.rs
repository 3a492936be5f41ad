//! A fighter's body and colours. A slow one is a block, and a quick one a dart with wings.

use super::path::{Frame, Layer, Paint, share};
use crate::games::sol::character::{Ability, Character};
use crate::math::Vec2;

/// The walking speed at which a body is round.
pub const PLAIN_PACE: f32 = 470.0;

pub fn layers(pace: f32) -> Vec<Layer> {
    let (slow, quick) =
        (share(pace, PLAIN_PACE - 20.0, 290.0), share(pace, PLAIN_PACE + 20.0, 720.0));
    let outline = |_, direction: Vec2| {
        let square = direction.x.abs().max(direction.y.abs()).max(0.76);
        let back = (-direction.x).max(0.0);
        let tail = quick * (0.75 * back * back * back * back * back * back - 0.08);
        1.0 + slow * (0.94 / square - 1.0) + tail
    };
    let wing = |side: f32| {
        let tip = [-0.5 - 1.25 * quick, side * (0.5 + 1.15 * quick)];
        Frame::CENTRE.polygon(Paint::Shade, [[0.25, side * 0.8], tip, [-0.65, side * 0.35]])
    };
    vec![wing(-1.0), wing(1.0), Frame::CENTRE.round(Paint::Body, 48, outline)]
}

/// The hues of the body and of the gear. They follow from genes that balancing changes little.
pub fn hues(character: &Character) -> (u16, u16) {
    const BY_KIND: [f32; 5] = [0.0, 68.0, 283.0, 131.0, 212.0];
    let sum = |part: fn(&Ability) -> f32| character.abilities.iter().map(part).sum::<f32>();
    let hue = sum(|ability| BY_KIND[ability.kind as usize])
        + sum(|ability| 18.0 * share(ability.distance_from_char, 0.0, 300.0))
        + 70.0 * share(character.move_velocity, 200.0, 800.0)
        + 45.0 * share(character.radius, 28.0, 50.0);
    let gear = hue + 125.0 + sum(|ability| 35.0 * share(ability.knockback_point, -500.0, 500.0));
    (hue as u16 % 360, gear as u16 % 360)
}
