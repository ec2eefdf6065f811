//! Keeps an export and any other use of one suite's folder apart. The lock leaves no file, and ends with its
//! process.

use agt_text::Result;
use std::path::Path;

/// What a lock is taken for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Access {
    Read,
    Write,
}

/// A lock on a folder, held until it is dropped.
pub(super) struct Lock {
    _held: Option<std::fs::File>,
}

impl Lock {
    /// Waits for the lock. A folder that is absent needs none, and some file systems have none to give.
    #[cfg(unix)]
    pub fn take(folder: &Path, access: Access) -> Result<Lock> {
        use rustix::{
            fs::{FlockOperation, flock},
            io::Errno,
        };
        use std::time::{Duration, Instant};
        const PATIENCE: Duration = Duration::from_secs(30);
        let operation = match access {
            Access::Read => FlockOperation::NonBlockingLockShared,
            Access::Write => FlockOperation::NonBlockingLockExclusive,
        };
        let start = Instant::now();
        while start.elapsed() < PATIENCE {
            let Some(Ok(file)) = folder.is_dir().then(|| std::fs::File::open(folder)) else {
                return Ok(Lock { _held: None });
            };
            // An export may have swapped the folder between opening and locking it.
            let is_current = || match (file.metadata(), folder.metadata()) {
                (Ok(locked), Ok(current)) => crate::files::is_same_file(&locked, &current),
                _ => false,
            };
            match flock(&file, operation) {
                Ok(()) if is_current() => return Ok(Lock { _held: Some(file) }),
                Ok(()) | Err(Errno::WOULDBLOCK | Errno::INTR) => {
                    std::thread::sleep(Duration::from_millis(10))
                }
                Err(_) => return Ok(Lock { _held: None }),
            }
        }
        Err(
            agt_text::Error::new(format!("{} is locked by another process", folder.display()))
                .note("try again when the other export has ended"),
        )
    }

    #[cfg(not(unix))]
    pub fn take(_folder: &Path, _access: Access) -> Result<Lock> {
        Ok(Lock { _held: None })
    }
}
