//! LaTeX that compiles with pdflatex, whatever the names in it.

use unicode_normalization::UnicodeNormalization;

/// The printer's fixed syntax and its LaTeX. Longer spellings come first.
#[rustfmt::skip]
const SYNTAX: [(&str, &str); 24] = [
    ("==>", r"{\Longrightarrow}"), ("=>", r"{\Rightarrow}"), ("->", r"{\to}"), ("&&", r"{\land}"),
    ("||", r"{\lor}"), ("\\/", r"{\curlyvee}"), ("<:", r"{<:}"), ("::", "{::}"), ("<", r"\langle "),
    (">", r"\rangle "), ("{", r"\{"), ("}", r"\}"), ("[", "{[}"), ("?", "{?}"), ("#", r"\#"), ("…", r"\ldots "),
    ("≲", r"{\lesssim}"), (":", "{:}"), ("=", "{=}"), ("_", r"\allowbreak\ "), (" ", r"\ "),
    (",", r",\allowbreak "), ("∘", r"{\circ}"), ("~", r"{\sim}"),
];

/// Text in the notation's own symbols and words, for math mode. A `_` is a space where the line may break.
pub fn syntax(mut text: &str) -> String {
    let mut out = String::new();
    while let Some(first) = text.chars().next() {
        let word = text
            .find(|c: char| !c.is_ascii_alphabetic())
            .unwrap_or(text.len());
        let (length, latex) = match SYNTAX
            .iter()
            .find(|(spelling, _)| text.starts_with(spelling))
        {
            Some((spelling, latex)) => (spelling.len(), latex.to_string()),
            None if word > 0 => (word, format!("\\mathsf{{{}}}", &text[..word])),
            None => (first.len_utf8(), first.to_string()),
        };
        out += &latex;
        text = &text[length..];
    }
    out
}

/// A keyword or a sign of a user's notation, for math mode.
pub fn keyword(text: &str) -> String {
    let is_known = |(spelling, _): &(&str, &str)| *spelling == text && !"_~".contains(text);
    if text.bytes().all(|byte| byte.is_ascii_alphabetic())
        || SYNTAX.iter().any(is_known)
        || text == ":="
        || "()]!;".contains(text)
    {
        syntax(text)
    } else {
        format!("\\text{{\\textsf{{{}}}}}", escape(text))
    }
}

/// The signs of rules, and their LaTeX. Longer spellings come first.
#[rustfmt::skip]
const RULE_SIGNS: [(&str, &str); 27] = [
    ("==>", r"{\Longrightarrow}"), ("=>", r"{\Rightarrow}"), ("->", r"{\to}"), ("&&", r"{\land}"), ("||", r"{\lor}"),
    (" ~ ", r"\ {\sim}\ "), ("∘?", r"{\circ_{?}}"), ("…", r"{\ldots}"),
    ("⊢", r"{\vdash}"), ("≲", r"{\lesssim}"), ("≼", r"{\preccurlyeq}"), ("∘", r"{\circ}"), ("∨", r"{\curlyvee}"),
    ("⁻¹", "{}^{-1}"), ("I(", r"\mathcal{I}("), ("(", "("), (")", ")"), ("[", "{[}"), ("]", "{]}"), (":", "{:}"),
    ("=", "{=}"), ("<", "{<}"), (">", "{>}"), ("+", "{+}"), ("-", "{-}"), (",", "{,}"), (" ", r"\allowbreak\ "),
];

/// A line of a derived rule, for math mode. A letter with digits is a name, `@` begins a subscript,
/// and `~` puts a tilde on the word after it.
pub fn rule(mut text: &str) -> String {
    let word = |word: &str| match word.split_at(word.chars().next().map_or(0, char::len_utf8)) {
        ("ε", digits) if digits.bytes().all(|byte| byte.is_ascii_digit()) => {
            format!("{{\\varepsilon_{{{digits}}}}}")
        }
        (letter, digits)
            if letter.is_ascii()
                && letter != "_"
                && digits.bytes().all(|byte| byte.is_ascii_digit())
                && word.parse::<u64>().is_err() =>
        {
            format!("{{{letter}_{{{digits}}}}}")
        }
        _ => format!("\\text{{\\textsf{{{}}}}}", escape(word)),
    };
    let mut out = String::new();
    // With nothing before it, `@` has nothing to be a subscript of.
    if let Some(rest) = text.strip_prefix('@') {
        (out, text) = (r"\text{@}".into(), rest);
    }
    while let Some(first) = text.chars().next() {
        let start = usize::from("@~".contains(first));
        let end = text[start..]
            .find(|c: char| !c.is_alphanumeric() && c != '_')
            .map_or(text.len(), |length| start + length);
        let (length, latex) = match RULE_SIGNS
            .iter()
            .find(|(spelling, _)| text.starts_with(spelling))
        {
            Some((spelling, latex)) => (spelling.len(), latex.to_string()),
            None if end == start => (
                first.len_utf8(),
                format!("\\text{{{}}}", escape(&first.to_string())),
            ),
            None if first == '@' => (end, format!("{{}}_{{{}}}", word(&text[1..end]))),
            None if first == '~' => (end, format!("\\widetilde{{{}}}", word(&text[1..end]))),
            None => (end, word(&text[..end])),
        };
        out += &latex;
        text = &text[length..];
    }
    out
}

/// A user's text, for text mode. A character that pdflatex has no glyph for becomes its code point.
pub fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        let accent = |mark: char| {
            "\u{300}`\u{301}'\u{302}^\u{303}~\u{308}\"\u{30a}r\u{30c}v\u{327}c"
                .split(mark)
                .nth(1)?
                .chars()
                .next()
        };
        let parts: Vec<char> = std::iter::once(c).nfd().collect();
        out += &match (c, &parts[..]) {
            ('#' | '$' | '%' | '&' | '_' | '{' | '}', _) => format!("\\{c}"),
            ('\\', _) => r"\textbackslash{}".into(),
            ('~', _) => r"\textasciitilde{}".into(),
            ('^', _) => r"\textasciicircum{}".into(),
            ('<', _) => r"\textless{}".into(),
            ('>', _) => r"\textgreater{}".into(),
            ('|', _) => r"\textbar{}".into(),
            // Braces keep these from forming ligatures, or an optional argument.
            ('-' | '`' | '\'' | ',' | '[' | ']' | '*' | '"', _) => format!("{{{c}}}"),
            (' '..='~', _) | ('ß' | 'æ' | 'Æ' | 'ø' | 'Ø' | 'œ' | 'Œ' | 'ł' | 'Ł', _) => {
                c.into()
            }
            (_, &[base, mark])
                if base.is_ascii_alphabetic() && !mark.is_ascii() && accent(mark).is_some() =>
            {
                format!("\\{}{{{base}}}", accent(mark).unwrap_or_default())
            }
            _ => format!("{{\\tiny U+{:04X}}}", c as u32),
        };
    }
    out
}

/// What comes before the body of a complete document.
pub const PREAMBLE: &str = r"\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage[margin=15mm,landscape]{geometry}
\usepackage{lmodern,amsmath,amssymb,graphicx,longtable,mathpartir}
\pagestyle{empty}
\setlength{\parindent}{0pt}
\begin{document}
";

/// What comes after it.
pub const POSTAMBLE: &str = "\\end{document}\n";

/// A box, shrunk to the width of the line if it is wider.
pub fn fitted(content: &str) -> String {
    let width = r"\ifdim\width>\linewidth\linewidth\else\width\fi";
    format!("\\resizebox{{{width}}}{{!}}{{%\n{content}}}\\par\\bigskip\n")
}
