//! What each command promises.

use crate::{Folder, assert_has};
use serde_json::{Value as Json, json};

fn entry<'a>(report: &'a Json, list: &str, key: &str, name: &str) -> &'a Json {
    report[list]
        .as_array()
        .unwrap()
        .iter()
        .find(|entry| entry[key] == name)
        .unwrap()
}

#[test]
fn the_printed_rules_have_their_known_mismatches() {
    for (lattice, expected) in [("diamond", [5, 9, 0]), ("two", [1, 3, 0])] {
        let report = Folder::new().json(
            1,
            &format!("check --lattice {lattice} --abstraction flat --rules paper"),
        );
        assert_eq!(
            ["interior.flows", "merge.flows", "join"].map(|op| entry(
                &report,
                "operators",
                "op",
                op
            )["mismatches"]
                .as_u64()
                .unwrap()),
            expected
        );
        assert_eq!(report["holds"], false);
    }
}

#[test]
fn a_check_is_exhaustive_only_on_labels_and_only_as_a_whole() {
    let folder = Folder::new();
    let (whole, part) = (
        folder.json(0, "check --lattice two"),
        folder.json(0, "check join --lattice two --shard 1/2"),
    );
    assert_eq!(
        ["join", "subtype"].map(|op| &entry(&whole, "operators", "op", op)["exhaustive"]),
        [true, false]
    );
    assert_eq!(part["operators"][0]["exhaustive"], false);
    assert_eq!(
        folder.json(0, "check join --lattice chain:1 --shard 1/2")["holds"],
        Json::Null
    );
}

#[test]
fn a_table_prints_in_every_format() {
    let folder = Folder::new();
    let derive = |format: &str| {
        folder
            .exits(
                0,
                &format!("derive interior.flows --lattice 'no < \"a, b\"' --format {format}"),
            )
            .out
    };
    let table: Json = serde_json::from_str(&derive("json")).unwrap();
    assert_eq!(
        (&table["gamma"]["?"], &table["rows"][3]),
        (
            &json!(["no", "a, b"]),
            &json!({"args": ["\"a, b\"", "no"], "result": null})
        )
    );
    assert_eq!(
        agt_spec::yaml::load(&agt_spec::Source::new("table.yaml", &derive("yaml"))).unwrap()["rows"],
        table["rows"]
    );
    assert_has(&derive("csv"), "\n\"\"\"a, b\"\"\",no,\n");
    assert_has(&derive("latex"), "\\begin{tabular}{c|ccc}");
}

#[test]
fn errors_show_the_rule_the_labels_and_the_places() {
    let folder = Folder::new();
    let typing = folder
        .exits(
            1,
            "type -e '(fun (f : Bool@H -> Bool) => true) (fun (x : Bool@L) => x)'",
        )
        .err;
    [
        "rule Sapp",
        "-e:1:37",
        "in the domain, where the order is reversed, H does not flow to L",
    ]
    .iter()
    .for_each(|piece| assert_has(&typing, piece));
    folder.write("stdin", "let x : Bool = true@H in\nx :: Bool@L");
    let running = folder.exits(1, "run -").err;
    [
        "H cannot flow to L",
        "<stdin>:2:3",
        "has been at least H since here",
        "no label is in both H and L",
    ]
    .iter()
    .for_each(|piece| assert_has(&running, piece));
    assert_has(
        &folder
            .exits(2, "run -e true@secert --lattice 'public < secret'")
            .err,
        "did you mean `secret`?",
    );
}

#[test]
fn a_program_reads_back_from_its_tree() {
    let folder = Folder::new();
    let typed = folder.json(0, "type --print -e 'let x = true@H in x'");
    assert_eq!(
        typed["tree"],
        json!([
            "app",
            ["fun", "L", "x", ["Bool", "H"], ["var", "x"]],
            ["true", "H"]
        ])
    );
    folder.write("tree.json", typed["tree"].to_string());
    assert_eq!(
        folder.json(0, "run tree.json"),
        json!({"type": "Bool@H", "outcome": "true"})
    );
}

#[test]
fn the_server_goes_on_after_a_bad_request() {
    let folder = Folder::new();
    let start = r#"{"op":"start","protocol":1,"lattice":{"labels":["L","M","H"],"covers":[["L","M"],["M","H"]]},"abstraction":"flat","semantics":"interval"}"#;
    let bad = [
        r#"{"id":1,"op":"join","args":["H"]}"#,
        r#"{"id":2,"op":"join","args":["[L,M]","L"]}"#,
        r#"{"id":3,"op":"nope","args":[]}"#,
        r#"{"id":4,"op":"run","args":["("]}"#,
        "]",
        r#"{"id":5}"#,
    ];
    folder.write(
        "stdin",
        format!(
            "{}\n{start}\n{}\n{}",
            bad[0],
            bad.join("\n"),
            r#"{"id":"last","op":"join","trees":["H","?"]}"#
        ),
    );
    for line in ["serve", "serve --derived"] {
        let replies: Vec<Json> = folder
            .exits(0, line)
            .out
            .lines()
            .map(|line| serde_json::from_str(line).unwrap())
            .collect();
        assert_eq!(
            replies
                .iter()
                .map(|reply| reply["error"].is_string())
                .collect::<Vec<_>>(),
            [true, false, true, true, true, true, true, true, false]
        );
        assert_eq!(
            (&replies[2]["id"], &replies[8]),
            (&json!(1), &json!({"id": "last", "result": "H"}))
        );
    }
}

#[test]
fn each_design_has_the_verdicts_of_the_calculus() {
    let folder = Folder::new();
    for (arguments, violated) in [
        (
            "noninterference conservative-extension -s paper -l two",
            true,
        ),
        ("noninterference associativity -s flat -l two", false),
        (
            "noninterference associativity forward-completeness -s flat -l three",
            true,
        ),
        ("associativity -s powerset -l three", true),
    ] {
        for property in folder.json(
            violated.into(),
            &format!("verify {arguments} --budget 100000 --samples 1000"),
        )["properties"]
            .as_array()
            .unwrap()
        {
            assert_eq!(
                (&property["holds"], property["witness"].is_object()),
                (&json!(!violated), violated),
                "{arguments}"
            );
        }
    }
}

#[test]
fn a_witness_is_commands_to_paste() {
    let folder = Folder::new();
    let report = folder.json(
        1,
        "verify noninterference -s flat -l upto:5 --budget 5000 --samples 0",
    );
    let witness = &report["properties"][0]["witness"];
    assert_eq!(witness["lattice"]["labels"].as_array().unwrap().len(), 3);
    let outputs = witness["commands"]
        .as_array()
        .unwrap()
        .iter()
        .map(|command| {
            folder
                .exits(0, &command.as_str().unwrap()["agt ".len()..])
                .out
        });
    assert_eq!(
        outputs.collect::<Vec<_>>(),
        ["true : Bool@L\n", "false : Bool@L\n"]
    );
}

#[test]
fn output_does_not_depend_on_the_threads_and_shards_add_up() {
    let folder = Folder::new();
    let verify = "verify -l upto:3 -s interval --budget 3000 --samples 200";
    for line in [
        &format!("{verify} -s paper"),
        "check --rules paper -l upto:5",
        "synth merge.flows",
    ] {
        assert_eq!(
            folder.run(&format!("{line} --threads 1")).out,
            folder.run(&format!("{line} --threads 5")).out,
            "{line}"
        );
    }
    let checked = |shard: &str| {
        let report: Json = serde_json::from_str(
            &folder
                .run(&format!("{verify} --shard {shard} --format json"))
                .out,
        )
        .unwrap();
        report["properties"].as_array().unwrap()[..12]
            .iter()
            .map(|property| property["checked"].as_u64().unwrap())
            .sum::<u64>()
    };
    assert_eq!(
        checked("1/3") + checked("2/3") + checked("3/3"),
        checked("1/1")
    );
}

#[test]
fn synthesis_writes_nothing_when_it_finds_nothing() {
    let folder = Folder::new();
    assert_eq!(
        folder.json(1, "synth join -a powerset --out rules.agt")["found"],
        false
    );
    assert!(!folder.path("rules.agt").exists());
}

#[test]
fn names_stay_text_in_a_report_and_a_diagram() {
    let folder = Folder::new();
    folder.write("l.json", r#"{"name": "</title><img src=x>", "order": [["<script>alert(1)</script>", "\" onload=\"x", "a&b"]]}"#);
    folder.exits(0, "report --lattice l.json --out page.html");
    for (text, scripts) in [
        (folder.read("page.html"), 1),
        (folder.exits(0, "lattice l.json --format svg").out, 0),
    ] {
        assert_eq!(text.matches("<script").count(), scripts);
        assert!(!text.contains("<img") && !text.contains("a&b") && text.contains("&lt;script&gt;"));
    }
}

#[cfg(unix)]
#[test]
fn every_example_in_the_help_runs() {
    let folder = Folder::new();
    let help = folder.exits(0, "--help").out;
    let listed = help
        .split_once("Commands:\n")
        .unwrap()
        .1
        .lines()
        .take_while(|line| !line.is_empty())
        .filter(|line| !line.starts_with("   "));
    for command in listed
        .filter_map(|line| line.split_whitespace().next())
        .filter(|command| *command != "help")
    {
        let help = folder.exits(0, &format!("{command} --help")).out;
        let examples: Vec<&str> = help
            .split_once("\nExample")
            .unwrap()
            .1
            .lines()
            .filter_map(|line| line.trim().strip_prefix("agt "))
            .collect();
        assert!(!examples.is_empty(), "{command}");
        examples
            .into_iter()
            .for_each(|example| drop(folder.exits(0, &example.replace("-- agt", "-- AGT"))));
    }
}
