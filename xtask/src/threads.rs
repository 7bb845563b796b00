//! Spreads independent work over the machine's cores.

use std::thread;

use anyhow::Result;

/// The results are in the order of the items, however many cores there are.
pub fn on_all_cores<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> Result<R> + Sync) -> Result<Vec<R>> {
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let share = |first: usize| items.iter().skip(first).step_by(cores).map(&work).collect::<Vec<_>>().into_iter();
    let mut shares: Vec<_> = thread::scope(|scope| {
        let threads: Vec<_> = (0..cores).map(|first| scope.spawn(move || share(first))).collect();
        threads.into_iter().map(|thread| thread.join().expect("a thread panicked")).collect()
    });
    (0..items.len()).filter_map(|index| shares[index % cores].next()).collect()
}
