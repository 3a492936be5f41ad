//! The files themselves are tested in the browser.

use std::fs;

use crate::Desk;

#[test]
fn it_upgrades_its_own_site_and_leaves_other_files_alone() {
    let desk = Desk::new();
    assert!(desk.json("site web/play")[0]["files"].as_u64().unwrap() > 10);
    let page = desk.read("web/play/index.html");
    desk.write("web/play/index.html", page.replace("assets/index-", "assets/earlier-"));
    desk.write("web/play/assets/earlier.js", "earlier");
    desk.write("web/play/CNAME", "example.org");
    desk.text("site web/play");
    assert_eq!(desk.read("web/play/index.html"), page);
    assert_eq!(desk.read("web/play/assets/earlier.js"), "earlier");
    assert_eq!(desk.read("web/play/CNAME"), "example.org");
}

#[test]
fn it_replaces_nobody_elses_site() {
    let desk = Desk::new();
    desk.write("index.html", "mine");
    desk.assert_refused("site .", &["index.html", "not Solarium's"]);
    desk.assert_refused("site index.html", &["index.html", "not a folder"]);
    assert_eq!(desk.read("index.html"), "mine");
    assert_eq!(fs::read_dir(desk.path()).unwrap().count(), 1);
}

#[test]
fn an_upgrade_that_fails_leaves_the_earlier_page() {
    let desk = Desk::new();
    desk.text("site .");
    let earlier = desk.read("index.html") + "earlier";
    desk.write("index.html", &earlier);
    fs::remove_file(desk.path().join("service-worker.js")).unwrap();
    fs::create_dir(desk.path().join("service-worker.js")).unwrap();
    desk.run("site .").code(1);
    assert_eq!(desk.read("index.html"), earlier);
}

#[test]
fn it_lists_the_licences_of_what_it_ships() {
    let desk = Desk::new();
    desk.text("site .");
    let licences = desk.read("licences.txt");
    for shipped in ["preact ", "uplot ", "clingo-wasm ", "Lua", "rayon ", "statrs ", "dlmalloc "] {
        assert!(licences.contains(shipped), "{shipped}");
    }
    assert!(!licences.contains("axum") && !licences.contains("GPL"));
}
