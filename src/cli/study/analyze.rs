//! `solarium study analyze`, which prints the statistics of a rankings file.

use std::path::PathBuf;

use crate::cli::error::CliResult;
use crate::cli::input::load_file;
use crate::cli::report;
use crate::reading::excerpt;
use crate::study::stats::{Analysis, GroupComparison, Interval, Standing, analyse};
use crate::study::{MAX_CSV_BYTES, Rankings};

/// Work out scores, strengths and tests from a file of pairs and rankings
#[derive(clap::Args)]
#[command(
    after_help = "Rank 1 is the best, and tied items share a rank. A pair is a ranking of two."
)]
pub struct Args {
    /// A row for each item in each ranking: participant, task, item, rank, and optionally group and position
    #[arg(value_name = "FILE.csv")]
    file: PathBuf,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> CliResult {
    let analysis = analyse(&load_file(&args.file, MAX_CSV_BYTES, Rankings::from_csv)?);
    if args.json { report::json(&analysis) } else { print(analysis) }
}

fn print(mut analysis: Analysis) -> CliResult {
    let Analysis { participants, rankings, items, groups, contests, position, notes, .. } =
        &mut analysis;
    report::outln!("Participants: {participants}. Pairs and rankings: {rankings}.\n")?;
    items.sort_by(|a, b| a.component.cmp(&b.component).then(b.strength.total_cmp(&a.strength)));
    let row = |standing: &Standing| {
        vec![
            excerpt(&standing.item),
            standing.group.as_deref().map(excerpt).unwrap_or_default(),
            standing.component.to_string(),
            format!("{} of {}", standing.score, standing.out_of),
            format!("{:+.2}", standing.strength),
            span(standing.interval),
        ]
    };
    let header = ["item", "group", "set", "score", "strength", "95% interval"];
    report::table(&header, items.iter().map(row))?;
    let mut lines = vec![String::new()];
    lines.extend(groups.iter().map(|g| format!("{} scores {}.", excerpt(&g.group), g.score)));
    lines.extend(contests.iter().map(describe));
    lines.extend(position.iter().map(|effect| {
        let (value, span) = (effect.value, span(effect.interval));
        format!("Being played last instead of first adds {value:+.2} (95% interval: {span}).")
    }));
    lines.append(notes);
    report::line(lines.join("\n"))
}

fn span(interval: Option<Interval>) -> String {
    interval.map_or("none".to_owned(), |Interval { low, high }| format!("{low:+.2} to {high:+.2}"))
}

fn describe(comparison: &GroupComparison) -> String {
    let GroupComparison { groups, wins: [won, lost], ties, .. } = comparison;
    let [first, second] = groups.each_ref().map(|group| excerpt(group));
    let p = |p: f64| if p < 0.001 { format!("{p:.3e}") } else { format!("{p:.3}") };
    let published = comparison.binomial_p.map(p).map_or(String::new(), |value| {
        format!("\n  Exact binomial, taking choices as independent: p = {value}, one-sided; double it unless you predicted the winner.")
    });
    let (total, permutation_p) = (won + lost, p(comparison.permutation_p));
    format!(
        "{first} came ahead of {second} in {won} of {total} meetings, with {ties} ties besides.\n  \
         Permutation test within participants, two-sided: p = {permutation_p}.{published}"
    )
}
