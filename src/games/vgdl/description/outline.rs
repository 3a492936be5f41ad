//! A description's lines, nested by their indentation.

use crate::games::vgdl::text::{at_line, lines_of};
use crate::reading::ParseError;

const MAX_DEPTH: usize = 12;

/// A line of a description, with the lines that are indented under it.
pub struct Line<'a> {
    pub number: usize,
    /// Its text, without indentation or comment.
    pub text: &'a str,
    pub children: Vec<Self>,
}

impl<'a> Line<'a> {
    pub fn error(&self, problem: impl Into<String>) -> ParseError {
        at_line(self.number, problem)
    }

    /// The words before and after its `>`. `form` shows what such a line looks like.
    pub fn halves(&self, form: &str) -> Result<(Vec<&'a str>, Vec<&'a str>), ParseError> {
        // The first character may itself be a `>` that is being mapped.
        let arrow = self.text.char_indices().skip(1).find(|&(_, c)| c == '>');
        let (at, _) = arrow.ok_or_else(|| {
            self.error(format!("a line here has the form `{form}`; check its indentation too"))
        })?;
        let words = |half: &'a str| half.split_whitespace().collect();
        Ok((words(&self.text[..at]), words(&self.text[at + 1..])))
    }

    /// The lines of a section in which nothing nests.
    pub fn flat_children(&self) -> Result<&[Self], ParseError> {
        match self.children.iter().find_map(|line| Some((line.number, line.children.first()?))) {
            Some((above, nested)) => Err(nested.error(format!(
                "bad indentation: it is indented further than line {above}, and only sprite types nest"
            ))),
            None => Ok(&self.children),
        }
    }
}

/// Returns the first line, with all others nested under it.
pub fn outline(text: &str) -> Result<Line<'_>, ParseError> {
    let mut open: Vec<(usize, Line)> = Vec::new();
    for (number, raw) in lines_of(text)? {
        let code = raw.split('#').next().unwrap_or_default();
        let text = code.trim();
        if text.is_empty() {
            continue;
        }
        let indent = code.chars().take_while(|c| c.is_whitespace()).count();
        if open.first().is_some_and(|&(root, _)| indent <= root) {
            return Err(at_line(number, "bad indentation: it must be indented under BasicGame"));
        }
        close_from(indent, &mut open);
        if open.len() > MAX_DEPTH {
            return Err(at_line(number, format!("it nests deeper than the limit of {MAX_DEPTH}")));
        }
        open.push((indent, Line { number, text, children: Vec::new() }));
    }
    close_from(0, &mut open);
    let root = open.pop().map(|(_, root)| root);
    root.ok_or_else(|| at_line(1, "the description is empty; it starts with BasicGame"))
}

/// Moves each open line with at least this indentation into its parent's children.
fn close_from(indent: usize, open: &mut Vec<(usize, Line)>) {
    while open.len() > 1
        && let Some((_, line)) = open.pop_if(|(own, _)| *own >= indent)
        && let Some((_, parent)) = open.last_mut()
    {
        parent.children.push(line);
    }
}
