//! Limits on what is read. `docs/limits.md` lists them beside the limits on work.

/// Bytes in one file, or in one line of the protocol.
pub const FILE_BYTES: usize = 16 << 20;
/// Labels in one lattice.
pub const LABELS: usize = 8192;
/// Labels in a lattice whose gradual labels are arbitrary sets.
pub const SET_LABELS: usize = 32;
/// Characters in one label's name.
pub const NAME_CHARS: usize = 1000;
/// Relations stated in one lattice file.
pub const RELATIONS: usize = 2_000_000;
/// The largest `N` in `all:N` and `upto:N`.
pub const ENUMERATED_LABELS: usize = 11;
/// Nesting of a term or a type.
pub const NESTING: usize = 50_000;
/// Nodes in one term or type.
pub const NODES: usize = 1_000_000;
/// Nesting in rule, YAML and DOT files.
pub const DATA_NESTING: usize = 100;
/// Items in one YAML file.
pub const YAML_ITEMS: usize = 2_000_000;
/// Clauses in one rule file.
pub const CLAUSES: usize = 5000;
/// Files of one language.
pub const IMPORTS: usize = 100;
/// Forms of one language.
pub const FORMS: usize = 200;
/// Parts of one form.
pub const FORM_PARTS: usize = 16;
/// Lines under one form: its premises, its type and its steps.
pub const FORM_LINES: usize = 100;
/// Types that are declared.
pub const TYPES: usize = 200;
/// Arguments of one definition.
pub const ARITY: usize = 32;
/// Steps in one call of a definition, and labels in its result, recursion aside.
pub const CALL_COST: u64 = 20_000;

/// The default limit on the steps of a run.
pub const FUEL: u64 = 5_000_000;
/// The steps that a new cell costs, which bounds the memory of a program that allocates without end.
pub const CELL_FUEL: u64 = 16;
/// Pending computations at any one time.
pub const PENDING: usize = 10_000_000;
/// Compound types compared in typing one program, which may use one large type many times.
pub const COMPARED: usize = 5_000_000;

/// Writes a count with thousands separators; a saturated one is an order of magnitude.
pub fn count(n: impl TryInto<u128>) -> String {
    let n: u128 = n.try_into().unwrap_or(u128::MAX);
    if n == u128::MAX {
        return "more than 10^38".into();
    }
    let digits = n.to_string();
    let mut out = String::new();
    for (i, digit) in digits.chars().enumerate() {
        if i > 0 && (digits.len() - i).is_multiple_of(3) {
            out.push(',');
        }
        out.push(digit);
    }
    out
}

/// A count with its noun, in the plural where that is due.
pub fn counted(n: impl TryInto<u128>, noun: &str) -> String {
    let n = count(n);
    match (n.as_str(), noun.strip_suffix('y')) {
        ("1", _) => format!("1 {noun}"),
        (_, Some(stem)) => format!("{n} {stem}ies"),
        _ if noun.ends_with("ch") => format!("{n} {noun}es"),
        _ => format!("{n} {noun}s"),
    }
}

/// The product of some sizes, saturating.
pub fn product(sizes: impl IntoIterator<Item = usize>) -> u128 {
    sizes
        .into_iter()
        .fold(1, |total, size| total.saturating_mul(size as u128))
}
