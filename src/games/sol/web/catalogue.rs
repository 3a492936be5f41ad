//! The constants of the game and of its searches, so that the page need not repeat them.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::characters::Card;
use crate::games::sol::atlas::{AtlasConfig, map};
use crate::games::sol::balanced::{Axis, BalancedConfig, BalancedSettings, Limits};
use crate::games::sol::character::genes::{Gene, Part};
use crate::games::sol::character::{Ability, Character, collection, designed};
use crate::games::sol::evolve::{LIMITS, Limit, NoveltySettings};
use crate::games::sol::learned::MAX_WEIGHTS_BYTES;
use crate::games::sol::measure::{CRITERIA, Criterion};
use crate::games::sol::rules::{self, Wall};
use crate::share::MARKER;
use crate::web::JsResult;
use crate::web::direct::to_js;

/// The fixed facts that the page needs.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Catalogue {
    arena: Arena,
    designed: [Card; 4],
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
    balance_limits: Limits,
    max_file_bytes: usize,
    max_weights_bytes: usize,
    max_collection: usize,
    link_marker: &'static str,
    body_genes: Vec<GeneRange>,
    melee_genes: Vec<GeneRange>,
    projectile_genes: Vec<GeneRange>,
}

/// A gene's bounds in the balanced search, and the limits of the game.
#[derive(Serialize, Tsify)]
pub struct GeneRange {
    key: &'static str,
    bounds: [f32; 2],
    limits: [f32; 2],
    whole: bool,
}

fn ranges<P: Part>(bounds: &[[f32; 2]]) -> Vec<GeneRange> {
    let range = |(gene, &bounds): (&Gene<P>, _)| GeneRange {
        key: gene.key,
        bounds,
        limits: gene.limits.clone().into_inner().into(),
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
    walls: [Wall; 3],
    stocks: i32,
    ticks_per_second: f32,
}

#[wasm_bindgen]
pub fn catalogue() -> JsResult<Ts<Catalogue>> {
    let bounds = BalancedSettings::default_bounds();
    to_js(&Catalogue {
        arena: Arena {
            width: rules::WIDTH,
            height: rules::HEIGHT,
            pit_depth: rules::PIT_DEPTH,
            walls: [rules::LEFT_WALL, rules::RIGHT_WALL, rules::PILLAR],
            stocks: rules::STOCKS,
            ticks_per_second: rules::TICKS_PER_SECOND,
        },
        designed: designed().each_ref().map(Card::from),
        criteria: CRITERIA.to_vec(),
        default_settings: NoveltySettings::DEFAULT,
        limits: LIMITS.to_vec(),
        atlas_edges: map::EDGES,
        atlas_games: AtlasConfig::DEFAULT_GAMES,
        axes: Axis::NAMED.map(|(_, axis)| (axis, axis.edges())).to_vec(),
        balanced_games: BalancedConfig::DEFAULT_GAMES,
        balance_limits: Limits::DEFAULT,
        max_file_bytes: collection::MAX_BYTES,
        max_weights_bytes: MAX_WEIGHTS_BYTES,
        max_collection: collection::MAX_CHARACTERS,
        link_marker: MARKER,
        body_genes: ranges::<Character>(&bounds.body),
        melee_genes: ranges::<Ability>(&bounds.melee),
        projectile_genes: ranges::<Ability>(&bounds.projectile),
    })
}
