//! The ratios of `docs/measurements.md` that need no other implementation, all in one run.

use std::{
    hint::black_box,
    process::{Command, Stdio},
    time::Instant,
};

/// Runs of each piece of work, of which the median counts.
const RUNS: usize = 3;

/// Rows in the interval table of `compose.flows` on 27 labels.
const ROWS: u32 = 64_000_000;

const POLICY: &str = "chain:4*powerset:a,b,c,d,e,f";

fn seconds(mut work: impl FnMut()) -> f64 {
    let mut times = [(); RUNS].map(|()| {
        let clock = Instant::now();
        work();
        clock.elapsed().as_secs_f64()
    });
    times.sort_by(f64::total_cmp);
    times[RUNS / 2]
}

fn agt(line: &str) -> f64 {
    let folder = tempfile::tempdir().expect("a temporary folder");
    seconds(|| {
        let status = Command::new(env!("CARGO_BIN_EXE_agt"))
            .args(line.split(' '))
            .current_dir(&folder)
            .stdout(Stdio::null())
            .status();
        assert!(status.is_ok_and(|status| status.success()), "agt {line}");
    })
}

fn main() {
    let standard = agt("export --out suite");
    println!("{standard:7.3} s          agt export --out suite");
    for line in [
        &format!("export --out suite --lattice {POLICY}"),
        "export --out suite --abstraction interval --lattice chain:5*powerset:a,b,c,d,e,f,g",
        "check --lattice powerset:a,b,c,d,e,f",
        &format!("verify noninterference --lattice {POLICY}"),
    ] {
        let time = agt(line);
        println!("{time:7.3} s  {:5.2}x  agt {line}", time / standard);
    }

    for line in [
        "export --out suite --language gtlc --lattice two",
        "verify noninterference --lattice two",
    ] {
        let time = agt(line);
        println!("{time:7.3} s  {:5.2}x  agt {line}", time / standard);
    }

    // An entry is the positions of a result's two sides, in 16 bits each.
    let first: Vec<u32> = (0..ROWS).collect();
    let second = first.clone();
    let stored = seconds(|| {
        _ = black_box(
            black_box(&first)
                .iter()
                .zip(black_box(&second))
                .filter(|(a, b)| a != b)
                .count(),
        )
    });
    println!("{stored:7.3} s          comparing two stored tables of {ROWS} entries");
    let line = "check compose.flows --abstraction interval --lattice three*three*three --threads 1";
    let time = agt(line);
    println!("{time:7.3} s  {:5.2}x  agt {line}", time / stored);
}
