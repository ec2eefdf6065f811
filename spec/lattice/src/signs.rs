//! The signs that people write for an order, and those that they leave in a name by mistake.

/// A sign between two labels.
#[derive(Clone, Copy)]
pub(crate) struct Sign {
    /// Its length in bytes.
    pub length: usize,
    /// Whether the lower label is on its left. `None` for a sign that points both ways, such as `<->`.
    pub ascends: Option<bool>,
    /// Whether it says that the two labels differ.
    pub strict: bool,
}

/// Signs with the lower label on the left, separated by spaces.
const BELOW: &str = r"< << ≪ ＜ ≺ ⊏ ⋖ ⊊ ⋤ ⪇ ≨ &lt; \lt \prec \sqsubset \lessdot \subsetneq \ll";
const AT_MOST: &str = r"<= =< <: ≤ ≦ ⩽ ≲ ≼ ≾ ⪯ ⊑ ⊂ ⊆ ⊴ ⊲ ◁ &lt;= &le; -> --> ---> –> —> => ==> ~> -&gt; → ⟶ ⇒ ⟹ ↦ ⇝ ↝ ⟿ ➔ ➜ ➝ ➡ ⭢ \le \leq \leqslant \preceq \preccurlyeq \sqsubseteq \subset \subseteq \to \rightarrow \Rightarrow";
/// Signs with the lower label on the right.
const ABOVE: &str = r"> >> ≫ ＞ ≻ ⊐ ⋗ ⊋ ⋥ ⪈ ≩ &gt; \gt \succ \sqsupset \gtrdot \supsetneq \gg";
const AT_LEAST: &str = r">= :> ≥ ≧ ⩾ ≳ ≽ ≿ ⪰ ⊒ ⊃ ⊇ ⊵ ⊳ ▷ &gt;= &ge; <- <-- <--- <– <— <== <~ ← ⟵ ⇐ ⟸ ↤ ⇜ ↜ ⬅ ⭠ \ge \geq \geqslant \succeq \succcurlyeq \sqsupseteq \supset \supseteq \gets \leftarrow \Leftarrow";
const BOTH_WAYS: &str = "<-> <--> <=> <==> <> >< ↔ ⟷ ⇔ ⟺ ≶";

/// The ASCII characters that a sign can begin with.
const INITIALS: &[u8] = b"<>=-~:&\\";

static SIGNS: std::sync::LazyLock<Vec<(&str, Sign)>> = std::sync::LazyLock::new(|| {
    let groups = [
        (BELOW, Some(true), true),
        (AT_MOST, Some(true), false),
        (ABOVE, Some(false), true),
        (AT_LEAST, Some(false), false),
        (BOTH_WAYS, None, false),
    ];
    let mut signs = vec![];
    for (spellings, ascends, strict) in groups {
        signs.extend(spellings.split(' ').map(|text| {
            (
                text,
                Sign {
                    length: text.len(),
                    ascends,
                    strict,
                },
            )
        }));
    }
    signs.sort_by_key(|(text, _)| std::cmp::Reverse(text.len()));
    signs
});

/// The longest sign that a text starts with.
pub(crate) fn sign_at(text: &str) -> Option<Sign> {
    let first = text.chars().next()?;
    if first.is_alphanumeric() || (first.is_ascii() && !INITIALS.contains(&(first as u8))) {
        return None;
    }
    let stands_alone = |spelling: &str| {
        let rest = &text[spelling.len()..];
        match spelling {
            // `-2<-1` compares two negative numbers.
            "<-" => !rest.starts_with(|c: char| c.is_ascii_digit()),
            // `CORP\legal` is a name.
            _ if spelling.starts_with('\\') => rest.starts_with([' ', '\t']),
            _ => true,
        }
    };
    SIGNS
        .iter()
        .find(|(spelling, _)| text.starts_with(spelling) && stands_alone(spelling))
        .map(|(_, sign)| *sign)
}

/// Whether a text has a sign anywhere.
pub(crate) fn has_sign(text: &str) -> bool {
    text.char_indices()
        .any(|(at, _)| sign_at(&text[at..]).is_some())
}

/// A warning for a name without quotes that looks as if it held a relation or a list.
pub(crate) fn stray(name: &str) -> Option<String> {
    let shown = agt_text::abbreviate(name);
    let mut depth = 0usize;
    for (at, c) in name.char_indices() {
        let spaced =
            (at == 0 || name[..at].ends_with(' ')) && name[at + c.len_utf8()..].starts_with(' ');
        let is_stray = match c {
            '(' | '[' | '{' | '⟨' => {
                depth += 1;
                false
            }
            ')' | ']' | '}' | '⟩' => {
                depth = depth.saturating_sub(1);
                false
            }
            _ if depth > 0 => false,
            ',' | '，' => {
                return Some(format!(
                    "`{shown}` is one label, since a comma is part of a name: separate chains with `;` or a \
                     new line, or put the name in quotes"
                ));
            }
            '⊥' | '⊤' | '∅' | '∞' | '∧' | '∨' | '−' => false,
            '='
            | '|'
            | '\u{2190}'..='\u{22ff}'
            | '\u{2794}'..='\u{27ff}'
            | '\u{2900}'..='\u{2b95}' => true,
            '-' if name[at..].starts_with("--") => true,
            '\\' => at == 0 || name[..at].ends_with(' '),
            '-' | '–' | '—' | '*' | '×' | '~' | '•' | '%' | ':' => spaced,
            '!' | '$' => at + 1 == name.len() && name.len() > 1,
            _ => false,
        };
        if is_stray {
            return Some(format!(
                "`{shown}` is one label, since `{c}` is no sign of an order: write `<` between labels, or put \
                 the name in quotes"
            ));
        }
    }
    None
}

/// A warning for a name in a list or a cell, where nothing splits it, that looks like a mistake.
pub(crate) fn suspect(name: &str) -> Option<String> {
    let shown = agt_text::abbreviate(name);
    let between_words = |(at, c): (usize, char)| {
        let sign = sign_at(&name[at..]).filter(|_| at > 0);
        sign.is_some_and(|sign| at + sign.length < name.len() && (c != '<' || !name.contains('>')))
    };
    if name.trim() != name {
        Some(format!(
            "the name {shown:?} begins or ends with a space, so it differs from {:?}",
            shown.trim()
        ))
    } else if name.char_indices().any(between_words) {
        Some(format!(
            "`{shown}` is one label, though it has a sign of an order in it"
        ))
    } else {
        None
    }
}
