//! The experiments' line plots, as SVG.

use std::collections::BTreeMap;
use std::error::Error;

use plotters::prelude::*;

use super::output::Summary;
use crate::games::sol::experiment::{Experiment, Observation};

/// By name.
type Lines = BTreeMap<String, Vec<(f64, f64)>>;

/// Okabe and Ito's, which colour-blind readers can tell apart.
const COLOURS: [RGBColor; 5] = [
    RGBColor(0, 114, 178),
    RGBColor(230, 159, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(0, 0, 0),
];

/// Each file's name and text.
pub fn draw(summaries: &[Summary], observations: &[Observation]) -> Vec<(&'static str, String)> {
    let by_step = |measure: &str, figure: fn(&Summary) -> f64| {
        let mut lines = Lines::new();
        for each in summaries.iter().filter(|each| each.measure == measure) {
            lines
                .entry(each.condition.to_owned())
                .or_default()
                .extend(each.step.map(|step| (step.into(), figure(each))));
        }
        lines
    };
    let mut cells = Lines::new();
    for each in observations
        .iter()
        .filter(|each| each.experiment == Experiment::Atlas && each.measure == "cells")
    {
        cells.entry(each.condition.clone()).or_default().push((each.run.into(), each.value));
    }
    let plots = [
        (
            "noise.svg",
            ["repeats", "standard deviation of the win rate"],
            by_step("characterWon", |each| each.sd),
        ),
        (
            "feasible.svg",
            ["generation", "feasible characters"],
            by_step("feasible", |each| each.mean),
        ),
        (
            "diversity.svg",
            ["generation", "diversity of the feasible"],
            by_step("diversity", |each| each.mean),
        ),
        ("atlas.svg", ["run", "cells held by truly feasible characters"], cells),
    ];
    let filled = plots.into_iter().filter(|(.., lines)| !lines.is_empty());
    filled
        .map(|(name, axes, lines)| (name, plot(axes, lines).expect("it is drawn in memory")))
        .collect()
}

fn plot([across, up]: [&str; 2], lines: Lines) -> Result<String, Box<dyn Error>> {
    let (right, top) = lines
        .values()
        .flatten()
        .fold((2.0, 1e-9), |(x, y), point| (point.0.max(x), point.1.max(y)));
    let mut svg = String::new();
    {
        let area = SVGBackend::with_string(&mut svg, (720, 440)).into_drawing_area();
        area.fill(&WHITE)?;
        let mut builder = ChartBuilder::on(&area);
        builder.margin(16).x_label_area_size(44).y_label_area_size(60);
        // The top is left free for the legend.
        let mut archive = builder.build_cartesian_2d(0.0..right, 0.0..1.45 * top)?;
        archive
            .configure_mesh()
            .x_desc(across)
            .y_desc(up)
            .max_light_lines(0)
            .label_style(("sans-serif", 16))
            .draw()?;
        for ((name, points), colour) in lines.into_iter().zip(COLOURS.into_iter().cycle()) {
            let line = archive.draw_series(
                LineSeries::new(points, colour.filled().stroke_width(2)).point_size(2),
            )?;
            line.label(name).legend(move |(x, y)| {
                PathElement::new([(x, y), (x + 20, y)], colour.stroke_width(2))
            });
        }
        let mut legend = archive.configure_series_labels();
        legend
            .position(SeriesLabelPosition::UpperRight)
            .label_font(("sans-serif", 16))
            .background_style(WHITE)
            .draw()?;
        area.present()?;
    }
    Ok(svg)
}
