//! The constants of the game and of its searches, so that the page need not repeat them.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::Card;
use super::stages::StageCard;
use crate::games::sol::atlas::{AtlasConfig, map};
use crate::games::sol::balanced::{Axis, BalancedConfig, BalancedSettings, Limits, Moves};
use crate::games::sol::character::genes::{Gene, Part};
use crate::games::sol::character::{Ability, Character, Kind, Modifiers, collection, designed};
use crate::games::sol::evolve::{LIMITS, Limit, NoveltySettings};
use crate::games::sol::fairness::ROSTER_SIZES;
use crate::games::sol::figure::Figure;
use crate::games::sol::learned::MAX_WEIGHTS_BYTES;
use crate::games::sol::measure::{CRITERIA, Criterion};
use crate::games::sol::move_preview::dummy;
use crate::games::sol::rules::{self, Wall};
use crate::games::sol::stage::{MAX_SHAPES, MAX_STAGE_BYTES, RADII, stages};
use crate::share::MARKER;
use crate::web::JsResult;
use crate::web::direct::to_js;

/// The fixed facts that the page needs.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Catalogue {
    arena: Arena,
    designed: [Card; 4],
    /// Whom a move's preview is shown against.
    dummy: Card,
    /// The figures of a blind match, in the colours of the two seats.
    blank_figures: [Figure; 2],
    /// The published one is first.
    #[tsify(type = "[StageCard, ...StageCard[]]")]
    stages: Vec<StageCard>,
    max_shapes: usize,
    shape_radii: [u32; 2],
    max_stage_bytes: usize,
    stage_roster_sizes: [usize; 2],
    criteria: Vec<Criterion>,
    default_settings: NoveltySettings,
    limits: Vec<Limit>,
    /// The edges between the bins of range, tempo and roaming.
    #[tsify(type = "[number[], number[], number[]]")]
    atlas_edges: [&'static [f64]; 3],
    atlas_games: u64,
    /// Each axis of the balanced search, with the edges between its bins.
    #[tsify(type = "[Axis, number[]][]")]
    axes: Vec<(Axis, &'static [f64])>,
    balanced_games: u64,
    classic_balanced_games: u64,
    balance_limits: Limits,
    max_file_bytes: usize,
    max_weights_bytes: usize,
    max_collection: usize,
    link_marker: &'static str,
    body_genes: Vec<GeneRange>,
    kinds: Vec<KindGenes>,
    modifier_genes: Vec<GeneRange>,
}

/// The genes of one kind of ability, and the names of its modifiers.
#[derive(Serialize, Tsify)]
pub struct KindGenes {
    kind: Kind,
    genes: Vec<GeneRange>,
    #[tsify(type = "(keyof Modifiers)[]")]
    modifiers: &'static [&'static str],
}

/// A gene's bounds in the balanced search, and the limits of the game.
#[derive(Serialize, Tsify)]
pub struct GeneRange {
    key: &'static str,
    bounds: [f32; 2],
    limits: [f32; 2],
    whole: bool,
}

fn ranges<P: Part>(part: &P, bounds: &[[f32; 2]]) -> Vec<GeneRange> {
    let range = |(gene, &bounds): (&Gene<P>, _)| GeneRange {
        key: gene.key,
        bounds,
        limits: part.limits(gene).into_inner().into(),
        whole: gene.whole,
    };
    P::GENES.iter().zip(bounds).map(range).collect()
}

/// The arena's geometry and the rules that the page shows.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Arena {
    width: f32,
    height: f32,
    pit_depth: f32,
    /// The walls that close a stage on the left and on the right.
    side_walls: [Wall; 2],
    stocks: i32,
    ticks_per_second: f32,
}

#[wasm_bindgen]
pub fn catalogue() -> JsResult<Ts<Catalogue>> {
    let bounds = BalancedSettings::default_bounds(Moves::All);
    let kind_genes = |(_, kind)| KindGenes {
        kind,
        genes: ranges(&Ability { kind, ..Ability::default() }, bounds.of(kind)),
        modifiers: Modifiers::keys(kind),
    };
    to_js(&Catalogue {
        arena: Arena {
            width: rules::WIDTH,
            height: rules::HEIGHT,
            pit_depth: rules::PIT_DEPTH,
            side_walls: [rules::LEFT_WALL, rules::RIGHT_WALL],
            stocks: rules::STOCKS,
            ticks_per_second: rules::TICKS_PER_SECOND,
        },
        designed: designed().each_ref().map(Card::from),
        dummy: Card::from(&dummy()),
        blank_figures: [195, 320].map(Figure::blank),
        stages: stages().iter().cloned().map(StageCard::from).collect(),
        max_shapes: MAX_SHAPES,
        shape_radii: RADII.into_inner().into(),
        max_stage_bytes: MAX_STAGE_BYTES,
        stage_roster_sizes: ROSTER_SIZES.into_inner().into(),
        criteria: CRITERIA.to_vec(),
        default_settings: NoveltySettings::DEFAULT,
        limits: LIMITS.to_vec(),
        atlas_edges: map::EDGES,
        atlas_games: AtlasConfig::DEFAULT_GAMES,
        axes: Axis::NAMED.map(|(_, axis)| (axis, axis.edges())).to_vec(),
        balanced_games: BalancedConfig::default_games(Moves::All),
        classic_balanced_games: BalancedConfig::default_games(Moves::Classic),
        balance_limits: Limits::DEFAULT,
        max_file_bytes: collection::MAX_BYTES,
        max_weights_bytes: MAX_WEIGHTS_BYTES,
        max_collection: collection::MAX_CHARACTERS,
        link_marker: MARKER,
        body_genes: ranges(&Character::default(), &bounds.body),
        kinds: Kind::NAMED.map(kind_genes).into(),
        modifier_genes: ranges(&Modifiers::NONE, &bounds.extended_or_default().modifiers),
    })
}
