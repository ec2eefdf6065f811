//! Exporting suites, and the strength of the standard one.

use crate::{Folder, assert_has};
use std::{collections::BTreeMap, fs};

const EXPORT: &str = "export --out s --semantics static --lattice";

fn snapshot(folder: &Folder) -> BTreeMap<String, Vec<u8>> {
    let entries = fs::read_dir(folder.path("s"))
        .unwrap()
        .map(|entry| entry.unwrap());
    entries
        .map(|entry| {
            (
                entry.file_name().into_string().unwrap(),
                fs::read(entry.path()).unwrap_or_default(),
            )
        })
        .collect()
}

#[test]
fn the_committed_suites_are_current_small_and_kill_every_mutant() {
    let folder = Folder::new();
    for (language, name, kibibytes) in [
        ("sec", "suites/sec", 4608),
        ("ref", "suites/ref", 4608),
        ("gtlc", "suites/gtlc", 1024),
    ] {
        let path = format!("{}/conformance/{name}", env!("CARGO_MANIFEST_DIR"));
        let check = format!(
            "export --language {language} --check --out {}",
            shlex::try_quote(&path).unwrap()
        );
        assert_has(&folder.exits(0, &check).out, "current");
        let sizes = fs::read_dir(path)
            .unwrap()
            .map(|entry| entry.unwrap().metadata().unwrap().len());
        assert!(sizes.sum::<u64>() <= kibibytes << 10);
        let report = folder.json(0, &format!("mutants --language {language}"));
        assert!(
            report["killed"].as_u64() >= Some(if language == "gtlc" { 70 } else { 200 })
                && report["survived"] == 0
        );
        assert_eq!(report["uncovered"], serde_json::json!([]));
        let untold = report["undistinguished"].as_array().unwrap().iter();
        let untold: Vec<&str> = untold.map(|name| name.as_str().unwrap()).collect();
        crate::equivalents::assert_are_known(language, &untold);
    }
}

#[test]
fn the_suite_of_a_users_abstraction_stands_alone() {
    let folder = Folder::new();
    folder.write("up.agt", "gamma up(a) = {x | a <= x}");
    folder.exits(0, "export --out s -l three -a up.agt -s up.agt");
    fs::remove_file(folder.path("up.agt")).unwrap();
    assert_has(&folder.read("s/three-up-agt-labels.yaml"), "sets");
    let report = folder.json(0, "test --suite s -- AGT serve");
    assert!(report["passed"].as_u64() > Some(1000) && report["skipped"] == 0);
}

#[test]
fn a_weak_suite_lets_mutants_survive_and_a_wrong_one_is_refused() {
    let folder = Folder::new();
    let case = |result: &str| {
        format!(
            "format: 1\nlattice: {{labels: [L, H], covers: [[L, H]]}}\ncases:\n- {{id: a, op: join, args: \
             [H, '?'], result: '{result}'}}"
        )
    };
    folder.write("s/one.yaml", case("H"));
    let report = folder.json(1, "mutants --suite s");
    assert!(
        !report["survivors"]
            .as_array()
            .unwrap()
            .contains(&"flat-join-top-is-unknown".into())
            && report["survived"].as_u64() > Some(100)
    );
    folder.write("s/one.yaml", case("?"));
    assert_has(&folder.exits(2, "mutants --suite s").err, "case a is wrong");
}

#[test]
fn an_export_replaces_only_its_own_files() {
    let folder = Folder::new();
    folder.write("s/notes.yaml", "mine: true");
    folder.exits(0, &format!("{EXPORT} two"));
    let first = snapshot(&folder);
    folder.exits(0, &format!("{EXPORT} two --check"));
    assert_has(
        &folder.exits(1, &format!("{EXPORT} three --check")).out,
        "two-flat-labels.yaml is no longer part of the suite",
    );
    folder.exits(0, &format!("{EXPORT} three --format json"));
    assert!(
        snapshot(&folder)
            .keys()
            .all(|name| !name.starts_with("two"))
    );
    assert_eq!(folder.json(0, "test --suite s -- AGT serve")["skipped"], 0);
    folder.exits(0, &format!("{EXPORT} two --threads 1"));
    assert!(snapshot(&folder) == first);
}

#[test]
fn a_failed_export_leaves_the_old_suite_whole() {
    let folder = Folder::new();
    folder.exits(0, &format!("{EXPORT} two"));
    folder.write("s/three-flat-types.yaml", "mine: true");
    folder.write("wrong.agt", "join(a, b) = a");
    let before = snapshot(&folder);
    assert_has(
        &folder.exits(2, &format!("{EXPORT} three")).err,
        "is in the way",
    );
    assert_has(
        &folder
            .exits(1, &format!("{EXPORT} two --spec wrong.agt"))
            .out,
        "Nothing was written",
    );
    assert!(snapshot(&folder) == before);
}

#[test]
fn ids_survive_renaming_and_relisting_the_lattice() {
    let ids = |lattice: &str| {
        let folder = Folder::new();
        folder.write("l.yaml", lattice);
        folder.exits(0, &format!("{EXPORT} l.yaml"));
        let text = snapshot(&folder)
            .into_iter()
            .find(|(name, _)| name.ends_with("labels.yaml"))
            .unwrap()
            .1;
        String::from_utf8(text)
            .unwrap()
            .lines()
            .filter(|line| line.starts_with("- id"))
            .map(String::from)
            .collect::<std::collections::BTreeSet<_>>()
    };
    assert_eq!(
        ids("name: one\norder: [L < H]"),
        ids("name: other\nlabels: [H, L]\norder: [L < H]")
    );
}

#[test]
fn files_saved_by_other_editors_give_the_same_results() {
    let folder = Folder::new();
    let utf16 = |text: &str| {
        format!("\u{feff}{}", text.replace('\n', "\r\n"))
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<u8>>()
    };
    folder.write("l.txt", utf16("cafe\u{301}\u{a0}< “top secret”\n"));
    folder.write(
        "p.gsec",
        utf16("true@caf\u{e9}\n  :: Bool@“top\u{a0}secret”\n"),
    );
    folder.write("r.agt", utf16("# mine\nabove(a,\u{a0}b) if b <= a\n"));
    assert_eq!(
        folder.json(0, "run p.gsec -l l.txt")["type"],
        "Bool@\"top secret\""
    );
    assert_eq!(
        folder.json(0, "derive above -l l.txt --spec r.agt")["rows"][1]["result"],
        false
    );
    folder.exits(0, &format!("{EXPORT} l.txt"));
    let passed = folder.json(0, "test --suite s -- AGT serve")["passed"].clone();
    for (name, bytes) in snapshot(&folder) {
        folder.write(
            &format!("s/{name}"),
            utf16(&String::from_utf8(bytes).unwrap().replace('é', "e\u{301}")),
        );
    }
    assert_eq!(
        folder.json(0, "test --suite s -- AGT serve")["passed"],
        passed
    );
}
