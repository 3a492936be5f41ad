//! Draws fighters and stages in SVG, in the page's colours.

use crate::game::Picture;
use crate::games::sol::character::{Character, Kind};
use crate::games::sol::figure::{Figure, Layer, Paint};
use crate::games::sol::mechanics::fan_degrees;
use crate::games::sol::rules::{HEIGHT, LEFT_WALL, PIT_DEPTH, RIGHT_WALL, WIDTH};
use crate::games::sol::stage::{Edge, Point, Shape, Stage};

const INK: &str = "#0e0c18";
const SLOT_COLOURS: [&str; 3] = ["#ffd166", "#7ee8b5", "#b9a6ff"];
const WALL: [(&str, f32); 2] = [("#7b71ad", 0.0), ("#4d4579", 6.0)];
const FIRE: [(&str, f32); 4] =
    [("#ffcf6b", 0.0), ("#bb2a1b", 5.0), ("#e8571a", 24.0), ("#ffa133", 46.0)];

/// Fills the shapes with each colour in turn, each so far in from their edges.
fn fill(picture: &mut Picture, shapes: &[Shape], colours: &[(&str, f32)]) {
    for (colour, inset) in colours {
        for &Shape { from: Point { x, y }, to, radius } in shapes {
            let width = 2.0 * (radius as f32 - inset).max(0.0);
            picture.add(format_args!(
                r#"<path d="M{x} {y}L{} {}" stroke="{colour}" stroke-width="{width}" stroke-linecap="round"/>"#,
                to.x, to.y
            ));
        }
    }
}

pub fn whole_stage(stage: &Stage) -> Picture {
    let mut picture = Picture::new([0.0, 0.0, WIDTH, HEIGHT]);
    picture.add(format_args!(r##"<rect width="{WIDTH}" height="{HEIGHT}" fill="#1d1930"/>"##));
    let point = |x: f32, y: f32| Point { x: x as i32, y: y as i32 };
    let bar = |from, to| Shape { from, to, radius: PIT_DEPTH as i32 };
    let [a, b, c, d] =
        [point(0.0, 0.0), point(WIDTH, 0.0), point(0.0, HEIGHT), point(WIDTH, HEIGHT)];
    let [left, right] = [LEFT_WALL, RIGHT_WALL].map(|wall| {
        let centre = point(wall.centre.x, wall.centre.y);
        Shape { from: centre, to: centre, radius: wall.radius as i32 }
    });
    let (mut walls, mut pits, edges) = (stage.walls.clone(), stage.pits.clone(), stage.edges);
    for (edge, as_pit, as_wall) in [
        (edges.top, bar(a, b), bar(a, b)),
        (edges.bottom, bar(c, d), bar(c, d)),
        (edges.left, bar(a, c), left),
        (edges.right, bar(b, d), right),
    ] {
        if edge == Edge::Pit { pits.push(as_pit) } else { walls.push(as_wall) }
    }
    fill(&mut picture, &walls, &WALL);
    fill(&mut picture, &pits, &FIRE);
    picture
}

/// Draws a fighter with a body of this radius, facing right or, with a negative one, left.
fn add_figure(picture: &mut Picture, character: &Character, [x, y]: [f32; 2], radius: f32) {
    let Figure { hue, gear_hue, layers, face_layers, .. } = Figure::of(character);
    let path = |Layer { paint, path, .. }: &Layer| {
        let colour = match paint {
            Paint::Body => format!("hsl({hue},78%,66%)"),
            Paint::Shade => format!("hsl({hue},62%,48%)"),
            Paint::Gear => format!("hsl({gear_hue},80%,62%)"),
            Paint::Metal => "#cfd3e6".into(),
            Paint::Flame => "#ffb347".into(),
            Paint::White => "#fff".into(),
            Paint::Ink => INK.into(),
        };
        format!(r#"<path d="{path}" fill="{colour}"/>"#)
    };
    let [body, face] = [layers, face_layers].map(|all| all.iter().map(path).collect::<String>());
    let [across, down] = [radius, radius.abs()].map(|it| it / 100.0);
    picture.add(format_args!(
        r#"<g transform="translate({x} {y}) scale({across} {down})"><g stroke="{INK}" stroke-width="11" stroke-linejoin="round" paint-order="stroke">{body}</g>{face}</g>"#
    ));
}

/// Two fighters, larger than life, on their stage.
pub fn facing_off([left, right]: [&Character; 2], stage: &Stage) -> Picture {
    let mut picture = whole_stage(stage);
    add_figure(&mut picture, left, [0.27 * WIDTH, HEIGHT / 2.0], 125.0);
    add_figure(&mut picture, right, [0.73 * WIDTH, HEIGHT / 2.0], -125.0);
    picture
}

/// A large fighter between the fires, with a sign of each of its moves before it.
pub fn in_action(character: &Character) -> Picture {
    // It is wider than the arena, to fill a chat's picture.
    let (left, right) = (-250, WIDTH as i32 + 250);
    let mut picture = Picture::new([left as f32, 0.0, (right - left) as f32, HEIGHT]);
    picture.square([-400.0, -400.0], 2400.0, "#1d1930");
    let fire = |y| Shape {
        from: Point { x: left, y },
        to: Point { x: right, y },
        radius: PIT_DEPTH as i32,
    };
    fill(&mut picture, &[fire(0), fire(HEIGHT as i32)], &FIRE);
    add_figure(&mut picture, character, [380.0, HEIGHT / 2.0], 170.0);
    for (button, slot) in character.slots_by_button().into_iter().enumerate() {
        let (ability, colour) = (&character.abilities[slot], SLOT_COLOURS[button]);
        let (y, size) = (235 + 215 * button, (0.6 * ability.radius).clamp(34.0, 85.0));
        picture.add(format_args!(
            r#"<g transform="translate(1000 {y})" fill="{colour}" fill-opacity="0.35" stroke="{colour}" stroke-width="9" stroke-linecap="round" stroke-linejoin="round">"#
        ));
        let count = ability.modifiers.count;
        for index in 0..count {
            let degrees = fan_degrees(ability, index).clamp(-40.0, 40.0) / 3.0;
            let (middle, small) =
                (index as f32 - (count - 1) as f32 / 2.0, size.min(90.0 / count as f32));
            match ability.kind {
                Kind::Projectile => picture.add(format_args!(
                    r#"<g transform="rotate({degrees})"><path d="M0 0H340" stroke-dasharray="4 30"/><circle cx="380" r="{small}" fill-opacity="1"/></g>"#
                )),
                Kind::Trap => {
                    let at = [200.0 + 110.0 * middle, 0.0];
                    picture.polygon(at, small + 25.0, 6, colour);
                    picture.polygon(at, small / 2.0, 3, colour);
                }
                Kind::Melee => picture.add(format_args!(
                    r#"<path d="M0 -30H90M0 30H90M150 -60L195 -40L225 -88L245 -35L305 -50L270 0L315 42L252 38L228 90L198 42L145 62L170 0z"/>"#
                )),
                Kind::Dash => picture.add(format_args!(r#"<path d="M0 -25H260V-65L380 0L260 65V25H0z"/>"#)),
                Kind::Guard => picture.add(format_args!(r#"<path d="M90 -85Q230 0 90 85Q140 0 90 -85z"/>"#)),
            }
        }
        picture.add(format_args!("</g>"));
    }
    picture
}
