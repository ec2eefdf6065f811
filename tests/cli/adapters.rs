//! `agt test` against adapters that misbehave.

use crate::{Folder, assert_has};
use agt_spec::Language::Sec;
use serde_json::{Value as Json, json};

/// Five cases, of which only `c` asks for a meet.
const SUITE: &str = "format: 1
lattice: {labels: [L, H], covers: [[L, H]]}
abstraction: flat
semantics: interval
cases:
- {id: a, op: refine, args: [L, H], result: null, tags: [first]}
- {id: b, op: refine, args: [H, L], result: null, tags: []}
- {id: c, op: meet, args: [H, '?'], result: '?', tags: []}
- {id: d, op: flows, args: [L, H], result: true, tags: []}
- {id: e, op: refine, args: [L, H], result: null, tags: []}
";

/// An adapter that answers `refine` rightly, does not support `flows`, and does `on_meet` when asked for a
/// meet.
fn folder(on_meet: &str) -> Folder {
    let folder = Folder::new();
    folder.write("s/cases.yaml", SUITE);
    let script = format!(
        r#"while read -r line; do
  id=${{line#*:}}; id=${{id%%,*}}
  case $line in
    *'"start"'*) echo '{{"ops": ["refine", "meet"]}}' ;;
    *'"meet"'*) {on_meet} ;;
    *) echo "{{\"id\": $id, \"result\": null}}" ;;
  esac
done"#
    );
    folder.write("adapter.sh", script);
    folder
}

const RIGHT: &str = r#"echo "{\"id\": $id, \"result\": [\"set\", \"H\", \"L\"]}""#;
const WRONG: &str = r#"echo "{\"id\": $id, \"result\": \"H\"}""#;

fn test(folder: &Folder, status: i32, options: &str) -> Json {
    folder.json(
        status,
        &format!("test --suite s {options} -- sh adapter.sh"),
    )
}

fn counts(report: &Json) -> [&Json; 3] {
    ["passed", "failed", "skipped"].map(|key| &report[key])
}

/// Waits for a process to be gone, or to be only a zombie that its new parent has yet to collect.
fn ends(pid: &str) -> bool {
    (0..600).any(|_| {
        std::thread::sleep(std::time::Duration::from_millis(50));
        let signalled = std::process::Command::new("sh")
            .args(["-c", &format!("kill -0 {pid} 2>/dev/null")])
            .status()
            .unwrap()
            .success();
        !signalled
            || std::fs::read_to_string(format!("/proc/{pid}/stat"))
                .is_ok_and(|stat| stat.contains(") Z "))
    })
}

#[test]
fn any_spelling_passes_and_standard_error_fails_nothing() {
    assert_eq!(
        counts(&test(
            &folder(&format!("yes noise | head -c 300000 >&2; {RIGHT}")),
            0,
            ""
        )),
        [4, 0, 1]
    );
}

#[test]
fn a_fault_fails_its_own_case_and_no_other() {
    for (on_meet, kind, timeout) in [
        (WRONG, "wrong", 60),
        ("echo dying >&2; exit 3", "crash", 60),
        ("kill -9 $$", "crash", 60),
        ("sleep 1000", "hang", 2),
        ("echo debugging", "garbled", 60),
        ("echo '{\"id\": 999, \"result\": \"?\"}'", "garbled", 60),
        ("echo \"{\\\"id\\\": $id}\"", "garbled", 60),
        ("yes | tr -d '\\n'", "garbled", 60),
        (
            "echo \"{\\\"id\\\": $id, \\\"error\\\": \\\"no\\\"}\"",
            "error",
            60,
        ),
    ] {
        let report = test(&folder(on_meet), 1, &format!("--timeout {timeout}"));
        let failure = &report["failures"][0];
        assert_eq!(
            (counts(&report), &failure["id"], &failure["kind"]),
            ([&json!(3), &json!(1), &json!(1)], &json!("c"), &json!(kind)),
            "{on_meet}"
        );
        assert_eq!(failure["stderr"] == "dying\n", on_meet.contains("dying"));
    }
}

#[test]
fn an_adapter_that_never_works_fails_every_case_after_a_few_restarts() {
    let folder = folder("");
    for adapter in ["true", "sleep 1000", "yes", "cat"] {
        let report = folder.json(1, &format!("test --timeout 0.3 --op join -- {adapter}"));
        assert!(
            report["passed"] == 0
                && report["failed"].as_u64() > Some(100)
                && report["restarts"].as_u64() < Some(5),
            "{adapter}"
        );
    }
    assert_has(
        &folder.exits(2, "test --suite s -- ./absent").err,
        "cannot start `./absent`",
    );
}

#[test]
fn no_process_of_the_adapter_is_left_running() {
    let folder = folder(&format!("sleep 1000 & echo $! > pid; {RIGHT}"));
    test(&folder, 0, "");
    assert!(ends(folder.read("pid").trim()));
}

#[test]
fn a_signal_takes_the_adapter_with_it() {
    // Not SIGINT, which a shell makes its background jobs ignore.
    let folder = folder("sleep 1000 & echo $! > pid; kill -TERM $PPID; wait");
    let ended = folder
        .command("test --suite s --timeout 100 --junit report.xml -- sh adapter.sh")
        .output()
        .unwrap();
    // It dies of the signal, which is what makes a shell end its loop.
    assert_eq!(
        std::os::unix::process::ExitStatusExt::signal(&ended.status),
        Some(15)
    );
    assert!(
        ended.stderr.is_empty()
            && !folder.path("report.xml").exists()
            && ends(folder.read("pid").trim())
    );
}

#[test]
fn filters_and_shards_choose_cases_and_none_is_an_error() {
    let folder = folder(RIGHT);
    for (options, passed) in [
        ("--op refine", 3),
        ("--tag first", 1),
        ("--id a --id c", 2),
        ("--shard 1/2", 2),
        ("--shard 2/2", 2),
    ] {
        assert_eq!(test(&folder, 0, options)["passed"], passed, "{options}");
    }
    assert_has(
        &folder
            .exits(2, "test --suite s --op meat -- sh adapter.sh")
            .err,
        "did you mean `meet`",
    );
    assert_has(
        &folder
            .exits(2, "test --suite s --op flows -- sh adapter.sh")
            .err,
        "no case was run",
    );
}

#[test]
fn known_failures_must_fail_and_must_exist() {
    let (wrong, right) = (folder(WRONG), folder(RIGHT));
    assert_eq!(counts(&test(&wrong, 1, "--fail-fast")), [2, 1, 0]);
    test(
        &wrong,
        1,
        "--write-known-failures known --junit report.xml --transcript wire",
    );
    assert_has(&wrong.read("report.xml"), "<failure message=\"wrong\">");
    assert_has(
        &wrong.read("wire"),
        r#"→ {"id":3,"op":"meet","args":["H","?"],"trees":["H","?"]}"#,
    );
    assert_eq!(test(&wrong, 0, "--known-failures known")["known"], 1);
    right.write("known", wrong.read("known"));
    assert_eq!(
        test(&right, 1, "--known-failures known")["known_but_passing"],
        json!(["c"])
    );
    wrong.write("known", "\u{feff}“c”\r\ngone\r\n");
    assert_eq!(
        test(&wrong, 1, "--known-failures known")["known_but_absent"],
        json!(["gone"])
    );
}

#[test]
fn fuzzing_shrinks_a_disagreement_and_saves_it() {
    let folder = Folder::new();
    // The reference with its `start` requests rewritten, so that it runs the printed rules.
    folder.write("paper.sh", r#"while read -r line; do case $line in *'"start"'*) line="${line%interval*}paper\"}" ;; esac; printf '%s\n' "$line"; done | "$AGT" serve"#);
    let report = folder.json(
        1,
        "test --fuzz 300 --seed 1 --save s/found.yaml -- sh paper.sh",
    );
    let lattice = agt_spec::Lattice::from_wire(&report["failures"][0]["lattice"]).unwrap();
    assert!(
        Sec.rules()
            .notation(&lattice)
            .parse_term(report["failures"][0]["args"][0].as_str().unwrap())
            .unwrap()
            .size()
            <= 5
    );
    assert_eq!(
        counts(&folder.json(1, "test --suite s -- sh paper.sh")),
        [0, 1, 0]
    );
    assert_eq!(
        counts(&folder.json(0, "test --fuzz 300 --semantics all -- AGT serve --derived")),
        [300, 0, 0]
    );
}

/// An adapter that is `agt serve`, behind a filter on its requests.
fn behind(folder: &Folder, filter: &str) {
    folder.write("filtered.sh", format!("{filter} | \"$AGT\" serve"));
}

#[test]
fn a_failing_program_is_shrunk_and_comes_with_its_command() {
    let folder = Folder::new();
    behind(&folder, "sed -u 's/ ==> / || /g'");
    let report = folder.json(
        1,
        "test --tag reuse --shard 1/4 --save small.yaml -- sh filtered.sh",
    );
    let first = &report["failures"][0];
    assert_eq!(
        (&first["repeats"], &first["shrunk"]["args"][0]),
        (&json!("alone"), &json!("false@L ==> false@L"))
    );
    let command = first["command"].as_str().unwrap();
    assert_has(command, "agt run --trace --semantics ");
    assert_has(command, " -e 'false@L ==> false@L' --lattice ");
    assert_eq!(
        folder.json(1, "test --suite small.yaml -- sh filtered.sh")["failed"],
        1
    );
}

#[test]
fn the_report_leads_with_the_most_basic_operation() {
    let folder = Folder::new();
    behind(
        &folder,
        r#"sed -u 's/"op":"subtype_join"/"op":"subtype_meet"/; s/"op":"meet"/"op":"join"/; s/"op":"refine"/"op":"join"/'"#,
    );
    assert_eq!(
        folder.json(1, "test --shard 1/3 -- sh filtered.sh")["failures"][0]["op"],
        "meet"
    );
}

#[test]
fn a_failure_that_needs_an_earlier_case_says_so_and_is_saved_with_it() {
    let folder = Folder::new();
    let file = |order: &str, id: &str, result: bool| {
        let padding = (0..9)
            .map(|i| format!("- {{id: {id}{i}, op: flows, args: [a, a], result: true}}\n"))
            .collect::<String>();
        format!(
            "format: 1\nlattice: {{labels: [a, b], covers: [[{order}]]}}\ncases:\n{padding}- {{id: {id}, op: flows, args: [a, b], result: {result}}}"
        )
    };
    folder.write("s/1.yaml", file("a, b", "up", true));
    folder.write("s/2.yaml", file("b, a", "down", false));
    // It answers every `start` but the first with that first one's lattice.
    behind(
        &folder,
        r#"while read -r line; do case $line in *'"start"'*) line=${first:=$line} ;; esac; printf '%s\n' "$line"; done"#,
    );
    let report = folder.json(1, "test --suite s --save found -- sh filtered.sh");
    assert_eq!(
        (
            &report["failures"][0]["repeats"],
            &report["failures"][0]["after"]
        ),
        (&json!("after-earlier-cases"), &json!(["up"]))
    );
    let again = folder.exits(1, "test --suite found -- sh filtered.sh").out;
    assert_has(&again, "depends on what came before");
    assert_has(&again, "1 passed, 1 failed");
}

#[test]
fn a_spelled_program_is_sent_as_it_is_spelled() {
    let folder = Folder::new();
    let case = r#"{id: a, op: run.text, args: ["(( true ))  # yes\n"], result: {type: Bool@L, outcome: "true"}, tags: []}"#;
    folder.write(
        "s.yaml",
        format!("{}cases:\n- {case}", SUITE.split("cases:").next().unwrap()),
    );
    folder.exits(0, "test --suite s.yaml --transcript wire -- AGT serve");
    assert_has(
        &folder.read("wire"),
        r#""op":"run.text","args":["(( true ))  # yes\n"]}"#,
    );
}

#[test]
fn the_summary_says_why_cases_were_skipped_or_not_asked() {
    let ran = folder(RIGHT).exits(0, "test --suite s -- sh adapter.sh");
    assert_has(
        &ran.out,
        "1 skipped (flows): the adapter does not list the operation",
    );
    let folder = Folder::new();
    let usual = folder.json(0, "test --tag size -- AGT serve");
    assert!(usual["tags"]["long"].is_null() && usual["not_asked"] == 3);
    assert_eq!(folder.json(0, "test --tag long -- AGT serve")["passed"], 3);
}

#[test]
fn a_failure_is_shrunk_to_a_smaller_lattice() {
    let folder = Folder::new();
    folder.write("leaky.agt", "flows(a, b)");
    let labels = "{labels: [A, B, C, D, E], covers: [[A, B], [B, C], [C, D], [D, E]]}";
    let case = r#"{id: a, op: typecheck, args: ["true@D :: Bool@B"], result: null, tags: []}"#;
    folder.write(
        "s.yaml",
        format!(
            "format: 1\nlattice: {labels}\nabstraction: flat\nsemantics: interval\ncases:\n- {case}"
        ),
    );
    let report = folder.json(1, "test --suite s.yaml -- AGT serve --spec leaky.agt");
    let shrunk = &report["failures"][0]["shrunk"];
    assert_eq!(shrunk["lattice"]["labels"], json!(["L", "H"]));
    assert_eq!(shrunk["args"][0], "true@H :: Bool@L");
}
