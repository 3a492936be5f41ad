//! A board game in play: the scene after some moves, and a computer's reply to them.

use rand::SeedableRng;
use serde::Serialize;

use super::moves::Moves;
use super::players::BoardComputer;
use super::position::{BoardResult, Position};
use super::rules::{MAX_MOVES, Move, PieceType, Rules, TYPES};
use crate::games::rulesets::spec::not_allowed;
use crate::math::bits;
use crate::reading::ParseError;
use crate::search::Random;

/// What the page draws of a position.
#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct BoardScene {
    pub types: [PieceType; TYPES],
    pub pieces: Vec<Piece>,
    pub mover: usize,
    pub moves_left: u8,
    /// Each legal move's action, and whether it captures.
    pub legal: Vec<(u16, bool)>,
    /// Whether mandatory capture has ruled out the other moves.
    pub compelled: bool,
    pub ending: Option<BoardResult>,
}

/// A piece on the board.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Piece {
    /// The square that it started on.
    pub id: u8,
    pub square: u8,
    pub side: usize,
    pub kind: u8,
}

/// The position after `actions`, and the moves that they stand for.
fn replayed(rules: &Rules, actions: &[u16]) -> Result<(Position, Vec<Move>), ParseError> {
    let (mut position, mut moves) = (Position::opening(rules), Moves::default());
    let mut played = Vec::new();
    for (index, &action) in actions.iter().enumerate() {
        let is_open = position.find_moves(rules, &mut moves).is_none();
        let chosen = moves.all().find(|each| is_open && each.action() == action);
        played.push(chosen.ok_or_else(|| not_allowed(index))?);
        position.play(rules, played[index]);
    }
    Ok((position, played))
}

pub fn scene(genes: &[i8], actions: &[u16]) -> Result<BoardScene, ParseError> {
    let rules = &Rules::new(genes);
    let mut ids: [u8; 64] = std::array::from_fn(|square| square as u8);
    let (position, played) = replayed(rules, actions)?;
    played.iter().for_each(|each| ids[usize::from(each.to)] = ids[usize::from(each.from)]);
    let mut moves = Moves::default();
    let ending = position.find_moves(rules, &mut moves);
    let legal: Vec<_> = moves.all().map(|each| (each.action(), each.victim.is_some())).collect();
    let piece = |square: u8| {
        let side = (position.sides[1] >> square & 1) as usize;
        Piece { id: ids[usize::from(square)], square, side, kind: position.kind_on(square) }
    };
    let mut pieces: Vec<Piece> = bits(position.occupied()).map(piece).collect();
    pieces.sort_by_key(|piece| piece.id);
    Ok(BoardScene {
        types: rules.types,
        pieces,
        mover: position.mover(),
        moves_left: MAX_MOVES - position.ply,
        compelled: rules.must_capture && legal.iter().any(|&(_, captures)| captures),
        legal,
        ending,
    })
}

/// What `opponent` plays next, unless the game is over.
pub fn reply(genes: &[i8], seed: u32, actions: &[u16], opponent: BoardComputer) -> Option<u16> {
    let (rules, mut moves) = (Rules::new(genes), Moves::default());
    let (position, _) = replayed(&rules, actions).ok()?;
    let mut random = Random::seed_from_u64(u64::from(seed) << 8 | u64::from(position.ply));
    let is_open = position.find_moves(&rules, &mut moves).is_none();
    is_open.then(|| opponent.choose(&rules, &position, &moves, &mut random).action())
}
