//! The mistakes of adapters' authors are named, and output reaches its place whole.

use crate::{AGT, Folder, assert_has};
use std::{fs, os::unix::fs::PermissionsExt, process::Command};

/// Two cases, and an adapter that answers `start` rightly and then runs `reply`.
fn folder(reply: &str) -> Folder {
    let folder = Folder::new();
    folder.write(
        "s.yaml",
        "format: 1\nlattice: {labels: [L, H], covers: [[L, H]]}\nabstraction: flat\nsemantics: interval\n\
         cases:\n- {id: 'bug #7', op: flows, args: [L, H], result: true}\n\
         - {id: r, op: run, args: ['true'], result: {type: Bool@L, outcome: 'true'}}",
    );
    folder.write(
        "a.sh",
        format!("read -r line; echo '{{\"ops\": [\"flows\", \"run\", \"jion\"]}}'\nread -r line\n{reply}"),
    );
    folder
}

fn shell(folder: &Folder, script: &str) -> std::process::Output {
    Command::new("sh")
        .args(["-c", script])
        .current_dir(folder.path(""))
        .env("AGT", AGT)
        .output()
        .unwrap()
}

#[test]
fn each_mistake_is_named() {
    for (op, reply, advice) in [
        (
            "flows",
            r#"echo '{"id": 1.0, "result": true}'"#,
            "the float 1.0",
        ),
        (
            "flows",
            r#"echo '{"id": "1", "result": true}'"#,
            "without quotes",
        ),
        (
            "flows",
            r#"cat >/dev/null; echo '{"id": 1, "result": true}'"#,
            "flush",
        ),
        (
            "flows",
            r#"printf '{"id": 1, "result": true}'; sleep 100"#,
            "newline",
        ),
        (
            "flows",
            r#"echo '{"id": 1, "result": true, "error": ""}'"#,
            "empty `error`",
        ),
        (
            "flows",
            r#"echo '{"id": 1, "result": "true"}'"#,
            "JSON boolean",
        ),
        (
            "flows",
            r#"printf '{"id": 1, "result": "\351"}\n'"#,
            "UTF-8",
        ),
        (
            "run",
            r#"echo '{"id": 1, "result": {"type": "Bool@L", "outcome": true}}'"#,
            "write the string",
        ),
    ] {
        let ran = folder(reply).exits(
            1,
            &format!("test --suite s.yaml --op {op} --timeout 2 -- sh a.sh"),
        );
        assert_has(&ran.out, advice);
        assert_has(
            &ran.err,
            "`jion`, which is no operation of agt or of the suite; did you mean `join`?",
        );
    }
}

#[test]
fn windows_line_ends_in_a_script_are_named() {
    let folder = folder("");
    // A child writes it, since a file that this process has open for writing cannot be run.
    shell(
        &folder,
        r"printf '#!/bin/sh\r\ncat\r\n' > crlf; chmod +x crlf",
    );
    assert_has(
        &folder.exits(2, "test --suite s.yaml -- ./crlf").err,
        "CRLF",
    );
}

#[test]
fn the_standard_suite_tells_names_apart_by_letter_case() {
    let twins = include_str!("../../conformance/suites/sec/twins-flat-labels.yaml");
    assert_has(
        twins,
        "op: \"flows\"\n  args: [\"A\", \"a\"]\n  result: false",
    );
}

#[test]
fn fuzzing_an_adapter_that_supports_nothing_passes_no_test() {
    let folder = folder("");
    folder.write("a.sh", "while read -r line; do echo '{\"ops\": []}'; done");
    let junit = folder
        .exits(2, "test --fuzz 10 --format junit -- sh a.sh")
        .out;
    assert!(
        junit.contains("no case was run") && !junit.contains("passed"),
        "{junit}"
    );
}

#[test]
fn any_id_and_any_reply_survive_in_the_files_written() {
    let folder = folder(r#"printf '%s\n' '{"id": 1, "error": "\uffff\u0001"}'"#);
    folder.exits(
        1,
        "test --suite s.yaml --op flows --write-known-failures known --junit j.xml -- sh a.sh",
    );
    assert!(!folder.read("j.xml").contains(['\u{ffff}', '\u{1}']));
    assert_eq!(
        folder.json(
            0,
            "test --suite s.yaml --op flows --known-failures known -- sh a.sh"
        )["known"],
        1
    );
}

#[test]
fn a_stream_is_written_to_and_a_replaced_file_keeps_its_mode() {
    let folder = folder("");
    shell(
        &folder,
        r#"echo earlier > log; "$AGT" test --suite s.yaml --junit /dev/stdout -- "$AGT" serve >> log"#,
    );
    let log = folder.read("log");
    assert!(
        log.starts_with("earlier\n") && log.contains("2 passed") && log.contains("<testsuites"),
        "{log}"
    );
    fs::set_permissions(folder.path("log"), fs::Permissions::from_mode(0o640)).unwrap();
    folder.exits(0, "test --suite s.yaml --junit log -- AGT serve");
    assert_eq!(
        fs::metadata(folder.path("log"))
            .unwrap()
            .permissions()
            .mode()
            & 0o777,
        0o640
    );
}

#[test]
fn two_exports_at_once_leave_one_whole_suite() {
    let folder = Folder::new();
    let lines = ["two", "three"].map(|lattice| format!("export --out s -s static -l {lattice}"));
    let running = lines.each_ref().map(|line| {
        folder
            .command(line)
            .stdout(std::process::Stdio::null())
            .spawn()
            .unwrap()
    });
    assert!(
        running
            .map(|mut child| child.wait().unwrap())
            .iter()
            .all(|status| status.success())
    );
    let current = lines
        .iter()
        .filter(|line| folder.run(&format!("{line} --check")).status == 0);
    assert_eq!(
        (
            current.count(),
            fs::read_dir(folder.path("s")).unwrap().count()
        ),
        (1, 4)
    );
}

#[test]
fn an_ignored_hang_up_stays_ignored() {
    let folder = folder(r#"kill -HUP $PPID; sleep 0.3; echo '{"id": 1, "result": true}'"#);
    assert!(
        shell(
            &folder,
            r#"trap '' HUP; "$AGT" test --suite s.yaml --op flows -- sh a.sh"#
        )
        .status
        .success()
    );
}

#[cfg(target_os = "linux")]
#[test]
fn too_many_threads_are_an_error() {
    let ended = shell(
        &Folder::new(),
        r#"ulimit -v 2097152; "$AGT" check --threads 1024"#,
    );
    assert_eq!(ended.status.code(), Some(2));
    assert_has(&String::from_utf8_lossy(&ended.stderr), "--threads");
}
