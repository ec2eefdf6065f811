//! What a signal must not cut short: files that are being written, and adapters that are running.

use std::sync::{
    Mutex, MutexGuard, OnceLock, PoisonError,
    atomic::{AtomicBool, Ordering},
};

/// What Ctrl-C sets instead of ending the process, once someone has asked for that.
static CANCELLED: OnceLock<AtomicBool> = OnceLock::new();

/// From now on Ctrl-C only sets this flag. Whoever acts on it clears it.
pub fn cancellation() -> &'static AtomicBool {
    CANCELLED.get_or_init(AtomicBool::default)
}

/// The process groups of the running adapters. Whoever writes files holds this lock too.
static GROUPS: Mutex<Vec<u32>> = Mutex::new(vec![]);

/// Holds off the signals that end the process, until it is dropped.
pub(crate) fn hold() -> MutexGuard<'static, Vec<u32>> {
    GROUPS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Makes a signal that ends the process wait until no file is half written, and take the adapters with it.
///
/// The process still dies of the signal, so that a shell ends its loop. One that is ignored stays ignored.
#[cfg(unix)]
pub fn watch_signals() -> std::io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    // Where the system does not say what is ignored, a hang-up is left alone, for the sake of `nohup`.
    let ignored = ignored_signals().unwrap_or(1 << (SIGHUP - 1));
    let watched = [SIGHUP, SIGINT, SIGQUIT, SIGTERM]
        .into_iter()
        .filter(|signal| ignored >> (signal - 1) & 1 == 0);
    let mut signals = signal_hook::iterator::Signals::new(watched)?;
    let watcher = std::thread::Builder::new().spawn(move || {
        for signal in signals.forever() {
            if let (SIGINT, Some(cancelled)) = (signal, CANCELLED.get()) {
                cancelled.store(true, Ordering::Relaxed);
                continue;
            }
            let groups = hold();
            groups.iter().for_each(|&group| kill_group(group));
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    });
    watcher.map(drop)
}

/// Here an adapter shares the console, and gets Ctrl-C itself.
#[cfg(not(unix))]
pub fn watch_signals() -> std::io::Result<()> {
    Ok(())
}

/// One bit for each ignored signal, from signal 1 up. Safe code can learn this only from Linux's `/proc`.
#[cfg(unix)]
fn ignored_signals() -> Option<u128> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    u128::from_str_radix(
        status
            .lines()
            .find_map(|line| line.strip_prefix("SigIgn:"))?
            .trim(),
        16,
    )
    .ok()
}

#[cfg(unix)]
pub(crate) fn kill_group(group: u32) {
    use rustix::process::{Pid, Signal, kill_process_group};
    // A group that has already ended needs nothing more.
    let _ = Pid::from_raw(group as i32).map(|group| kill_process_group(group, Signal::KILL));
}

#[cfg(not(unix))]
pub(crate) fn kill_group(_group: u32) {}
