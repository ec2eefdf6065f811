//! The comments before a program, which may say how to run it.

use agt_spec::{Source, abbreviate, nearest};

const KEYS: [&str; 2] = ["lattice", "language"];
/// Keys that only tell people something. A semantics stands before the outcome under it.
const REMARKS: &str = "author date title note notes todo see source example expected outcome result type \
                       license copyright interval flat powerset paper unchecked static";

fn is_comment(line: &str) -> bool {
    line.trim().is_empty() || line.trim_start().starts_with('#')
}

/// The comments before a program.
pub fn heading(source: &Source) -> Source {
    let comments: Vec<&str> = source
        .text()
        .lines()
        .take_while(|line| is_comment(line))
        .collect();
    Source::new(source.name(), &comments.join("\n"))
}

/// The first word of a comment that looks like `# key: value`, and whether it is exactly that.
fn key(line: &str) -> Option<(String, bool)> {
    let comment = line.trim().strip_prefix('#')?;
    let text = comment.trim_start_matches(['#', '!', ' ', '\t']);
    let (word, rest) = text.split_at(
        text.find(|c: char| !c.is_alphanumeric())
            .unwrap_or(text.len()),
    );
    let (word, rest) = (word.to_lowercase(), rest.trim_start());
    let has_one_value =
        KEYS.contains(&word.as_str()) && (!rest.contains(' ') || rest.contains('<'));
    let is_exact = rest.starts_with(':') && comment.trim_start() == text;
    (!word.is_empty() && (rest.starts_with([':', '=']) || has_one_value))
        .then_some((word, is_exact))
}

/// A warning for each comment that looks like a header, and has no effect.
pub fn doubts(source: &Source) -> Vec<String> {
    let (mut doubts, mut seen, mut has_begun) = (vec![], vec![], false);
    for (number, line) in source.text().lines().enumerate() {
        has_begun |= !is_comment(line);
        let Some((key, is_exact)) = key(line) else {
            continue;
        };
        let why = match KEYS.contains(&key.as_str()) {
            true if has_begun => "it must come before the program".into(),
            true if !is_exact => format!("write `# {key}: …`"),
            true if seen.contains(&key) => "an earlier one counts".into(),
            true => {
                seen.push(key);
                continue;
            }
            false if has_begun || REMARKS.split(' ').any(|remark| remark == key) => continue,
            false => match nearest(&key, KEYS) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None => "only `lattice` and `language` are read".into(),
            },
        };
        let (name, key) = (source.name(), abbreviate(&key));
        doubts.push(format!(
            "{name}:{}: the header `{key}` is ignored: {why}",
            number + 1
        ));
    }
    doubts
}
