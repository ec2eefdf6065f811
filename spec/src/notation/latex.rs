//! LaTeX that compiles with pdflatex, whatever the names in it.

use unicode_normalization::UnicodeNormalization;

/// The printer's fixed syntax and its LaTeX. Longer spellings come first.
#[rustfmt::skip]
const SYNTAX: [(&str, &str); 22] = [
    ("==>", r"{\Longrightarrow}"), ("=>", r"{\Rightarrow}"), ("->", r"{\to}"), ("&&", r"{\land}"),
    ("||", r"{\lor}"), ("\\/", r"{\curlyvee}"), ("<:", r"{<:}"), ("::", "{::}"), ("<", r"\langle "),
    (">", r"\rangle "), ("{", r"\{"), ("}", r"\}"), ("[", "{[}"), ("?", "{?}"), ("#", r"\#"), ("…", r"\ldots "),
    ("≲", r"{\lesssim}"), (":", "{:}"), ("=", "{=}"), ("_", r"\allowbreak\ "), (" ", r"\ "),
    (",", r",\allowbreak "),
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
