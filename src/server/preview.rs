//! The routes under `/p`: for any link's code, a page that chats can read, and its picture. Both are
//! made from the code alone, and neither is stored.

use std::sync::Arc;

use axum::extract::State;
use axum::http::header::{CONTENT_TYPE, HOST};
use axum::http::uri::Authority;
use axum::http::{HeaderMap, StatusCode, Uri};
use axum::response::{Html, IntoResponse, Response};
use axum::routing::get;
use axum::{Router, middleware};

use super::error::{ApiError, ApiResult};
use super::forwarded::is_proxied;
use super::limits::{ClientAddress, Limits, limit_by_address};
use super::pictures::{self, SIZE, escaped};
use crate::game::Preview;
use crate::games::GAMES;
use crate::reading::ParseError;
use crate::share::{LinkKind, MARKER, Payload};

/// A script and not a refresh, because some chats follow that and would show the front page.
const OPEN_SCRIPT: &str = "location.replace(document.querySelector('a').href);\n";
const STYLE: &str = "html { background: #0e0c18; color: #f3f0ff; font: 16px/1.45 system-ui, sans-serif; }
body { max-width: 560px; margin: auto; padding: 15vh 20px; text-align: center; overflow-wrap: anywhere; }
a { color: #ffc24b; }
";

/// What the server knows of the address at which it is reached.
pub struct Site {
    pub public_url: Option<String>,
    /// Its own port, unless it is behind a proxy.
    pub direct_port: Option<u16>,
}

impl Site {
    /// The page's whole address. A proxy may have stripped a sub-path, so there it cannot be guessed.
    fn url(&self, headers: &HeaderMap) -> Option<String> {
        let direct = || {
            let host: Authority = headers.get(HOST)?.to_str().ok()?.parse().ok()?;
            let is_direct = Some(host.port_u16().unwrap_or(80)) == self.direct_port;
            (is_direct && !is_proxied(headers)).then(|| format!("http://{host}/"))
        };
        self.public_url.clone().or_else(direct)
    }
}

pub fn routes(site: Site, limits: Arc<Limits>) -> Router {
    Router::new()
        .route("/p/open.js", get(([(CONTENT_TYPE, "text/javascript")], OPEN_SCRIPT)))
        .route("/p/style.css", get(([(CONTENT_TYPE, "text/css")], STYLE)))
        .route("/p/", get(respond))
        .route("/p/{*code}", get(respond))
        .route_layer(middleware::from_fn_with_state(limits.clone(), limit_by_address))
        .with_state((Arc::new(site), limits))
}

fn preview_of(link: &Payload) -> Result<Preview, ParseError> {
    // A study's items and title stay hidden, as they must from its participants.
    if link.kind == LinkKind::STUDY {
        let about = "Play a few short games in your browser, and say how you liked them.";
        return Ok(pictures::general("Take part in a play-test", about));
    }
    let found = GAMES.iter().find_map(|game| game.preview(link).transpose());
    found.unwrap_or_else(|| Err(link.is_not("something with a preview").into()))
}

async fn respond(
    State((site, limits)): State<(Arc<Site>, Arc<Limits>)>,
    from: ClientAddress,
    uri: Uri,
    headers: HeaderMap,
) -> Response {
    let path = uri.path().strip_prefix("/p/").unwrap_or_default();
    // Chats add slashes and stops to a link, and the addresses in the page must still hold.
    let root = "../".repeat(1 + path.matches('/').count());
    let (is_picture, url, up) = (path.ends_with(".png"), site.url(&headers), root.clone());
    let text = path.to_owned();
    // Even opening a code can mean inflating a megabyte, so all of it waits for its turn.
    let work = move || {
        let link = Payload::open(&text).map_err(ParseError::from)?;
        let preview = preview_of(&link)?;
        Ok(match is_picture {
            true => pictures::response(pictures::draw(&preview)),
            false => Html(page(&preview, &link.code(), &up, url)).into_response(),
        })
    };
    let made: ApiResult<Response> = async {
        limits.previews.check(&from)?;
        limits.drawing.run(work).await
    }
    .await;
    made.unwrap_or_else(|error| failure(&root, &escaped(path), error))
}

fn document(root: &str, title: &str, head: &str, body: &str) -> String {
    format!(
        r#"<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title} · Solarium</title>
{head}<link rel="stylesheet" href="{root}p/style.css">
<link rel="icon" href="{root}icon-192.png">
</head>
<body><main><h1>{title}</h1>{body}</main></body>
</html>
"#
    )
}

/// The link to the thing itself, and the script that follows it.
fn opener(root: &str, code: &str) -> String {
    format!(
        r#"<p><a href="{root}{MARKER}{code}">Open it</a></p><script src="{root}p/open.js"></script>"#
    )
}

fn page(preview: &Preview, code: &str, root: &str, url: Option<String>) -> String {
    let [title, description] = [&preview.title, &preview.description].map(|it| escaped(it));
    let image = format!("{}p/{code}.png", escaped(url.as_deref().unwrap_or(root)));
    let [width, height] = SIZE.map(|pixels| pixels.to_string());
    let tags = [
        ("type", "website"),
        ("site_name", "Solarium"),
        ("title", &title),
        ("description", &description),
        ("image", &image),
        ("image:type", "image/png"),
        ("image:width", &width),
        ("image:height", &height),
        ("image:alt", &title),
    ];
    let tag = |(name, value)| format!("<meta property=\"og:{name}\" content=\"{value}\">\n");
    let head =
        tags.map(tag).concat() + "<meta name=\"twitter:card\" content=\"summary_large_image\">\n";
    document(root, &title, &head, &format!("<p>{description}</p>{}", opener(root, code)))
}

/// A visitor who is over the rate limit is still taken to the thing, which costs the server nothing.
fn failure(root: &str, code: &str, error: ApiError) -> Response {
    let cause = escaped(&error.to_string());
    let (mut response, _) = error.into_response().into_parts();
    let page = match response.status {
        StatusCode::TOO_MANY_REQUESTS => document(
            root,
            "No preview for now",
            "",
            &format!("<p>Sorry: {cause}.</p>{}", opener(root, code)),
        ),
        _ => {
            response.status = StatusCode::BAD_REQUEST;
            let body = format!(
                r#"<p>It cannot be opened: {cause}.</p><p><a href="{root}">Go to Solarium</a></p>"#
            );
            document(root, "This link is damaged", "", &body)
        }
    };
    response.headers.remove(CONTENT_TYPE);
    let mut html = Html(page).into_response();
    *html.status_mut() = response.status;
    html.headers_mut().extend(response.headers);
    html
}
