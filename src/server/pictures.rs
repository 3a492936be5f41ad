//! Draws the PNG pictures: a link's preview, the site's own, and the installed page's icons.

use std::sync::LazyLock;

use axum::http::header::{CACHE_CONTROL, CONTENT_TYPE, HeaderName};
use axum::response::{IntoResponse, Response};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{FontdbResolver, Node, Options, Resolvers, Tree, fontdb};

use crate::game::{Picture, Preview};
use crate::games::GAMES;
use crate::share::Payload;

/// The size that chats ask for.
pub const SIZE: [u32; 2] = [1200, 630];
/// The title stands on a band at the bottom, left of the site's name.
const BAND: u32 = 112;
const TITLE_WIDTH: f32 = 850.0;
const TITLE_SIZE: f32 = 58.0;
const SUN: &str = include_str!("../../www/src/shell/sun.svg");

/// A file's name, and its contents once they are asked for.
type SitePicture = (&'static str, LazyLock<Vec<u8>>);

pub static SITE_PICTURES: [SitePicture; 3] = [
    ("preview.png", LazyLock::new(|| draw(&general("Fight. Mutate. Fight again.", "")))),
    ("icon-192.png", LazyLock::new(|| icon(192))),
    ("icon-512.png", LazyLock::new(|| icon(512))),
];

/// The machine's own fonts add the scripts that the embedded one lacks.
static FONTS: LazyLock<FontdbResolver> = LazyLock::new(|| {
    let mut fonts = fontdb::Database::new();
    fonts.load_font_data(dejavu::sans::bold().to_vec());
    fonts.load_system_fonts();
    FontdbResolver::new(|| fonts)
});

/// Makes text safe in HTML and in SVG, between tags and in quotes.
pub fn escaped(text: &str) -> String {
    let is_allowed = |c: &char| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}');
    let escape = |c: char| match c {
        '&' => "&amp;".into(),
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        '"' => "&quot;".into(),
        '\'' => "&#39;".into(),
        other => other.to_string(),
    };
    text.chars().filter(is_allowed).map(escape).collect()
}

/// A preview that shows the first game.
pub fn general(title: &str, description: &str) -> Preview {
    let (title, description) = (title.to_owned(), description.to_owned());
    Preview { caption: title.clone(), title, description, picture: None }
}

fn general_picture() -> Option<Picture> {
    let first = Payload::open(&GAMES[0].presets().first()?.code).ok()?;
    GAMES[0].preview(&first).ok()??.picture
}

fn parsed([width, height]: [u32; 2], elements: &str) -> Tree {
    let svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" font-family="DejaVu Sans" font-weight="bold">{elements}</svg>"#
    );
    let resolvers = Resolvers { font: &*FONTS, ..Resolvers::default() };
    Tree::from_str(&svg, &Options::default(), &resolvers).expect("all text in it is escaped")
}

fn png([width, height]: [u32; 2], elements: &str) -> Vec<u8> {
    let background = r##"<rect width="100%" height="100%" fill="#0e0c18"/>"##;
    let mut pixels = Pixmap::new(width, height).expect("the size is not zero");
    let tree = parsed([width, height], &format!("{background}{elements}"));
    resvg::render(&tree, Transform::identity(), &mut pixels.as_mut());
    pixels.encode_png().expect("it is written to memory")
}

fn sun(x: u32, y: u32, side: u32) -> String {
    SUN.replacen("<svg ", &format!(r#"<svg x="{x}" y="{y}" width="{side}" height="{side}" "#), 1)
}

/// A phone may cut an icon's edges off, so the sun keeps to its middle.
fn icon(side: u32) -> Vec<u8> {
    png([side; 2], &sun(side / 6, side / 6, side - side / 3))
}

/// The size at which a title fits its place. It has none if some letter is in no font.
fn fitting_size(title: &str) -> Option<f32> {
    let tree =
        parsed(SIZE, &format!(r#"<text font-size="{TITLE_SIZE}">{}</text>"#, escaped(title)));
    let Some(Node::Text(text)) = tree.root().children().first() else { return None };
    let mut glyphs = text.layouted().iter().flat_map(|span| &span.positioned_glyphs);
    let shrink = (TITLE_WIDTH / text.bounding_box().width()).min(1.0);
    glyphs.all(|glyph| glyph.id.0 != 0).then_some(TITLE_SIZE * shrink)
}

pub fn draw(Preview { title, caption, picture, .. }: &Preview) -> Vec<u8> {
    let [width, top] = [SIZE[0], SIZE[1] - BAND];
    let general = picture.is_none().then(general_picture).flatten();
    let picture = picture.as_ref().or(general.as_ref()).map_or(String::new(), |picture| {
        let Picture { view: [x, y, across, down], svg } = picture;
        // The inner frame cuts off what lies outside the view.
        format!(
            r#"<svg width="{width}" height="{top}" viewBox="0 0 {across} {down}"><svg width="{across}" height="{down}" viewBox="{x} {y} {across} {down}">{svg}</svg></svg>"#
        )
    });
    let fitted = [title, caption].into_iter().find_map(|it| Some((escaped(it), fitting_size(it)?)));
    let (title, size) = fitted.unwrap_or_default();
    let (line, logo) = (top + 76, sun(920, top + 28, 56));
    let band = format!(
        r##"<svg y="{top}" width="{width}" height="{BAND}"><rect width="100%" height="100%" fill="#191629"/>
        <text x="40" y="76" font-size="{size}" fill="#f3f0ff">{title}</text></svg>{logo}
        <text x="988" y="{}" font-size="36" fill="#ffc24b">Solarium</text>"##,
        line - 7
    );
    png(SIZE, &(picture + &band))
}

/// Unlike the page's other files, these are meant to be shown on other sites.
pub fn response(png: Vec<u8>) -> Response {
    let headers = [
        (CONTENT_TYPE, "image/png"),
        (CACHE_CONTROL, "max-age=86400"),
        (HeaderName::from_static("cross-origin-resource-policy"), "cross-origin"),
    ];
    (headers, png).into_response()
}
