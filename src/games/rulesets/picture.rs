//! An evolved game's picture for a link's preview: its opening position.

use super::Ruleset;
use super::replay::RulesetScene;
use crate::game::Picture;

const FLOOR: [&str; 2] = ["#4a4273", "#332d52"];
const SIDES: [&str; 2] = ["#f3f0ff", "#ff7a3d"];
/// The last is the player's.
const CHASERS: [&str; 4] = ["#ff6b6b", "#6ee7a8", "#5aa9ff", "#ffc24b"];

/// The top left corner of a cell, where cells are counted along the rows.
fn corner(cell: usize, side: usize) -> [f32; 2] {
    [(cell % side) as f32, (cell / side) as f32]
}

fn grid(side: usize, shade: impl Fn(usize) -> usize) -> Picture {
    let mut picture = Picture::new([-0.4, -0.4, side as f32 + 0.8, side as f32 + 0.8]);
    (0..side * side).for_each(|cell| picture.square(corner(cell, side), 0.97, FLOOR[shade(cell)]));
    picture
}

pub fn picture(ruleset: &Ruleset) -> Option<Picture> {
    let middle = |cell: usize, side| corner(cell, side).map(|axis| axis + 0.485);
    Some(match RulesetScene::after(ruleset, 1, &[]).ok()? {
        RulesetScene::Board(board) => {
            let mut picture = grid(8, |cell| (cell + cell / 8) % 2);
            for piece in board.pieces {
                // White's home row is at the bottom.
                let at = middle(usize::from(piece.square) ^ 56, 8);
                picture.polygon(at, 0.4, 3 + usize::from(piece.kind), SIDES[piece.side]);
            }
            picture
        }
        RulesetScene::Chase(chase) => {
            let mut picture = grid(chase.side, |cell| usize::from(!chase.walls.contains(&cell)));
            for sprite in chase.sprites {
                picture.disc(middle(sprite.cell.into(), chase.side), 0.4, CHASERS[sprite.colour]);
            }
            picture
        }
    })
}
