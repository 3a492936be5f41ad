//! The experiments' line plots, as SVG.

use std::collections::BTreeMap;
use std::error::Error;

use plotters::prelude::*;

use crate::games::sol::experiment::{Experiment, Observation, Summary};

/// The points of each line, by the line's name.
type Lines = BTreeMap<String, Vec<(f64, f64)>>;

/// Okabe and Ito's palette, which colour-blind readers can tell apart.
const COLOURS: [RGBColor; 5] = [
    RGBColor(0, 114, 178),
    RGBColor(230, 159, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(0, 0, 0),
];

/// Returns the file name and the text of each plot that has any data.
pub fn draw(summaries: &[Summary], observations: &[Observation]) -> Vec<(&'static str, String)> {
    let by_step = |measure: &str, figure: fn(&Summary) -> f64| {
        let mut lines = Lines::new();
        for each in summaries.iter().filter(|each| each.measure == measure) {
            let line = lines.entry(each.condition.to_owned()).or_default();
            line.extend(each.step.map(|step| (step.into(), figure(each))));
        }
        lines
    };
    let mut cells = Lines::new();
    let of_atlas = observations.iter().filter(|each| each.experiment == Experiment::Atlas);
    for each in of_atlas.filter(|each| each.measure == "cells") {
        cells.entry(each.condition.clone()).or_default().push((each.run.into(), each.value));
    }
    let noise = by_step("characterWon", |each| each.sd);
    let means = |measure| by_step(measure, |each| each.mean);
    let plots = [
        ("noise.svg", ["repeats", "standard deviation of the win rate"], noise),
        ("feasible.svg", ["generation", "feasible characters"], means("feasible")),
        ("diversity.svg", ["generation", "diversity of the feasible"], means("diversity")),
        ("atlas.svg", ["run", "cells held by truly feasible characters"], cells),
    ];
    let filled = plots.into_iter().filter(|(.., lines)| !lines.is_empty());
    filled.map(|(name, axes, lines)| (name, plot(axes, lines).expect("it is in memory"))).collect()
}

fn plot([x_label, y_label]: [&str; 2], lines: Lines) -> Result<String, Box<dyn Error>> {
    const FONT: (&str, i32) = ("sans-serif", 16);
    let points = lines.values().flatten();
    let (right, top) = points.fold((2.0, 1e-9), |(x, y), point| (point.0.max(x), point.1.max(y)));
    let mut svg = String::new();
    {
        let area = SVGBackend::with_string(&mut svg, (720, 440)).into_drawing_area();
        area.fill(&WHITE)?;
        let mut builder = ChartBuilder::on(&area);
        builder.margin(16).x_label_area_size(44).y_label_area_size(60);
        // The top is left free for the legend.
        let mut chart = builder.build_cartesian_2d(0.0..right, 0.0..1.45 * top)?;
        let mut mesh = chart.configure_mesh();
        mesh.x_desc(x_label).y_desc(y_label).max_light_lines(0).label_style(FONT).draw()?;
        for ((name, points), colour) in lines.into_iter().zip(COLOURS.into_iter().cycle()) {
            let line = LineSeries::new(points, colour.filled().stroke_width(2)).point_size(2);
            let key = move |(x, y)| PathElement::new([(x, y), (x + 20, y)], colour.stroke_width(2));
            chart.draw_series(line)?.label(name).legend(key);
        }
        let mut legend = chart.configure_series_labels();
        legend.position(SeriesLabelPosition::UpperRight);
        legend.label_font(FONT).background_style(WHITE).draw()?;
        area.present()?;
    }
    Ok(svg)
}
