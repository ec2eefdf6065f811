//! The binary, as a user runs it: outside the checkout, by exit status and output.

#[cfg(unix)]
mod adapters;
mod commands;
mod declared;
mod drawings;
mod equivalents;
mod labels;
mod languages;
mod library;
mod limits;
#[cfg(unix)]
mod mistakes;
mod proofs;
mod reading;
mod recipe;
mod released;
mod repairs;
mod repl;
mod snapshots;
mod suites;
mod understood;
mod unearned;

use serde_json::Value as Json;
use std::{
    fs,
    path::PathBuf,
    process::{Command, Stdio},
};

const AGT: &str = env!("CARGO_BIN_EXE_agt");

/// An empty working folder.
struct Folder(tempfile::TempDir);

struct Ran {
    status: i32,
    out: String,
    err: String,
}

impl Folder {
    fn new() -> Folder {
        Folder(tempfile::tempdir().unwrap())
    }

    /// One with a copy of each file in a folder of the checkout.
    fn with_files_of(source: &str) -> Folder {
        let folder = Folder::new();
        for file in fs::read_dir(format!("{}/{source}", env!("CARGO_MANIFEST_DIR"))).unwrap() {
            let file = file.unwrap();
            fs::copy(file.path(), folder.0.path().join(file.file_name())).unwrap();
        }
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// A command line split as a shell would. The word `AGT` is the binary.
    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(AGT);
        command
            .args(
                shlex::split(line)
                    .unwrap()
                    .into_iter()
                    .map(|word| if word == "AGT" { AGT.into() } else { word }),
            )
            .current_dir(&self.0)
            .env("AGT", AGT);
        command
    }

    /// Runs it with the file `stdin` as its input, if there is one.
    fn run(&self, line: &str) -> Ran {
        let output = self
            .command(line)
            .stdin(fs::File::open(self.path("stdin")).map_or(Stdio::null(), Stdio::from))
            .output()
            .unwrap();
        Ran {
            status: output.status.code().unwrap_or(-1),
            out: String::from_utf8(output.stdout).unwrap(),
            err: String::from_utf8(output.stderr).unwrap(),
        }
    }

    /// Runs it, and insists on an exit status.
    #[track_caller]
    fn exits(&self, status: i32, line: &str) -> Ran {
        let ran = self.run(line);
        assert_eq!(
            ran.status, status,
            "agt {line}\n{:.2000}{:.2000}",
            ran.out, ran.err
        );
        ran
    }

    #[track_caller]
    fn json(&self, status: i32, line: &str) -> Json {
        let (command, rest) = line.split_once(' ').unwrap_or((line, ""));
        serde_json::from_str(
            &self
                .exits(status, &format!("{command} --format json {rest}"))
                .out,
        )
        .unwrap()
    }
}

#[track_caller]
fn assert_has(text: &str, piece: &str) {
    assert!(text.contains(piece), "`{piece}` is not in:\n{text:.3000}");
}
