//! The games that come with Solarium, each with a level.

use super::level::Level;

macro_rules! presets {
    ($($name:literal),+) => {
        vec![$(preset(
            $name,
            include_str!(concat!("../../../characters/vgdl/", $name, ".txt")),
            include_str!(concat!("../../../characters/vgdl/", $name, "_lvl0.txt")),
        )),+]
    };
}

pub fn presets() -> Vec<Level> {
    presets!("vault", "fireflies", "quench", "comets", "warp", "slimes")
}

fn preset(name: &str, description: &str, layout: &str) -> Level {
    let name = name[..1].to_uppercase() + &name[1..];
    Level::new(name, description.replace('\r', ""), layout.trim_end().replace('\r', ""))
}
