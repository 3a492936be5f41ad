//! A level's picture for a link's preview: its first scene, with a shape for each role.

use super::input_log::play;
use super::legend::{Legend, SpriteRole};
use super::{Level, LevelScene};
use crate::game::Picture;

pub fn picture(level: &Level) -> Option<Picture> {
    let world = level.world().ok()?;
    let scene = LevelScene::of(&world, &play(&world, 1, &[]));
    let legend = Legend::of(&world.game);
    let [width, height] = [scene.width, scene.height].map(|cells| cells as f32);
    let mut picture = Picture::new([-0.4, -0.4, width + 0.8, height + 0.8]);
    picture.add(format_args!(r##"<rect width="{width}" height="{height}" fill="#1d1930"/>"##));
    for sprite in scene.sprites {
        let info = &legend.types[usize::from(sprite.r#type)];
        let (corner, middle) = (sprite.at, sprite.at.map(|axis| axis + 0.48));
        match info.role {
            _ if info.is_invisible => {}
            SpriteRole::Scenery => {}
            SpriteRole::Wall => picture.square(corner, 0.96, "#5f5790"),
            SpriteRole::Pushable => picture.square(corner.map(|it| it + 0.1), 0.76, "#b5835a"),
            SpriteRole::Goal => picture.square(corner.map(|it| it + 0.1), 0.76, "#6ee7a8"),
            SpriteRole::Avatar => picture.disc(middle, 0.42, "#55d6ff"),
            SpriteRole::Pitfall => picture.polygon(middle, 0.45, 3, "#ff7a3d"),
            SpriteRole::Foe => picture.polygon(middle, 0.45, 5, "#ff6b6b"),
            SpriteRole::Pickup | SpriteRole::Shot => picture.polygon(middle, 0.34, 4, "#ffc24b"),
            SpriteRole::Portal | SpriteRole::Spawner => picture.polygon(middle, 0.45, 6, "#ff8ad8"),
            SpriteRole::Creature | SpriteRole::Thing => picture.disc(middle, 0.32, "#b3accb"),
        }
    }
    Some(picture)
}
