//! The ratios of `docs/measurements.md` on the derived language, each from one run.
//!
//! `AGT_60FB23A` and `AGT_F61F860` may name release binaries of those commits to compare with.

use serde_json::Value as Json;
use std::{process::Command, time::Instant};

const AGT: &str = env!("CARGO_BIN_EXE_agt");
const FUEL: &str = "--fuel=10000000000";

/// Runs of each piece of work, of which the fastest counts. Those of a ratio take turns.
const RUNS: usize = 3;

/// How long a command takes, and what it prints. It may report a violation, or run out of fuel.
fn timed(command: &[&str]) -> (f64, String) {
    let clock = Instant::now();
    let output = Command::new(command[0])
        .args(&command[1..])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()
        .unwrap_or_else(|error| panic!("{}: {error}", command[0]));
    let printed = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(
        output.status.code() < Some(2) || printed.contains("out of fuel"),
        "{command:?}: {printed}"
    );
    (clock.elapsed().as_secs_f64(), printed)
}

/// The least that each of two measures gives.
fn least(measures: [&dyn Fn() -> f64; 2]) -> [f64; 2] {
    let mut best = [f64::INFINITY; 2];
    for _ in 0..RUNS {
        for (best, measure) in best.iter_mut().zip(measures) {
            *best = best.min(measure());
        }
    }
    best
}

fn json(command: &[&str]) -> (f64, Json) {
    let (seconds, printed) = timed(command);
    let report = serde_json::Deserializer::from_str(&printed)
        .into_iter()
        .next();
    (seconds, report.and_then(Result::ok).expect("a report"))
}

fn programs() {
    let seconds = |flags: &[&str]| {
        let bench = [AGT, "bench", "--format=json", "--programs=20000", "--", AGT];
        let rate = json(&[&bench, flags].concat()).1[0]["adapter"].as_f64();
        1.0 / rate.expect("a rate")
    };
    let [derived, written] = least([&|| seconds(&["serve", "--derived"]), &|| {
        seconds(&["serve"])
    }]);
    let (ratio, rate) = (derived / written, 1.0 / derived);
    println!(
        "{ratio:6.2}x  programs from the language file ({rate:.0} a second), against hand-written"
    );
}

fn fibonacci() {
    // CPython times itself, so that its start does not count. That of `agt` does.
    let python = "import time
def f(n): return n if n < 2 else f(n - 1) + f(n - 2)
start = time.perf_counter(); f(27); print(time.perf_counter() - start)";
    for ty in ["Int", "?"] {
        let body = format!("fun (n : {ty}) => if n < 2 then n else f (n - 1) + f (n - 2)");
        let program = format!("(fix (fun (f : {ty} -> {ty}) => {body})) 27");
        let [own, peer] = least([
            &|| timed(&[AGT, "run", "--language=gtlc", FUEL, "-e", &program]).0,
            &|| json(&["python3", "-c", python]).1.as_f64().expect("a time"),
        ]);
        let ratio = own / peer;
        println!(
            "{ratio:6.2}x  Fibonacci of 27 with {ty} ({own:.3} s), against CPython ({peer:.3} s)"
        );
    }
}

/// The arguments of `agt run` for some turns of a loop. One of `while` costs 3 steps.
fn looping(form: &str, turns: u64) -> [String; 3] {
    let body = format!("if k < {turns} then f (k + 1) else k");
    let (language, fuel, program) = match form {
        "fix" => (
            "gtlc",
            FUEL.into(),
            format!("(fix (fun (f : ? -> ?) => fun (k : ?) => ({body}) :: Int)) 0"),
        ),
        "letrec" | "local" => (
            "tests/languages/letrec.agt",
            FUEL.into(),
            format!("{form} f (k : ?) : ? = {body} in f 0"),
        ),
        _ => (
            "tests/languages/while.agt",
            format!("--fuel={}", 3 * turns),
            "while true do unit".into(),
        ),
    };
    [
        format!("--language={language}"),
        fuel,
        format!("-e{program}"),
    ]
}

/// GNU `time` prints the peak memory on the last line.
fn loops() {
    for form in ["fix", "letrec", "local", "while"] {
        let run = |turns: u64| {
            let [language, fuel, program] = looping(form, turns);
            let (seconds, printed) =
                timed(&["time", "-f%M", AGT, "run", &language, &fuel, &program]);
            let memory = printed
                .lines()
                .last()
                .and_then(|line| line.parse::<f64>().ok());
            (seconds, memory.expect("the peak memory"))
        };
        let [long, short] = least([&|| run(4_000_000).0, &|| run(1_000_000).0]);
        let (time, memory) = (long / short, run(4_000_000).1 / run(1_000_000).1);
        println!(
            "{time:6.2}x  the time and {memory:.2}x the memory: 4,000,000 turns by {form}, against 1,000,000 ({short:.2} s)"
        );
    }
}

/// The seconds that `verify` takes for a million cases.
fn per_million_cases(agt: &str, args: &[&str]) -> f64 {
    let (seconds, report) =
        json(&[&[agt, "verify", "--format=json", "--lattice=two"], args].concat());
    let properties = report["properties"].as_array().expect("verdicts").iter();
    let cases: f64 = properties.filter_map(|own| own["checked"].as_f64()).sum();
    1e6 * seconds / cases
}

fn verify(earlier: &str) {
    let on_the_machine = [
        "conservative-extension",
        "static-guarantee",
        "dynamic-guarantee",
        "noninterference",
    ];
    for language in ["sec", "ref", "examples/languages/data.agt"] {
        for (name, properties) in [("all", &[][..]), ("those on the machine", &on_the_machine)] {
            let args = [&["--language", language], properties].concat();
            let [before, now] = least([&|| per_million_cases(earlier, &args), &|| {
                per_million_cases(AGT, &args)
            }]);
            println!(
                "{:6.2}x  the cases a second of f61f860: {language}, {name}",
                before / now
            );
        }
    }
}

fn many_labels(earlier: &str) {
    let seconds = |agt: &str| {
        timed(&[
            agt,
            "verify",
            "noninterference",
            "--lattice=chain:4*powerset:a,b,c,d,e,f",
        ])
        .0
    };
    let [now, before] = least([&|| seconds(AGT), &|| seconds(earlier)]);
    println!(
        "{:6.2}x  the time of 60fb23a: noninterference on 256 labels ({now:.2} s)",
        now / before
    );
}

fn main() {
    programs();
    fibonacci();
    loops();
    for (variable, compare) in [
        ("AGT_60FB23A", many_labels as fn(&str)),
        ("AGT_F61F860", verify),
    ] {
        match std::env::var(variable) {
            Ok(earlier) => compare(&earlier),
            Err(_) => println!("not compared: {variable} is not set"),
        }
    }
}
