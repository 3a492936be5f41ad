//! The games that come with Solarium, each with a level.

use super::level::Level;

macro_rules! presets {
    ($($name:literal),+) => {
        [$((
            $name,
            include_str!(concat!("../../../characters/vgdl/", $name, ".txt")),
            include_str!(concat!("../../../characters/vgdl/", $name, "_lvl0.txt")),
        )),+]
    };
}

const PRESETS: [(&str, &str, &str); 6] =
    presets!("vault", "fireflies", "quench", "comets", "warp", "slimes");

pub fn presets() -> Vec<Level> {
    let level = |(name, description, level): (&str, &str, &str)| Level {
        name: name[..1].to_uppercase() + &name[1..],
        description: description.replace('\r', ""),
        level: level.trim_end().replace('\r', ""),
        proof: None,
    };
    PRESETS.map(level).into()
}
