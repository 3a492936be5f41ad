use super::*;

#[test]
fn a_file_may_fill_its_limit_and_a_longer_one_is_told_it() {
    assert_eq!(check_size(&[0; 2000], 2000, "a game"), Ok(()));
    let problem = |limit| check_size(&vec![0; limit + 1], limit, "a game").unwrap_err().problem;
    assert_eq!(problem(100_000), "the file is over the limit of 100 kB for a game");
    assert_eq!(problem(2_000_000), "the file is over the limit of 2 MB for a game");
}
