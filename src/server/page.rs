//! The page's files, compressed when it was built.

use axum::http::header::{ACCEPT_ENCODING, CACHE_CONTROL, CONTENT_ENCODING, CONTENT_TYPE, VARY};
use axum::http::{HeaderMap, StatusCode, Uri};
use axum::response::{AppendHeaders, IntoResponse, Redirect, Response};
use include_dir::{Dir, include_dir};

static PAGE: Dir = include_dir!("$OUT_DIR/page");

/// Each encoding, best first, with the ending of its files.
const ENCODINGS: [(&str, &str); 2] = [("br", "br"), ("gzip", "gz")];

pub async fn respond(uri: Uri, request: HeaderMap) -> Response {
    let path = match uri.path().trim_start_matches('/') {
        "" => "index.html",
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
    // The bundler names what is under assets/ after its contents.
    let caching =
        if path.starts_with("assets/") { "max-age=31536000, immutable" } else { "no-cache" };
    let content_type =
        mime_guess::from_path(path).first_raw().unwrap_or("application/octet-stream");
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
