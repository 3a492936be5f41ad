//! What a chat shows for a link: a title, a sentence and a picture.

use std::fmt::Write;

/// What a chat shows for a link. Its texts are plain, and may hold anything that a user typed.
pub struct Preview {
    pub title: String,
    /// What stands on the picture if the server has no font for the title.
    pub caption: String,
    pub description: String,
    /// Without one, the general picture is shown.
    pub picture: Option<Picture>,
}

impl Preview {
    /// The preview of a piece of content, or of its replay. `item` is the game's word for it.
    pub(super) fn of(name: &str, item: &str, is_replay: bool, picture: Option<Picture>) -> Self {
        let (caption, verb) = match is_replay {
            true => ("A replay".to_owned(), "Watch it, and then play it"),
            false => (format!("A {item} to play"), "Play it"),
        };
        let title = match name.trim() {
            "" => caption.clone(),
            name if is_replay => format!("A replay of {name}"),
            name => name.to_owned(),
        };
        let description =
            format!("A {item} from Solarium, where games evolve. {verb} in your browser.");
        Self { title, caption, description, picture }
    }
}

/// A drawing in SVG. It holds shapes alone, so no user's text can get into it.
pub struct Picture {
    /// The left, top, width and height of what is shown.
    pub view: [f32; 4],
    pub svg: String,
}

impl Picture {
    pub fn new(view: [f32; 4]) -> Self {
        Self { view, svg: String::new() }
    }

    pub fn add(&mut self, elements: std::fmt::Arguments) {
        self.svg.write_fmt(elements).expect("a string takes any text");
    }

    /// A square with its top left corner at `[x, y]`.
    pub fn square(&mut self, [x, y]: [f32; 2], side: f32, fill: &str) {
        let round = side / 10.0;
        self.add(format_args!(
            r#"<rect x="{x}" y="{y}" width="{side}" height="{side}" rx="{round}" fill="{fill}"/>"#
        ));
    }

    pub fn disc(&mut self, [x, y]: [f32; 2], radius: f32, fill: &str) {
        self.add(format_args!(r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{fill}"/>"#));
    }

    /// A regular polygon with a corner at its top.
    pub fn polygon(&mut self, [x, y]: [f32; 2], radius: f32, corners: usize, fill: &str) {
        let corner = |index| {
            let (sin, cos) = (std::f32::consts::TAU * index as f32 / corners as f32).sin_cos();
            format!("{},{} ", x + radius * sin, y - radius * cos)
        };
        let points: String = (0..corners).map(corner).collect();
        self.add(format_args!(r#"<polygon points="{points}" fill="{fill}"/>"#));
    }
}
