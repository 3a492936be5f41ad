//! Tests of `solarium experiment`, and the merging of its shards.

use std::process::Command;

use crate::TestDir;

const FLAGS: &str = "--only noise,novelty --runs 1";

#[test]
fn shards_run_by_gnu_parallel_merge_into_one_run_and_a_missing_or_doubled_one_is_named() {
    let dir = TestDir::new();
    let job = format!("experiment --out shards {FLAGS} --shard {{}}/3");
    let version = Command::new("parallel").arg("--version").output();
    if version.is_ok_and(|version| version.stdout.starts_with(b"GNU parallel")) {
        let mut parallel = Command::new("parallel");
        parallel.current_dir(dir.path()).args(["--quote", env!("CARGO_BIN_EXE_solarium")]);
        let output = parallel.args(job.split(' ')).args([":::", "1", "2", "3"]).output().unwrap();
        assert!(output.status.success(), "{output:?}");
    } else {
        // The test command says so when it cannot install GNU parallel.
        for number in ["1", "2", "3"] {
            dir.text(&job.replace("{}", number));
        }
    }
    let merge = |numbers: &[u32]| {
        let files: Vec<String> =
            numbers.iter().map(|n| format!("shards/shard-{n}-of-3.json")).collect();
        format!("experiment merge --out merged {}", files.join(" "))
    };
    dir.assert_refused(&merge(&[1, 3]), &["missing", "2/3"]);
    dir.assert_refused(&merge(&[1, 2, 3, 2]), &["2/3", "twice"]);
    dir.write(
        "other.json",
        dir.read("shards/shard-3-of-3.json").replace("\"seed\":1", "\"seed\":2"),
    );
    dir.assert_refused(&(merge(&[1, 2]) + " other.json"), &["other.json", "another experiment"]);
    dir.assert_refused(&format!("experiment --out shards {FLAGS} --shard 4/3"), &["--shard"]);

    dir.text(&merge(&[3, 1, 2]));
    dir.text(&format!("experiment --out whole {FLAGS}"));
    for file in ["observations.csv", "summary.csv", "noise.svg", "feasible.svg", "diversity.svg"] {
        assert!(
            dir.read(&format!("merged/{file}")) == dir.read(&format!("whole/{file}")),
            "{file}"
        );
    }
}

#[test]
fn version_1s_shard_merges() {
    let dir = TestDir::new();
    dir.write("shard.json", include_str!("../samples/shard-v1.json"));
    dir.text("experiment merge shard.json --out merged");
    assert!(dir.read("merged/summary.csv").contains("strong, evolved"));
}

#[test]
fn a_shard_with_a_value_too_large_to_plot_is_refused() {
    let dir = TestDir::new();
    dir.write("shard.json", include_str!("../samples/shard-v1.json").replace("1.0", "1.7e308"));
    dir.assert_refused("experiment merge shard.json --out merged", &["shard.json", "value"]);
}
