//! The text that Graphviz shows for a label attribute. Several lines or fields make one name, with spaces
//! between.

use super::lexer::Text;
use agt_text::normalize;
use html_escape::decode_html_entities;
use itertools::Itertools;

/// What `\N` and `\G` stand for in a label.
#[derive(Clone, Copy, Default)]
pub(super) struct Owner<'a> {
    pub node: &'a str,
    pub graph: &'a str,
}

/// The name that a label shows. In a `record`, bars and braces divide it into fields.
pub(super) fn shown(label: &Text, owner: Owner, is_record: bool) -> String {
    let text = substituted(&label.raw, owner);
    let name = if label.html {
        html_text(&text)
    } else if is_record {
        fields(&text)
            .iter()
            .map(|field| plain_text(field))
            .filter(|field| !field.is_empty())
            .join(" ")
    } else {
        plain_text(&text)
    };
    normalize(&name).trim().into()
}

fn substituted(label: &str, Owner { node, graph }: Owner) -> String {
    let (mut out, mut chars) = (String::new(), label.chars());
    // A name this long is refused anyway, and `\N` could multiply it.
    while let Some(c) = chars
        .next()
        .filter(|_| out.len() <= label.len() + 8 * agt_text::limits::NAME_CHARS)
    {
        match if c == '\\' { chars.next() } else { None } {
            Some('N') => out += node,
            Some('G') => out += graph,
            Some('E') => {}
            Some(escaped) => out.extend([c, escaped]),
            None => out.push(c),
        }
    }
    out
}

/// Text with its entities and its backslashes resolved.
pub(super) fn plain_text(text: &str) -> String {
    let decoded = decode_html_entities(text);
    let (mut out, mut chars) = (String::new(), decoded.chars());
    while let Some(c) = chars.next() {
        match (c, if c == '\\' { chars.next() } else { None }) {
            (_, Some('n' | 'l' | 'r')) | ('\n' | '\t', None) => out.push(' '),
            (_, Some(c)) | (c, None) => out.push(c),
        }
    }
    out.trim().into()
}

/// The fields of a record, without their `<port>` names.
fn fields(label: &str) -> Vec<String> {
    let (mut fields, mut field, mut chars) = (vec![], String::new(), label.chars());
    while let Some(c) = chars.next() {
        match c {
            '\\' => field.extend(std::iter::once(c).chain(chars.next())),
            '<' => _ = chars.find(|&c| c == '>'),
            '{' | '}' | '|' => fields.push(std::mem::take(&mut field)),
            ' ' if field.ends_with(' ') => {}
            _ => field.push(c),
        }
    }
    fields.push(field);
    fields
}

/// The text of some HTML, with a space wherever a line or a cell ends.
pub(in crate::formats) fn html_text(html: &str) -> String {
    let (mut text, mut rest) = (String::new(), html);
    while let Some((before, tagged)) = rest.split_once('<') {
        let closing = if tagged.starts_with("!--") {
            "-->"
        } else {
            ">"
        };
        let Some((tag, after)) = tagged.split_once(closing) else {
            break;
        };
        let name = tag
            .trim_start_matches('/')
            .split(|c: char| !c.is_ascii_alphabetic())
            .next()
            .unwrap_or_default();
        text += before;
        if ["br", "td", "p", "div"]
            .iter()
            .any(|breaking| name.eq_ignore_ascii_case(breaking))
        {
            text.push(' ');
        }
        rest = after;
    }
    decode_html_entities(&(text + rest))
        .split_whitespace()
        .join(" ")
}

/// Whether a label declares a port, as `<p>` in a record or as `port="p"` in a table.
pub(super) fn has_port(label: &Text, port: &str) -> bool {
    let squeezed = |text: &str| {
        text.to_lowercase()
            .replace([' ', '\t', '\n'], "")
            .replace('\'', "\"")
    };
    let declaration = if label.html {
        format!("port=\"{port}\"")
    } else {
        format!("<{port}>")
    };
    squeezed(&label.raw).contains(&squeezed(&declaration))
}
