use super::*;

#[test]
fn a_file_may_fill_its_limit_and_a_longer_one_is_told_it() {
    assert_eq!(check_size(&[0; 2000], 2000, "a game"), Ok(()));
    let problem = |limit| check_size(&vec![0; limit + 1], limit, "a game").unwrap_err().problem;
    assert_eq!(problem(100_000), "the file is over the limit of 100 kB for a game");
    assert_eq!(problem(2_000_000), "the file is over the limit of 2 MB for a game");
}

#[test]
fn a_whole_number_is_not_rounded_into_its_limits() {
    let whole = |text: &str| Json::parse(text.as_bytes()).unwrap().root().whole(0..=1 << 24).ok();
    assert_eq!(["16777216", "16777217", "1.5", "-1"].map(whole), [Some(1 << 24), None, None, None]);
}

#[test]
fn the_longest_name_gives_a_stem_that_file_systems_take() {
    assert_eq!(file_stem(&"𠮷".repeat(MAX_NAME_CHARS), "default"), "𠮷".repeat(50));
    let stems = [" Big, Bad/Wolf ", "../"].map(|name| file_stem(name, "default"));
    assert_eq!(stems, ["big-bad-wolf", "default"]);
}

#[test]
fn a_stray_byte_does_not_garble_the_rest_of_a_file_that_is_marked_as_utf_8() {
    let file = ["\u{feff}Bråil".as_bytes(), b"\x92s ", "Ж".as_bytes()].concat();
    assert_eq!(decode(&file).unwrap(), "Bråil’s Ж");
}
