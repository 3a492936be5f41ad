//! Games that people play, as the page draws them.

use rand::SeedableRng;
use serde::Serialize;

use super::moves::Moves;
use super::players::BoardComputer;
use super::position::{Finish, Position};
use super::rules::{MOST_MOVES, Move, PieceType, Rules, TYPES};
use crate::games::rulesets::spec::not_allowed;
use crate::math::bits;
use crate::reading::ParseError;
use crate::search::Random;

#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct BoardScene {
    pub types: [PieceType; TYPES],
    pub pieces: Vec<Piece>,
    pub mover: usize,
    pub moves_left: u8,
    /// Each one's action, and whether it captures.
    pub legal: Vec<(u16, bool)>,
    /// Whether the duty to capture is what leaves only those.
    pub compelled: bool,
    pub ending: Option<Finish>,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Piece {
    /// The square that it started on.
    pub id: u8,
    pub square: u8,
    pub side: usize,
    pub kind: u8,
}

/// The position after `actions`, whose moves `watch` sees.
fn replayed(
    rules: &Rules,
    actions: &[u16],
    mut watch: impl FnMut(Move),
) -> Result<Position, ParseError> {
    let (mut position, mut moves) = (Position::opening(rules), Moves::default());
    for (index, &action) in actions.iter().enumerate() {
        let is_open = position.survey(rules, &mut moves).is_none();
        let chosen = moves
            .all()
            .find(|each| is_open && each.action() == action)
            .ok_or_else(|| not_allowed(index))?;
        watch(chosen);
        position.play(rules, chosen);
    }
    Ok(position)
}

pub fn scene(genes: &[i8], actions: &[u16]) -> Result<BoardScene, ParseError> {
    let rules = &Rules::new(genes);
    let mut ids: [u8; 64] = std::array::from_fn(|square| square as u8);
    let position =
        replayed(rules, actions, |each| ids[usize::from(each.to)] = ids[usize::from(each.from)])?;
    let mut moves = Moves::default();
    let ending = position.survey(rules, &mut moves);
    let legal: Vec<_> = moves.all().map(|each| (each.action(), each.victim.is_some())).collect();
    let piece = |side: usize, square: u8| Piece {
        id: ids[usize::from(square)],
        square,
        side,
        kind: position.kind_on(square),
    };
    let mut pieces: Vec<Piece> = (0..2)
        .flat_map(|side| bits(position.sides[side]).map(move |square| piece(side, square)))
        .collect();
    pieces.sort_by_key(|piece| piece.id);
    Ok(BoardScene {
        types: rules.types,
        pieces,
        mover: position.mover(),
        moves_left: MOST_MOVES - position.ply,
        compelled: rules.must_capture && legal.iter().any(|&(_, captures)| captures),
        legal,
        ending,
    })
}

/// What `opponent` plays next, unless the game is over.
pub fn reply(genes: &[i8], seed: u32, actions: &[u16], opponent: BoardComputer) -> Option<u16> {
    let (rules, mut moves) = (Rules::new(genes), Moves::default());
    let position = replayed(&rules, actions, drop).ok()?;
    let mut random = Random::seed_from_u64(u64::from(seed) << 8 | u64::from(position.ply));
    position
        .survey(&rules, &mut moves)
        .is_none()
        .then(|| opponent.choose(&rules, &position, &moves, &mut random).action())
}
