//! `agt test`.

use crate::{
    inputs::{Calculus, Lattices, Portion, read, refuse_overwriting, semantics},
    output::{Bar, Output, Report, Status, warn, warn_if_idle},
    views::results::{Counts, Results, Summary, Tested, question},
};
use agt_conformance::{
    diagnose::{Diagnosis, diagnose},
    fuzz::Fuzz,
    protocol::{PROGRAM_OPS, Question, Setting},
    suite::{Case, CaseFile},
};
use agt_derive::Family;
use agt_harness::{
    files::{self, write_file},
    runner::{self, Adapter, Filter, Grade, known},
    suite,
};
use agt_model::Semantics;
use agt_spec::{Error, Language, Result, nearest};
use itertools::{Itertools, iproduct};
use std::{
    collections::{BTreeMap, BTreeSet},
    ffi::OsString,
    path::{Path, PathBuf},
    time::Duration,
};

/// The lattices that are fuzzed unless others are given.
const FUZZED: [&str; 4] = ["two", "three", "n5", "m3"];
/// Failing programs of a suite that are shrunk.
const SHRUNK: usize = 3;

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    Junit,
}

#[derive(clap::Args)]
pub struct Args {
    /// A suite's folder, or one case file [default: the standard suite]
    #[arg(long, value_name = "DIR")]
    suite: Option<PathBuf>,
    #[command(flatten)]
    calculus: Calculus,
    /// Run only this operation; may be repeated
    #[arg(long, value_delimiter = ',')]
    op: Vec<String>,
    /// Run only cases with this tag; may be repeated
    #[arg(long, value_delimiter = ',')]
    tag: Vec<String>,
    /// Run only the case with this id; may be repeated
    #[arg(long, value_delimiter = ',')]
    id: Vec<String>,
    #[command(flatten)]
    portion: Portion,
    /// Stop at the first failure
    #[arg(long)]
    fail_fast: bool,
    /// How long to wait for one reply. A fresh process gets three times as long for `start`
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    timeout: Duration,
    /// Ids that are expected to fail. One that passes, or names no case, fails the run
    #[arg(long, value_name = "FILE")]
    known_failures: Option<PathBuf>,
    /// Write the ids that fail, for --known-failures
    #[arg(long, value_name = "FILE", conflicts_with = "fail_fast")]
    write_known_failures: Option<PathBuf>,
    /// Write a JUnit report
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write every line that is sent and received
    #[arg(long, value_name = "FILE")]
    transcript: Option<PathBuf>,
    /// Send this many fresh programs instead of a suite, and shrink the disagreements. Three in ten
    /// come from the language's templates, if it has any, with random labels
    #[arg(long, value_name = "N", conflicts_with_all = ["suite", "op", "tag", "id", "known_failures", "write_known_failures"])]
    fuzz: Option<u32>,
    /// Their semantics; may be repeated [default: interval]
    #[arg(long, short, value_name = "S", requires = "fuzz")]
    semantics: Vec<String>,
    #[command(flatten)]
    lattices: Lattices,
    /// Save what reproduces the first failure, for --suite: a case file, or a folder if it takes several settings
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    /// How to print the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// The adapter and its arguments
    #[arg(last = true, required = true)]
    command: Vec<OsString>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text
        .parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration
        .filter(|duration| !duration.is_zero())
        .ok_or("expected a positive number of seconds")
}

/// Warns of operations that only the adapter knows, and of a suite's that look misspelt and so are skipped.
fn warn_of_operations<'l>(
    adapter: &Adapter,
    languages: impl IntoIterator<Item = &'l Language>,
    of_the_suite: Vec<String>,
) {
    adapter.unechoed.iter().for_each(warn);
    let mut all = Language::BUILT_IN.to_vec();
    all.extend(languages.into_iter().cloned());
    let languages = all.iter().dedup();
    let built_in = languages
        .flat_map(|language| language.statics().operators())
        .map(|op| op.name.clone())
        .chain(PROGRAM_OPS.map(String::from))
        .collect_vec();
    for op in of_the_suite
        .iter()
        .filter(|op| !built_in.contains(op) && !adapter.has_listed(op))
    {
        let advice = nearest(op, &built_in)
            .map_or(String::new(), |near| format!("; did you mean `{near}`?"));
        warn(format_args!(
            "`{op}` is skipped: it is not built in, and the adapter does not list it{advice}"
        ));
    }
    adapter
        .unknown_operations(&[built_in, of_the_suite].concat())
        .into_iter()
        .for_each(warn);
}

/// Lists the cases that failed. One that was not run stays as it was in `known`, or in the file.
fn write_known_failures(
    path: &Path,
    files: &[CaseFile],
    tested: &[Tested],
    mut known: BTreeSet<String>,
) -> Result<()> {
    if path.is_file() {
        known.extend(known::read(&read(path)?));
    }
    let (mut passed, mut failed) = (BTreeSet::new(), BTreeSet::new());
    for Tested { case, grade, .. } in tested {
        match grade {
            Grade::Passed => _ = passed.insert(&case.id),
            Grade::Failed(failure) if failure.kind != "not-run" => _ = failed.insert(&case.id),
            _ => {}
        }
    }
    if passed.is_empty() && failed.is_empty() {
        return Ok(());
    }
    let (mut entries, mut not_run) = (vec![], 0);
    for CaseFile { setting, cases, .. } in files {
        for case in cases {
            let was_run = passed.contains(&case.id) || failed.contains(&case.id);
            not_run += usize::from(!was_run && !case.is_long());
            if failed.contains(&case.id) || (!was_run && known.contains(&case.id)) {
                entries.push((
                    case.id.clone(),
                    question(&Tested {
                        setting,
                        case,
                        grade: Grade::Skipped,
                    }),
                ));
            }
        }
    }
    if not_run > 0 {
        let cases = agt_spec::limits::counted(not_run, "case");
        warn(format_args!(
            "{} says of {cases} that did not run only what was known before",
            path.display()
        ));
    }
    write_file(path, &known::write(entries.into_iter()))
}

/// Looks into the first failure, and into the first few programs that fail.
fn diagnoses(adapter: &mut Adapter, results: &Results) -> BTreeMap<usize, Diagnosis> {
    let asked = results
        .tested
        .iter()
        .map(|own| (own.setting, own.case))
        .collect_vec();
    let failures = results.failures();
    let programs = failures
        .iter()
        .filter(|(_, tested, _)| matches!(tested.case.question, Question::Program(_)));
    let chosen = failures.first().into_iter().chain(programs.take(SHRUNK));
    let mut found = BTreeMap::new();
    for &(position, _, failure) in chosen.unique_by(|(position, ..)| position) {
        if let Some(diagnosis) = diagnose(adapter, &asked[..=position], failure) {
            found.insert(position, diagnosis);
        }
    }
    found
}

fn warn_of_skipped(tested: &[Tested], known: &BTreeSet<String>) {
    let mut skipped = tested
        .iter()
        .filter(|own| matches!(own.grade, Grade::Skipped));
    if let Some(Tested { case, .. }) = skipped.find(|own| known.contains(&own.case.id)) {
        warn(format_args!(
            "{} is a known failure, but the adapter skipped it",
            case.id
        ));
    }
}

impl Args {
    fn adapter(&self) -> Result<Adapter> {
        let outputs = [&self.junit, &self.transcript, &self.save]
            .into_iter()
            .flatten();
        for out in outputs {
            refuse_overwriting(out, self.suite.iter().chain(&self.known_failures))?;
        }
        Adapter::new(
            &self.command,
            self.timeout,
            self.transcript.as_deref().map(files::create).transpose()?,
        )
    }

    /// Warns of each `--op`, `--tag` and `--id` that no case has.
    fn warn_of_idle_filters(&self, files: &[CaseFile]) {
        let cases = || files.iter().flat_map(|file| &file.cases);
        let ops: BTreeSet<&String> = cases().map(|case| &case.op).collect();
        let tags = cases().flat_map(|case| &case.tags).collect();
        let ids = cases().map(|case| &case.id).collect();
        for (flag, wanted, found) in [
            ("--op", &self.op, ops),
            ("--tag", &self.tag, tags),
            ("--id", &self.id, ids),
        ] {
            for name in wanted.iter().filter(|name| !found.contains(name)) {
                let advice = nearest(name, &found)
                    .map_or(String::new(), |near| format!("; did you mean `{near}`?"));
                warn(format_args!("{flag} {name} chooses no case{advice}"));
            }
        }
    }

    pub fn run(self, out: &mut Output) -> Result<Status> {
        match self.fuzz {
            Some(programs) => self.fuzz(programs.into(), out),
            None if self.lattices.lattice.is_empty() => self.suite(out),
            None => Err(Error::new("--lattice is for --fuzz")
                .note("`agt export --lattice L --out DIR` writes a suite for a lattice")),
        }
    }

    fn suite(&self, out: &mut Output) -> Result<Status> {
        warn_if_idle(self.portion.seed.is_some(), "--seed", "without --fuzz");
        self.lattices.selection(&[])?;
        let all = crate::inputs::suite(self.suite.as_deref(), &self.calculus)?;
        let everything = self.write_known_failures.is_some().then(|| all.clone());
        let ids: BTreeSet<String> = all
            .iter()
            .flat_map(|file| &file.cases)
            .map(|case| case.id.clone())
            .collect();
        let files = all
            .into_iter()
            .filter(|file| self.lattices.admits(&file.setting.lattice))
            .collect_vec();
        self.warn_of_idle_filters(&files);
        let known: BTreeSet<String> = self
            .known_failures
            .as_deref()
            .map(read)
            .transpose()?
            .iter()
            .flat_map(known::read)
            .collect();
        let filter = Filter {
            ops: self.op.clone(),
            tags: self.tag.clone(),
            ids: self.id.clone(),
            shard: self.portion.shard,
        };
        let chosen = filter.select(&files);
        if chosen.is_empty() {
            return Err(Error::new(if ids.is_empty() {
                "the suite has no cases"
            } else {
                "no case passes the filters"
            }));
        }
        let mut adapter = self.adapter()?;
        let stops = |case: &Case, grade: &Grade| {
            self.fail_fast && matches!(grade, Grade::Failed(_)) && !known.contains(&case.id)
        };
        let tested = runner::run(&mut adapter, &files, &chosen, &Bar::new("testing"), &stops);
        let ops = files
            .iter()
            .flat_map(|file| &file.cases)
            .map(|case| case.op.clone());
        warn_of_operations(
            &adapter,
            files.iter().map(|file| &file.setting.language),
            ops.unique().collect(),
        );
        warn_of_skipped(&tested, &known);
        let unmatched = known.difference(&ids).cloned().collect();
        let mut results = Results::new(&tested, &known, unmatched, &adapter);
        results.withheld = files
            .iter()
            .flat_map(|file| &file.cases)
            .filter(|case| filter.withholds(case))
            .count();
        results.diagnoses = diagnoses(&mut adapter, &results);
        let status = self.report(&results, &adapter, out);
        if let Some((path, files)) = self.write_known_failures.as_ref().zip(everything) {
            write_known_failures(path, &files, &tested, known)?;
        }
        status
    }

    fn fuzz(&self, programs: u64, out: &mut Output) -> Result<Status> {
        let rules = self.calculus.language()?.rules();
        self.semantics
            .iter()
            .filter(|name| *name != "all")
            .try_for_each(|name| Semantics::named(rules.language(), name).map(drop))?;
        let semantics = Some(semantics(&self.semantics, &[], &rules, &[])?)
            .filter(|given| !given.is_empty())
            .unwrap_or(vec![Semantics::INTERVAL]);
        let settings = iproduct!(self.lattices.many(&FUZZED)?, semantics)
            .map(|(lattice, semantics)| Setting::new(&lattice, &rules, Family::Flat, semantics))
            .collect();
        let mut adapter = self.adapter()?;
        let fuzzed = Fuzz {
            settings,
            programs,
            seed: self.portion.seed(),
            shard: self.portion.shard,
            fail_fast: self.fail_fast,
        }
        .run(&mut adapter, &Bar::new("fuzzing"))?;
        warn_of_operations(&adapter, [rules.language()], vec![]);
        if fuzzed.only_typed && fuzzed.passed + fuzzed.failed > 0 {
            warn("the adapter does not list `run`, so the programs were only typed");
        }
        let shrunk = fuzzed
            .shrunk
            .iter()
            .map(|found| Tested {
                setting: &found.setting,
                case: &found.case,
                grade: Grade::Failed(found.failure.clone().into()),
            })
            .collect_vec();
        let diagnoses = fuzzed
            .shrunk
            .iter()
            .enumerate()
            .filter_map(|(position, found)| Some((position, found.diagnosis.clone()?)));
        let known = BTreeSet::new();
        let results = Results {
            counts: Counts {
                passed: fuzzed.passed,
                failed: fuzzed.failed,
                skipped: fuzzed.skipped,
                known: 0,
            },
            shrunk: true,
            diagnoses: diagnoses.collect(),
            ..Results::new(&shrunk, &known, vec![], &adapter)
        };
        self.report(&results, &adapter, out)
    }

    fn save(path: &Path, results: &Results) -> Result<()> {
        let Some(&(position, Tested { setting, case, .. }, _)) = results.failures().first() else {
            return Ok(());
        };
        let files = match results.diagnoses.get(&position) {
            Some(diagnosis) => diagnosis.reproduction((setting, case)),
            None => vec![CaseFile {
                name: "failure".into(),
                setting: (*setting).clone(),
                cases: vec![(*case).clone()],
            }],
        };
        let is_json = path
            .extension()
            .is_some_and(|extension| extension == "json");
        let format = if is_json {
            suite::Format::Json
        } else {
            suite::Format::Yaml
        };
        if let ([file], false) = (&files[..], path.is_dir()) {
            return write_file(path, &format.file(file));
        }
        // A case file has one setting, so several take a folder. It stands in place of an earlier file.
        if path.is_file() {
            std::fs::remove_file(path).map_err(|error| files::cannot_write(path, &error))?;
        }
        suite::store(path, &suite::render(&files, format))
    }

    fn report(&self, results: &Results, adapter: &Adapter, out: &mut Output) -> Result<Status> {
        match self.format {
            Format::Text => out.text(Summary::new(results).text()),
            Format::Json => out.json(&Summary::new(results)),
            Format::Junit => out.text(results.junit()?),
        }
        // The results come first, so that a file which cannot be written does not lose them.
        out.flush();
        self.junit
            .iter()
            .try_for_each(|path| write_file(path, &results.junit()?))?;
        self.save
            .iter()
            .try_for_each(|path| Args::save(path, results))?;
        if let Some((path, error)) = self
            .transcript
            .as_ref()
            .zip(adapter.transcript_error.as_ref())
        {
            return Err(files::cannot_write(path, error));
        }
        if results.counts.passed + results.counts.failed + results.counts.known == 0 {
            return Err(Error::new("no case was run").note(
                "the adapter's reply to `start` lists none of the operations that were asked for",
            ));
        }
        Ok(Status::fine_if(results.is_fine()))
    }
}
