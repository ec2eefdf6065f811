//! Constants that are stored once for each content, as a compiler stores its symbols.
//!
//! Each node of a term has its form, and each of a type its constructor. A search makes millions of
//! nodes a second on every thread, so these must be plain addresses, and not counted ones. They are
//! all that outlives a language. Nothing is ever looked up here, and loading a file again adds nothing.

use internment::Intern;
use std::hash::Hash;

/// The one copy of a value.
pub(crate) fn interned<T: Eq + Hash + Send + Sync>(value: T) -> &'static T {
    Intern::new(value).as_ref()
}

/// The one copy of a word.
pub(crate) fn word(text: &str) -> &'static str {
    interned(text.to_string())
}
