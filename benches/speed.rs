//! Benchmarks of the hot paths. `agt bench` compares whole processes.

use agt_conformance::{check::Check, protocol::Question, serve, workload::Workload};
use agt_derive::{Derived, Family, Table, plain};
use agt_harness::Dialect;
use agt_model::{Engine, Model, Semantics, written::Opponent};
use agt_spec::{Language::Sec, Lattice, Result, limits::FUEL};
use agt_verify::{Property, Verify};
use criterion::{Criterion, Throughput};
use serde_json::json;
use std::{hint::black_box, sync::Arc};

fn programs(criterion: &mut Criterion) -> Result<()> {
    let Workload { setting, cases } = Workload::programs(1000)?;
    let terms: Vec<_> = cases
        .iter()
        .filter_map(|case| {
            if let Question::Program(term) = &case.question {
                Some(term)
            } else {
                None
            }
        })
        .collect();
    let texts: Vec<String> = terms
        .iter()
        .map(|term| setting.lattice.show(*term))
        .collect();
    let requests = texts
        .iter()
        .map(|text| format!("{}\n", json!({"id": 0, "op": "run", "args": [text]})));
    let requests: String = std::iter::once(format!("{}\n", setting.start()))
        .chain(requests)
        .collect();
    let model = Model::new(
        &setting.lattice,
        &Semantics::INTERVAL,
        &Engine::Derived(Sec.rules()),
    )?;
    let handle = model.open();

    let mut group = criterion.benchmark_group("programs");
    group.throughput(Throughput::Elements(terms.len() as u64));
    group.bench_function("parse", |b| {
        b.iter(|| {
            texts
                .iter()
                .filter(|text| {
                    Sec.rules()
                        .notation(&setting.lattice)
                        .parse_term(text)
                        .is_ok()
                })
                .count()
        })
    });
    let opponent =
        Opponent::new(&Sec, &setting.lattice, &Semantics::INTERVAL)?.expect("sec has one");
    group.bench_function("type and run, hand-written", |b| {
        b.iter(|| {
            terms
                .iter()
                .filter(|term| opponent.interpreter().run(term, FUEL).is_ok())
                .count()
        })
    });
    group.bench_function("type and run, derived", |b| {
        b.iter(|| {
            terms
                .iter()
                .filter_map(|term| handle.interpreter().run(term, FUEL).outcome())
                .count()
        })
    });
    group.bench_function("serve", |b| {
        b.iter(|| serve(requests.as_bytes(), std::io::sink(), None, false))
    });
    Ok(())
}

/// The plain and the fast derivation of one table, side by side.
fn derivation(criterion: &mut Criterion) -> Result<()> {
    let derived = Derived::new(
        Sec.rules(),
        Arc::new(Lattice::parse("n5")?),
        &Family::Interval,
    )?;
    let op = derived.rules().named("compose.flows")?[0];
    let table = Table::new(&derived, op, 0, u64::MAX)
        .map_err(|size| size.refuse(&derived, op, u64::MAX))?;
    let rows = || (0..table.rows()).map(|row| table.args(row));

    let mut group = criterion.benchmark_group("interval compositions on n5");
    group.throughput(Throughput::Elements(table.rows()));
    group.bench_function("plain", |b| {
        b.iter(|| {
            rows()
                .filter_map(|args| plain::apply(&derived, op, &args))
                .count()
        })
    });
    group.bench_function("bit sets", |b| {
        b.iter(|| table.results(&derived, op, 0..table.rows()))
    });
    Ok(())
}

fn searches(criterion: &mut Criterion) -> Result<()> {
    let (powerset, three) = (
        [Arc::new(Lattice::parse("powerset:a,b,c,d")?)],
        [Arc::new(Lattice::parse("three")?)],
    );
    let check = Check {
        operators: vec!["compose.flows".into()],
        ..Check::new(Sec.rules(), vec![Family::Interval])
    };
    let verify = Verify {
        size: Some(5),
        samples: 0,
        ..Verify::default()
    };

    let mut group = criterion.benchmark_group("searches");
    group.sample_size(10);
    group.bench_function("check compose.flows on 16 labels", |b| {
        b.iter(|| check.run(&powerset, &()))
    });
    group.bench_function("noninterference to 5 nodes", |b| {
        b.iter(|| {
            verify.run(
                &[Property::Noninterference],
                &[Semantics::INTERVAL],
                &three,
                &(),
            )
        })
    });
    group.bench_function("load 4,096 labels", |b| {
        b.iter(|| Lattice::parse(black_box("powerset:a,b,c,d,e,f,g,h,i,j,k,l")))
    });
    Ok(())
}

fn main() -> Result<()> {
    let mut criterion = Criterion::default().configure_from_args();
    [programs, derivation, searches]
        .iter()
        .try_for_each(|group| group(&mut criterion))?;
    criterion.final_summary();
    Ok(())
}
