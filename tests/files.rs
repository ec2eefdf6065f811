//! Tests that are files: the example programs, and the commands in the docs.

use std::{fs, path::Path, process::Command};

type Outcome = datatest_stable::Result<()>;

/// A program's comments give its lattice, and lines such as `# interval flat: error : Bool@L`.
fn program(path: &Path, text: String) -> Outcome {
    let mut stated = text
        .lines()
        .filter_map(|line| line.strip_prefix("# ")?.split_once(": "))
        .skip_while(|(key, _)| *key != "lattice");
    stated.next().ok_or("no lattice is stated")?;
    let mut runs = 0;
    for (all, expected) in stated {
        for semantics in all.split(' ') {
            let output = Command::new(env!("CARGO_BIN_EXE_agt"))
                .args(["run", "--semantics", semantics])
                .arg(path)
                .output()?;
            assert_eq!(
                String::from_utf8(output.stdout)?.trim(),
                expected,
                "under {semantics}"
            );
            assert_eq!(
                output.status.code(),
                Some(expected.contains("error").into())
            );
            runs += 1;
        }
    }
    assert!(runs > 0, "no outcome is stated");
    Ok(())
}

/// Runs a page's `console` blocks in an empty folder that has `examples`. The lines after a `$` command must
/// occur in its output in order, and `…` stands for any text. It must exit 0, unless the last line is
/// `[exit N]`. A block marked `file=NAME` is written there
/// first. One marked `console python` runs only if `AGT_TEST_PYTHON` is set, since the tests need only Rust.
fn page(_: &Path, text: String) -> Outcome {
    if !cfg!(unix) {
        return Ok(());
    }
    let folder = tempfile::tempdir()?;
    let tools = Path::new(env!("CARGO_BIN_EXE_agt"))
        .parent()
        .ok_or("the binary has no folder")?;
    let path = format!("{}:{}", tools.display(), std::env::var("PATH")?);
    assert!(
        Command::new("cp")
            .args(["-R", "examples"])
            .arg(folder.path())
            .status()?
            .success()
    );
    for (info, body) in text
        .split("```")
        .skip(1)
        .step_by(2)
        .filter_map(|block| block.split_once('\n'))
    {
        if let Some((_, name)) = info.split_once("file=") {
            fs::write(folder.path().join(name), body)?;
        }
        let is_run = info == "console"
            || (info == "console python" && std::env::var_os("AGT_TEST_PYTHON").is_some());
        for exchange in format!("\n{body}").split("\n$ ").skip(1).filter(|_| is_run) {
            let (command, expected) = exchange.split_once('\n').unwrap_or((exchange, ""));
            let stated = expected
                .trim_end()
                .strip_suffix(']')
                .and_then(|rest| rest.rsplit_once("[exit "));
            let (expected, status) = stated.unwrap_or((expected, "0"));
            let output = Command::new("sh")
                .args(["-c", &format!("exec 2>&1; {command}")])
                .current_dir(&folder)
                .env("PATH", &path)
                .output()?;
            let printed = String::from_utf8(output.stdout)?;
            assert_eq!(
                output.status.code(),
                Some(status.parse()?),
                "{command}\n{printed}"
            );
            let mut rest = printed.as_str();
            for piece in expected
                .lines()
                .flat_map(|line| line.split('…'))
                .map(str::trim)
            {
                rest = rest
                    .split_once(piece)
                    .ok_or_else(|| {
                        format!("{command}\ndoes not print `{piece}` where expected:\n{printed}")
                    })?
                    .1;
            }
        }
    }
    Ok(())
}

/// Listing the checkout's root would walk the build folder too, so the README is reached from a page that is
/// listed.
fn readme(_: &Path) -> Outcome {
    page(Path::new("README.md"), fs::read_to_string("README.md")?)
}

/// What a page quotes of the Coq is what is proved.
fn quotations(_: &Path, text: String) -> Outcome {
    let stated =
        ["Sec", "Ref"].map(|folder| fs::read_to_string(format!("spec/coq/{folder}/Statements.v")));
    let words = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    let stated = words(&stated.into_iter().collect::<Result<String, _>>()?);
    let blocks = text
        .split("```coq")
        .skip(1)
        .filter_map(|rest| Some(rest.split_once("```")?.0));
    let quoted: Vec<_> = blocks
        .flat_map(|block| block.split("\n\n"))
        .map(words)
        .collect();
    assert!(!quoted.is_empty());
    for definition in quoted {
        assert!(stated.contains(&definition), "{definition}");
    }
    Ok(())
}

/// A link such as ``[`name`]: FILE#L7`` leads to the line where that function begins.
fn links(path: &Path, text: String) -> Outcome {
    let mut count = 0;
    for line in text.lines().filter_map(|line| line.strip_prefix("[`")) {
        let Some((name, target)) = line.split_once("`]: ") else {
            continue;
        };
        let (file, number) = target.split_once("#L").ok_or("a link has no line")?;
        let source = fs::read_to_string(path.with_file_name(file))?;
        let start = format!("fn {name}(");
        let found = source.lines().position(|line| line.contains(&start));
        assert_eq!(found.map(|own| own + 1), Some(number.parse()?), "{name}");
        count += 1;
    }
    assert_eq!(count, 7, "each rule of the recipe has a link");
    Ok(())
}

/// Each file or folder of the source that a page names is there.
fn paths(_: &Path, text: String) -> Outcome {
    let roots = ["spec/", "derive/", "interp/", "conformance/", "tests/"];
    for word in text.split(['`', '(', ')', ' ', '\n']) {
        let path = word.trim_start_matches("../");
        let path = path.split('#').next().unwrap_or(path);
        if roots.iter().any(|root| path.starts_with(root)) {
            assert!(Path::new(path).exists(), "{path}");
        }
    }
    Ok(())
}

/// The manual stays short, and its prose is wrapped.
fn length(_: &Path) -> Outcome {
    let pages = fs::read_dir("docs")?
        .map(|entry| entry.map(|entry| entry.path()))
        .chain([Ok("README.md".into())]);
    let mut words = 0;
    for path in pages
        .collect::<Result<Vec<_>, _>>()?
        .iter()
        .filter(|path| path.extension().is_some_and(|end| end == "md"))
    {
        let text = fs::read_to_string(path)?;
        words += text.split_whitespace().count();
        let prose = text
            .split("```")
            .step_by(2)
            .flat_map(str::lines)
            .filter(|line| !line.starts_with('|'));
        for line in prose.filter(|line| line.trim().contains(' ')) {
            assert!(line.chars().count() <= 100, "{}: {line}", path.display());
        }
    }
    assert!(words <= 20_000, "the manual has {words} words");
    Ok(())
}

datatest_stable::harness! {
    { test = length, root = "docs", pattern = r"^tutorial\.md$" },
    { test = quotations, root = "docs", pattern = r"^proofs\.md$" },
    { test = links, root = "docs", pattern = r"^languages\.md$" },
    { test = paths, root = "docs", pattern = r"\.md$" },
    { test = readme, root = "docs", pattern = r"^tutorial\.md$" },
    { test = program, root = "examples/programs", pattern = r"\.gsec$" },
    { test = page, root = "docs", pattern = r"\.md$" },
}
