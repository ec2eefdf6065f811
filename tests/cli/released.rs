//! What was written against a release, or stored with one, keeps working.

use crate::Folder;
use agt_harness::Dialect;
use agt_spec::Language::{self, Gtlc, Ref, Sec};
use std::{collections::BTreeMap, fs};

const RELEASED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released");

/// The digest of a result, as `tests/released/README.md` defines it.
fn digest(result: &str) -> String {
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    let hash = result.bytes().fold(0x811c_9dc5, step);
    format!("{:04x}", (hash >> 16) ^ (hash & 0xffff))
}

/// The digest of each case's result in a standard suite, by its id.
fn standard_answers(language: &Language) -> BTreeMap<String, String> {
    let mut answers = BTreeMap::new();
    for file in agt_conformance::suite::standard(language).unwrap().files {
        for case in &file.cases {
            let result = file.setting.result(&case.expected).to_string();
            answers.insert(case.id.clone(), digest(&result));
        }
    }
    answers
}

/// `conformance/tests/suites.rs` holds the machine and the stepper to the standard suites.
#[test]
fn every_released_case_is_in_the_standard_suite_with_its_answer() {
    let sec = [
        ("ids.txt", 13_112),
        ("60fb23a/ids.txt", 4882),
        ("f61f860/ids.txt", 760),
    ];
    let references = [
        ("60fb23a/ids-ref.txt", 12_589),
        ("f61f860/ids-ref.txt", 1870),
    ];
    let gtlc = [("f61f860/ids-gtlc.txt", 4368)];
    for (language, files) in [(Sec, &sec[..]), (Ref, &references), (Gtlc, &gtlc)] {
        let today = standard_answers(&language);
        for &(file, count) in files {
            let [ids, answers] = [file, &file.replace("ids", "answers")]
                .map(|name| fs::read_to_string(format!("{RELEASED}/{name}")).unwrap());
            let mut released = 0;
            for (ids, answers) in ids.lines().zip(answers.lines()) {
                let (op, hashes) = ids.split_once(' ').unwrap();
                for (hash, answer) in hashes.split(' ').zip(answers.split(' ')) {
                    let id = format!("{op}-{hash}");
                    assert_eq!(today.get(&id).map(String::as_str), Some(answer), "{id}");
                    released += 1;
                }
            }
            assert_eq!(released, count);
        }
    }
}

#[test]
fn released_language_files_and_their_suites_open_whole() {
    let folder = Folder::with_files_of("tests/released/f61f860/examples/languages");
    for name in [
        "data",
        "declassify",
        "lists",
        "options",
        "privileges",
        "thunks",
        "unknowns",
    ] {
        folder.exits(0, &format!("language {name}.agt"));
    }
    let text = fs::read_to_string(format!("{RELEASED}/f61f860/language-file.yaml")).unwrap();
    folder.write("cases.yaml", &text);
    for adapter in ["serve", "serve --plain"] {
        let report = folder.json(0, &format!("test --suite cases.yaml -- AGT {adapter}"));
        assert_eq!(report["passed"], text.matches("\n- id: ").count());
    }
}

#[test]
fn released_cases_with_references_and_declared_types_open_whole() {
    let (folder, path) = (Folder::new(), |name: &str| {
        format!("{RELEASED}/60fb23a/{name}")
    });
    folder.write(
        "types.agt",
        fs::read(path("examples/rules/data-types.agt")).unwrap(),
    );
    folder.write(
        "rules.agt",
        fs::read(path("examples/rules/data-types-rules.agt")).unwrap(),
    );
    let files = fs::read_dir(path("suite"))
        .unwrap()
        .map(|file| file.unwrap().path());
    for file in files.chain([path("declared-types.yaml").into()]) {
        let text = fs::read_to_string(file).unwrap();
        folder.write("cases.yaml", &text);
        let adapter = if text.contains("\ntypes:") {
            "--spec types.agt"
        } else {
            "--derived"
        };
        let report = folder.json(
            0,
            &format!("test --suite cases.yaml -- AGT serve {adapter}"),
        );
        assert_eq!(report["passed"], text.matches("\n- id: ").count());
    }
    folder.exits(
        0,
        "check -l two --spec types.agt --rules rules.agt --budget 2000 --samples 200",
    );
}

#[test]
fn the_latest_released_programs_have_the_outcomes_that_they_state() {
    let mut runs = 0;
    for file in fs::read_dir(format!("{RELEASED}/60fb23a/examples/programs")).unwrap() {
        let (folder, text) = (
            Folder::new(),
            fs::read_to_string(file.unwrap().path()).unwrap(),
        );
        folder.write(
            "lattices/clinic.yaml",
            fs::read(format!("{RELEASED}/examples/lattices/clinic.yaml")).unwrap(),
        );
        folder.write("programs/p.gsec", &text);
        let comments = text
            .lines()
            .filter_map(|line| line.strip_prefix("# ")?.split_once(": "));
        for (all, expected) in comments.skip_while(|(key, _)| *key != "lattice").skip(1) {
            for semantics in all.split(' ') {
                assert_eq!(
                    folder
                        .run(&format!("run programs/p.gsec -s {semantics}"))
                        .out
                        .trim(),
                    expected
                );
                runs += 1;
            }
        }
    }
    assert!(runs >= 6);
}

#[test]
fn a_released_suite_and_list_of_known_failures_open_whole() {
    let folder = Folder::new();
    let suite = shlex::try_quote(&format!("{RELEASED}/suite"))
        .unwrap()
        .into_owned();
    let texts = fs::read_dir(format!("{RELEASED}/suite"))
        .unwrap()
        .map(|file| fs::read_to_string(file.unwrap().path()));
    let cases: usize = texts
        .map(|text| text.unwrap().matches("\n- id: ").count())
        .sum();
    assert_eq!(
        folder.json(0, &format!("test --suite {suite} -- AGT serve"))["passed"],
        cases
    );
    folder.write(
        "known",
        "# Known failures\nflows-6dbba46d5a09  # flows(L, L)\n",
    );
    let report = folder.json(1, "test --op flows --known-failures known -- AGT serve");
    assert_eq!(report["known_but_passing"][0], "flows-6dbba46d5a09");
}

#[test]
fn released_programs_have_the_outcomes_that_they_state() {
    let mut runs = 0;
    for file in fs::read_dir(format!("{RELEASED}/examples/programs")).unwrap() {
        let path = file.unwrap().path();
        let text = fs::read_to_string(&path).unwrap();
        let comments = text
            .lines()
            .filter_map(|line| line.strip_prefix("# ")?.split_once(": "));
        let mut stated = comments.skip_while(|(key, _)| *key != "lattice");
        let lattice = stated.next().unwrap().1;
        for (all, expected) in stated {
            for semantics in all.split(' ') {
                let mut command = std::process::Command::new(crate::AGT);
                command
                    .current_dir(RELEASED)
                    .args(["run", "-l", lattice, "-s", semantics])
                    .arg(&path);
                assert_eq!(
                    String::from_utf8_lossy(&command.output().unwrap().stdout).trim(),
                    expected
                );
                runs += 1;
            }
        }
    }
    assert!(runs >= 12);
}

#[test]
fn released_rule_files_keep_their_meaning() {
    let folder = Folder::new();
    for name in ["join-flows", "lower-bounds"] {
        folder.write(
            name,
            fs::read(format!("{RELEASED}/examples/rules/{name}.agt")).unwrap(),
        );
    }
    let line = "derive interior.join_flows M ? ? -l three --spec join-flows -a lower-bounds";
    assert_eq!(folder.json(0, line)["rows"][0]["result"], "<M,?,{M,H}>");
}

mod library {
    include!("../released/in_process.rs.txt");

    #[test]
    fn the_released_example_compiles_and_succeeds() {
        assert!(main().is_ok());
    }
}
