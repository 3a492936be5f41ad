//! Serving itself is tested in the browser.

use std::net::TcpListener;

use crate::TestDir;

#[test]
fn a_port_in_use_is_named() {
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = taken.local_addr().unwrap().port().to_string();
    TestDir::new()
        .assert_refused(&format!("serve --port {port}"), &[&port, "already in use", "--port 0"]);
    TestDir::new().assert_refused(&format!("--port {port}"), &["already in use"]);
}
