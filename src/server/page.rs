//! Serving the page's files, which were compressed and embedded at build time.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::Path;

use axum::extract::State;
use axum::http::header::{ACCEPT_ENCODING, CACHE_CONTROL, CONTENT_ENCODING, CONTENT_TYPE, VARY};
use axum::http::{HeaderMap, HeaderName, HeaderValue, StatusCode, Uri};
use axum::response::{AppendHeaders, Html, IntoResponse, Redirect, Response};
use include_dir::{Dir, include_dir};

use super::database::blocking;
use super::pictures::{self, SITE_PICTURES, escaped};

static PAGE: Dir = include_dir!("$OUT_DIR/page");
pub const INDEX: &str = "index.html";
/// The bundler names what is in this folder after its contents.
pub const ASSETS: &str = "assets/";

/// Each encoding, best first, with the ending of its files.
const ENCODINGS: [(&str, &str); 2] = [("br", "br"), ("gzip", "gz")];

/// Each file's path and contents, without their compressed copies. `public_url` is where the page
/// will be, if that is known, and `rooms` is the address of a server for its duels.
pub fn files(
    public_url: Option<&str>,
    rooms: Option<&str>,
) -> Vec<(&'static Path, Cow<'static, [u8]>)> {
    let is_copy = |path: &Path| {
        ENCODINGS.iter().any(|(_, ending)| path.extension().is_some_and(|own| own == *ending))
    };
    let embedded = PAGE.files().chain(PAGE.dirs().flat_map(Dir::files));
    let embedded = embedded.filter(|file| !is_copy(file.path())).map(|file| match file.path() {
        path if path == Path::new(INDEX) => (path, index(public_url, rooms).into_bytes().into()),
        path => (path, file.contents().into()),
    });
    let drawn = SITE_PICTURES.iter().map(|(name, png)| (Path::new(name), png[..].into()));
    embedded.chain(drawn).collect()
}

/// The front page, with what the host has said of its surroundings.
fn index(public_url: Option<&str>, rooms: Option<&str>) -> String {
    let mut page =
        PAGE.get_file(INDEX).and_then(|file| file.contents_utf8()).unwrap_or_default().to_owned();
    // Some chats show no picture unless they get its whole address.
    if let Some(url) = public_url {
        page = page.replace("\"preview.png\"", &format!("\"{}preview.png\"", escaped(url)));
    }
    if let Some(server) = rooms {
        let socket = escaped(&format!("ws{}api/rooms", &server["http".len()..]));
        let tag = format!("<meta name=\"solarium-rooms\" content=\"{socket}\" />\n    <title>");
        page = page
            .replace("connect-src 'self'", &format!("connect-src 'self' {socket}"))
            .replace("<title>", &tag);
    }
    page
}

/// The page's policy, and the isolation without which browsers share no memory between workers.
pub fn headers() -> impl Iterator<Item = (HeaderName, HeaderValue)> {
    let json = include_str!("../../www/src/hosting/headers.json");
    let all: BTreeMap<&str, &str> = serde_json::from_str(json).expect("the page was built from it");
    all.into_iter().map(|(k, v)| (HeaderName::from_static(k), HeaderValue::from_static(v)))
}

pub async fn respond(
    State(public_url): State<Option<String>>,
    uri: Uri,
    request: HeaderMap,
) -> Response {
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
    if let Some(url) = public_url.filter(|_| path == INDEX) {
        return ([(CACHE_CONTROL, "no-cache")], Html(index(Some(&url), None))).into_response();
    }
    if let Some((_, png)) = SITE_PICTURES.iter().find(|(name, _)| *name == path) {
        // The first request draws it, which must not hold up the others on this thread.
        return blocking(|| Ok(pictures::response(png.to_vec()))).await.into_response();
    }
    let Some(plain) = PAGE.get_file(path) else {
        let message = "There is no such page. The playground is at /";
        return (StatusCode::NOT_FOUND, message).into_response();
    };
    let accepted = request.get(ACCEPT_ENCODING).and_then(|value| value.to_str().ok()).unwrap_or("");
    let mut encodings = ENCODINGS.into_iter().filter(|(name, _)| accepts(accepted, name));
    let compressed = encodings
        .find_map(|(name, ending)| Some((name, PAGE.get_file(format!("{path}.{ending}"))?)));
    let caching = if path.starts_with(ASSETS) { "max-age=31536000, immutable" } else { "no-cache" };
    let mime = match mime_guess::from_path(path).first_raw() {
        Some("text/plain") => "text/plain; charset=utf-8",
        other => other.unwrap_or("application/octet-stream"),
    };
    let headers = [(CONTENT_TYPE, mime), (CACHE_CONTROL, caching), (VARY, "accept-encoding")];
    let encoding = AppendHeaders(compressed.map(|(name, _)| (CONTENT_ENCODING, name)));
    (headers, encoding, compressed.map_or(plain, |(_, file)| file).contents()).into_response()
}

fn accepts(header: &str, encoding: &str) -> bool {
    header.split(',').any(|offer| {
        let (name, weight) = offer.split_once(';').unwrap_or((offer, ""));
        let weight = weight.trim().strip_prefix("q=").and_then(|q| q.parse::<f32>().ok());
        name.trim().eq_ignore_ascii_case(encoding) && weight != Some(0.0)
    })
}
