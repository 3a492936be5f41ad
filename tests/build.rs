//! The parts of the build script that decide what to refuse and what to do again, and the
//! profile that the tests are built in.

#[path = "../build/app/node.rs"]
mod node;
#[path = "../build/app/stamp.rs"]
mod stamp;

use stamp::Profile::{Dev, Release};

#[test]
fn only_the_versions_of_node_that_the_bundler_supports_are_let_in() {
    for version in ["v20.19.0", "v20.20.2", "v22.12.0", "v23.0.0", "v100.0.0-nightly"] {
        node::check(version).unwrap();
    }
    for version in ["v18.20.8", "v20.18.3", "v21.7.3", "v21.19.0", "v22.0.0", "v22.11.0", ""] {
        let message = node::check(version).unwrap_err().to_string();
        assert!(message.contains(version) && message.contains("22.12 or newer"), "{message}");
    }
}

#[test]
fn those_are_the_versions_that_the_locked_bundler_names() {
    let lock: serde_json::Value =
        serde_json::from_str(include_str!("../www/package-lock.json")).unwrap();
    for name in ["node_modules/vite", "node_modules/rolldown"] {
        assert_eq!(lock["packages"][name]["engines"]["node"], "^20.19.0 || >=22.12.0");
    }
}

#[test]
fn a_step_is_done_again_for_other_inputs_for_a_release_or_after_a_failure() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("stamp");
    let is_done_again = |inputs, profile| {
        let mut ran = false;
        stamp::unless_done(&path, inputs, profile, || {
            ran = true;
            Ok(())
        })
        .unwrap();
        ran
    };
    assert!(is_done_again("a", Dev) && !is_done_again("a", Dev));
    assert!(is_done_again("a", Release) && !is_done_again("a", Dev));
    assert!(is_done_again("b", Release) && !is_done_again("b", Release));
    stamp::unless_done(&path, "c", Release, || anyhow::bail!("cut short")).unwrap_err();
    assert!(is_done_again("b", Release));
}

#[test]
#[ignore = "it holds for the test command, and not for `cargo test --release`"]
#[should_panic(expected = "overflow")]
fn the_tests_are_built_with_checks_for_overflow() {
    std::hint::black_box(std::hint::black_box(u8::MAX) + 1);
}
