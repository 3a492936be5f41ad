//! A mission's picture for a link's preview: each wave as a column of its enemies.

use super::Mission;
use crate::game::Picture;

const MAX_WAVES_SHOWN: usize = 12;
/// A column is so many enemies wide, and at most so many high.
const ACROSS: usize = 4;
const MAX_ROWS: usize = 15;
const COLOURS: [&str; 6] = ["#7ee8b5", "#ffd166", "#55d6ff", "#ff8ad8", "#ff7a3d", "#b9a6ff"];

pub fn picture(mission: &Mission) -> Option<Picture> {
    let waves = &mission.waves[..mission.waves.len().min(MAX_WAVES_SHOWN)];
    let tallest = (waves.iter().map(|wave| wave.size()).max()? as usize).div_ceil(ACROSS);
    let [width, height] = [waves.len() * (ACROSS + 1), tallest.min(MAX_ROWS)].map(|it| it as f32);
    let mut picture = Picture::new([-1.5, -height - 1.0, width + 1.0, height + 2.5]);
    for (column, wave) in waves.iter().enumerate() {
        let kinds = wave.totals().into_iter().enumerate();
        let enemies = kinds.flat_map(|(kind, count)| std::iter::repeat_n(kind, count as usize));
        for (index, kind) in enemies.take(ACROSS * MAX_ROWS).enumerate() {
            let at = [(column * (ACROSS + 1) + index % ACROSS) as f32, -((index / ACROSS) as f32)];
            picture.polygon(at, 0.46, 3 + kind, COLOURS[kind % COLOURS.len()]);
        }
    }
    Some(picture)
}
