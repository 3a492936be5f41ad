//! The page's files, compressed when it was built.

use std::collections::BTreeMap;
use std::path::Path;

use axum::http::header::{ACCEPT_ENCODING, CACHE_CONTROL, CONTENT_ENCODING, CONTENT_TYPE, VARY};
use axum::http::{HeaderMap, HeaderName, HeaderValue, StatusCode, Uri};
use axum::response::{AppendHeaders, IntoResponse, Redirect, Response};
use include_dir::{Dir, include_dir};

static PAGE: Dir = include_dir!("$OUT_DIR/page");
pub const INDEX: &str = "index.html";
/// The bundler names what is in this folder after its contents.
pub const ASSETS: &str = "assets/";

/// Each encoding, best first, with the ending of its files.
const ENCODINGS: [(&str, &str); 2] = [("br", "br"), ("gzip", "gz")];

/// Each file's path and contents, without their compressed copies.
pub fn files() -> Vec<(&'static Path, &'static [u8])> {
    let is_copy = |path: &Path| {
        ENCODINGS.iter().any(|(_, ending)| path.extension().is_some_and(|own| own == *ending))
    };
    let all = PAGE.files().chain(PAGE.dirs().flat_map(Dir::files));
    all.map(|file| (file.path(), file.contents())).filter(|(path, _)| !is_copy(path)).collect()
}

/// The page's policy, and the isolation without which browsers share no memory between workers.
pub fn headers() -> impl Iterator<Item = (HeaderName, HeaderValue)> {
    let headers: BTreeMap<&str, &str> =
        serde_json::from_str(include_str!("../../www/src/hosting/headers.json"))
            .expect("the page was built from it");
    headers
        .into_iter()
        .map(|(name, value)| (HeaderName::from_static(name), HeaderValue::from_static(value)))
}

pub async fn respond(uri: Uri, request: HeaderMap) -> Response {
    let path = match uri.path().trim_start_matches('/') {
        "" => INDEX,
        path => path,
    };
    // A link whose # was percent-encoded on the way arrives here instead of staying in the browser.
    if let Some(fragment) = path.strip_prefix("%23") {
        // Relative, so that it holds under a proxy's sub-path.
        let up = "../".repeat(fragment.matches('/').count());
        return Redirect::to(&format!("./{up}#{fragment}")).into_response();
    }
    let Some(plain) = PAGE.get_file(path) else {
        return (StatusCode::NOT_FOUND, "There is no such page. The playground is at /")
            .into_response();
    };
    let accepted = request.get(ACCEPT_ENCODING).and_then(|value| value.to_str().ok()).unwrap_or("");
    let compressed =
        ENCODINGS.into_iter().filter(|(encoding, _)| accepts(accepted, encoding)).find_map(
            |(encoding, ending)| Some((encoding, PAGE.get_file(format!("{path}.{ending}"))?)),
        );
    let caching = if path.starts_with(ASSETS) { "max-age=31536000, immutable" } else { "no-cache" };
    let content_type =
        mime_guess::from_path(path).first_raw().unwrap_or("application/octet-stream");
    let content_type =
        if content_type == "text/plain" { "text/plain; charset=utf-8" } else { content_type };
    (
        [(CONTENT_TYPE, content_type), (CACHE_CONTROL, caching), (VARY, "accept-encoding")],
        AppendHeaders(compressed.map(|(encoding, _)| (CONTENT_ENCODING, encoding))),
        compressed.map_or(plain, |(_, file)| file).contents(),
    )
        .into_response()
}

fn accepts(header: &str, encoding: &str) -> bool {
    header.split(',').any(|offer| {
        let (name, weight) = offer.split_once(';').unwrap_or((offer, ""));
        let weight = weight.trim().strip_prefix("q=").and_then(|q| q.parse::<f32>().ok());
        name.trim().eq_ignore_ascii_case(encoding) && weight != Some(0.0)
    })
}
