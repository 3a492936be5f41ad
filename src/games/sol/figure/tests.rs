use proptest::prelude::*;
use rand::{RngExt, SeedableRng};

use super::*;
use crate::games::sol::atlas::change_genes;
use crate::games::sol::balanced::{BalancedSettings, Moves};
use crate::games::sol::character::{Look, designed};
use crate::games::sol::testing::any_character;
use crate::search::Random;
use crate::testing::cases;

fn numbers(figure: &Figure) -> Vec<i32> {
    let paths = figure.layers.iter().chain(&figure.face_layers).map(|layer| &layer.path);
    paths
        .flat_map(|path| path[1..path.len() - 1].split(' ').map(|it| it.parse().unwrap()))
        .collect()
}

#[test]
fn a_chosen_look_wins_over_the_genes() {
    let look = Look { hue: Some(7), gear: Some(300), face: Some(Face::Sly) };
    let figure = Figure::of(&Character { look, ..designed()[0].clone() });
    assert_eq!((figure.hue, figure.gear_hue, figure.face), (7, 300, Face::Sly));
    assert_eq!(figure.layers, Figure::of(&designed()[0]).layers);
}

proptest! {
    #![proptest_config(cases(256))]

    #[test]
    fn every_figure_stays_within_its_picture(character in any_character()) {
        prop_assert!(numbers(&Figure::of(&character)).iter().all(|number| number.abs() <= 340));
    }

    #[test]
    fn a_small_change_of_genes_makes_a_small_change_of_look(seed: u64) {
        let (bounds, mut random) = (BalancedSettings::default_bounds(Moves::All), Random::seed_from_u64(seed));
        let parent = bounds.random_character(&mut random);
        let mut child = parent.clone();
        let mut nudge = |position: f32| Some(position + random.random_range(-0.02..0.02));
        change_genes(&mut child, &bounds.body, &mut nudge);
        child.abilities.iter_mut().for_each(|each| change_genes(each, bounds.of(each.kind), &mut nudge));
        // A move that comes to pull instead of pushing is a different move, and gets other gear.
        let effects = |it: &Character| it.abilities.each_ref().map(|each| each.effect());
        prop_assume!(effects(&parent) == effects(&child));
        let [before, after] = [&parent, &child].map(Figure::of);
        for (a, b) in [(before.hue, after.hue), (before.gear_hue, after.gear_hue)] {
            prop_assert!(a.abs_diff(b).min(360 - a.abs_diff(b)) <= 10);
        }
        prop_assert_eq!((before.face, numbers(&before).len()), (after.face, numbers(&after).len()));
        prop_assert!(numbers(&before).iter().zip(numbers(&after)).all(|(a, b)| (a - b).abs() <= 20));
    }
}
