//! A fighter's picture, which follows from its genes and shows how it plays.
//!
//! Every length and hue is a smooth function of the genes, so a child looks like its parent.

mod body;
mod face;
mod gear;
mod path;
#[cfg(test)]
mod tests;

use serde::Serialize;

use super::character::{Character, Face};
pub use path::Layer;
#[cfg(feature = "app")]
pub use path::Paint;

/// All that it takes to draw a fighter. Its paths have a body of radius 100 around the origin.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Figure {
    /// The hues of its body and of its gear, in degrees.
    pub hue: u16,
    pub gear_hue: u16,
    /// From the back to the front. They face right, and turn with the fighter's aim.
    pub layers: Vec<Layer>,
    pub face: Face,
    /// These stay upright.
    pub face_layers: Vec<Layer>,
}

impl Figure {
    pub fn of(character: &Character) -> Self {
        let (hue, gear_hue) = body::hues(character);
        let face = character.look.face.unwrap_or_else(|| face::suiting(character));
        Self {
            hue: character.look.hue.unwrap_or(hue),
            gear_hue: character.look.gear.unwrap_or(gear_hue),
            layers: [gear::layers(character), body::layers(character.move_velocity)].concat(),
            face,
            face_layers: face::layers(face),
        }
    }

    /// One that tells nothing of its fighter, for a blind match.
    pub fn blank(hue: u16) -> Self {
        let (layers, face) = (body::layers(body::PLAIN_PACE), Face::Happy);
        Self { hue, gear_hue: hue, layers, face, face_layers: face::layers(face) }
    }
}
