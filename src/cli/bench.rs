use std::time::Instant;

use serde::Serialize;

use super::failure::{Failure, Outcome};
use super::report;
use crate::games::sol::benchmark::{Clock, TimedRun, Timing, Workload};
use crate::games::sol::lanes::Width;
use crate::games::sol::measure::Engine;

/// Measure how fast this machine simulates, against plain scalar code
#[derive(clap::Args)]
pub struct Args {
    /// Take the best of this many timings of each figure
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = clap::value_parser!(u8).range(1..=100))]
    rounds: u8,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

/// Figures are nanoseconds a tick.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Report {
    widths: Vec<String>,
    workloads: Vec<Row>,
    /// The kernel alone, on one thread, on all the characters of a default run.
    run_kernel: f64,
    run_on_one_thread: f64,
    run_on_two_threads: f64,
    run_ticks: u64,
}

#[derive(Serialize)]
struct Row {
    name: &'static str,
    plain: f64,
    /// One for each width.
    lanes: Vec<f64>,
}

pub fn run(args: &Args) -> Outcome {
    let start = Instant::now();
    let clock = || start.elapsed().as_secs_f64();
    let mut best = measure(&clock)?;
    // Whole rounds alternate the timings, so that a busy spell cannot favour one side of a ratio.
    for _ in 1..args.rounds {
        let mut next = measure(&clock)?;
        best.figures().zip(next.figures()).for_each(|(best, next)| *best = best.min(*next));
    }
    if args.json { report::json(&best) } else { print(&best) }
}

fn measure(clock: &(dyn Fn() -> f64 + Sync)) -> Outcome<Report> {
    let default_run = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
        let pool = pool.map_err(|error| Failure::system("starting threads", error))?;
        Ok(pool.install(|| TimedRun::default_run(Engine::fastest(), clock)))
    };
    let (on_one, on_two) = (default_run(1)?, default_run(2)?);
    let one_core = Engine { width: Width::widest(), threads: 1 };
    Ok(Report {
        widths: Width::available().iter().map(|w| format!("{} x{}", w.name, w.lanes())).collect(),
        run_kernel: on_one.measured.time_lanes(one_core, clock).nanoseconds_per_tick(),
        run_on_one_thread: on_one.timing.nanoseconds_per_tick(),
        run_on_two_threads: on_two.timing.nanoseconds_per_tick(),
        run_ticks: on_one.timing.ticks,
        workloads: on_one.workloads().iter().map(|workload| row(workload, clock)).collect(),
    })
}

fn row(workload: &Workload, clock: Clock) -> Row {
    let time = |width| workload.time_lanes(Engine { width, threads: 1 }, clock);
    let lanes: Vec<Timing> = Width::available().into_iter().map(time).collect();
    Row {
        name: workload.name,
        plain: workload.time_plain(clock).nanoseconds_per_tick(),
        lanes: lanes.iter().map(Timing::nanoseconds_per_tick).collect(),
    }
}

impl Report {
    fn figures(&mut self) -> impl Iterator<Item = &mut f64> {
        let rows =
            self.workloads.iter_mut().flat_map(|row| row.lanes.iter_mut().chain([&mut row.plain]));
        rows.chain([
            &mut self.run_kernel,
            &mut self.run_on_one_thread,
            &mut self.run_on_two_threads,
        ])
    }
}

fn print(report: &Report) -> Outcome {
    let widths = report.widths.iter().map(String::as_str);
    let header: Vec<&str> = ["ns a tick, one core", "plain"].into_iter().chain(widths).collect();
    let rows = report.workloads.iter().map(|Row { name, plain, lanes }| {
        let lanes = lanes.iter().map(|ns| format!("{ns:.1} ({:.1}x)", plain / ns));
        [format!("{name} characters"), format!("{plain:.1}")].into_iter().chain(lanes).collect()
    });
    report::table(&header, rows)?;
    let Report { run_kernel, run_on_one_thread: one, run_on_two_threads: two, .. } = report;
    let seconds = |ns: &f64| ns * report.run_ticks as f64 / 1e9;
    report::line(format_args!(
        "\nA default run takes {:.2} s on one thread ({:.2} of the kernel's speed) and {:.2} s on two ({:.2}x).",
        seconds(one),
        run_kernel / one,
        seconds(two),
        one / two,
    ))
}
