//! Long work that is done in slices, so that its caller can show progress, pause it or save it.

/// A job's threads call this often, and the job returns soon after it says no. So the clock stays
/// with the caller.
pub type KeepGoing<'a> = &'a (dyn Fn() -> bool + Sync);

/// Gives the seconds since any fixed moment. The benchmarks take one.
pub type Clock<'a> = &'a dyn Fn() -> f64;

/// A search or a measurement. Its result must not depend on where it was paused.
pub trait Job {
    type Output;

    /// Works for a while, and returns the result if the job is then finished. Every call gets
    /// somewhere, even if `keep_going` always says no. A finished job must not be advanced again.
    fn advance(&mut self, keep_going: KeepGoing) -> Option<Self::Output>;

    /// The share of the work that is done, from 0 to 1.
    fn done(&self) -> f64;

    /// Works to the end without a pause.
    fn finish(&mut self) -> Self::Output {
        loop {
            if let Some(output) = self.advance(&|| true) {
                return output;
            }
        }
    }
}

/// Any job, with its result printed so that the conformance suite can compare it.
#[cfg(test)]
pub type BoxedJob = Box<dyn Job<Output = String>>;

#[cfg(test)]
pub fn boxed(job: impl Job<Output: std::fmt::Debug> + 'static) -> BoxedJob {
    struct Printed<J>(J);
    impl<J: Job<Output: std::fmt::Debug>> Job for Printed<J> {
        type Output = String;

        fn advance(&mut self, keep_going: KeepGoing) -> Option<String> {
            self.0.advance(keep_going).map(|output| format!("{output:?}"))
        }

        fn done(&self) -> f64 {
            self.0.done()
        }
    }
    Box::new(Printed(job))
}
