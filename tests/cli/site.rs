//! The files themselves are tested in the browser.

use std::fs;

use crate::TestDir;

#[test]
fn it_upgrades_its_own_site_and_leaves_other_files_alone() {
    let dir = TestDir::new();
    assert!(dir.json("site web/play")[0]["files"].as_u64().unwrap() > 10);
    let page = dir.read("web/play/index.html");
    dir.write("web/play/index.html", page.replace("assets/index-", "assets/earlier-"));
    dir.write("web/play/assets/earlier.js", "earlier");
    dir.write("web/play/CNAME", "example.org");
    dir.text("site web/play");
    assert_eq!(dir.read("web/play/index.html"), page);
    assert_eq!(dir.read("web/play/assets/earlier.js"), "earlier");
    assert_eq!(dir.read("web/play/CNAME"), "example.org");
}

#[test]
fn it_replaces_nobody_elses_site() {
    let dir = TestDir::new();
    dir.write("index.html", "mine");
    dir.assert_refused("site .", &["index.html", "not Solarium's"]);
    dir.assert_refused("site index.html", &["index.html", "not a folder"]);
    assert_eq!(dir.read("index.html"), "mine");
    assert_eq!(fs::read_dir(dir.path()).unwrap().count(), 1);
}

#[test]
fn an_upgrade_that_fails_leaves_the_earlier_page() {
    let dir = TestDir::new();
    dir.text("site .");
    let earlier = dir.read("index.html") + "earlier";
    dir.write("index.html", &earlier);
    fs::remove_file(dir.path().join("service-worker.js")).unwrap();
    fs::create_dir(dir.path().join("service-worker.js")).unwrap();
    dir.run("site .").code(1);
    assert_eq!(dir.read("index.html"), earlier);
}

#[test]
fn it_lists_the_licences_of_what_it_ships() {
    let dir = TestDir::new();
    dir.text("site .");
    let licences = dir.read("licences.txt");
    for shipped in ["preact ", "uplot ", "clingo-wasm ", "Lua", "rayon ", "statrs ", "dlmalloc "] {
        assert!(licences.contains(shipped), "{shipped}");
    }
    assert!(!licences.contains("axum") && !licences.contains("GPL"));
}
