//! The adapter protocol, as far as it is the same for every calculus.

use agt_lattice::Lattice;
use agt_text::Result;
use serde_json::{Value as Json, json};
use std::fmt::Debug;

/// The version of the adapter protocol.
pub const PROTOCOL: u64 = 1;

/// What one `start` request sets up: how questions and answers are read, written and compared.
pub trait Dialect: Clone + Debug + Send + Sync {
    /// An operation's arguments.
    type Question: Clone + Debug + Send + Sync;
    /// An operation's result. Equal results mean the same.
    type Answer: Clone + Debug + PartialEq + Send + Sync;

    /// What a reader knows beside the file, such as the languages that it may name.
    type Known: Sync + ?Sized;

    /// The keys that [`Dialect::read`] knows beside `lattice`.
    const KEYS: &[&str];

    /// Reads a `start` request, or the head of a case file.
    fn read(fields: &Json, known: &Self::Known) -> Result<Self>;

    /// The lattice.
    fn lattice(&self) -> &Lattice;

    /// What [`Dialect::read`] reads back, beside the lattice.
    fn fields(&self) -> Vec<(&'static str, Json)>;

    /// A field that the reply to `start` must repeat, because an adapter that overlooks it would answer
    /// other questions than those asked.
    fn echo(&self) -> Option<(&'static str, Json)>;

    /// The key whose value decides an operation's results.
    fn deciding_key(op: &str) -> &'static str;

    /// Whether an operation is known to give a name, so that `true` as its result can only be one.
    fn gives_name(op: &str) -> bool;

    /// Reads an operation's arguments: trees, or with `text` either notation.
    fn question(&self, op: &str, args: &[Json], text: bool) -> Result<Self::Question>;

    /// The answers that a result in either notation may stand for. There is at least one.
    fn answers(&self, op: &str, result: &Json) -> Result<Vec<Self::Answer>>;

    /// Arguments in text notation.
    fn texts(&self, question: &Self::Question) -> Vec<String>;

    /// Arguments in tree notation.
    fn trees(&self, question: &Self::Question) -> Vec<Json>;

    /// A result in text notation.
    fn result(&self, answer: &Self::Answer) -> Json;

    /// The `start` request.
    fn start(&self) -> Json {
        let mut request =
            json!({"op": "start", "protocol": PROTOCOL, "lattice": self.lattice().wire()});
        for (key, value) in self.fields() {
            request[key] = value;
        }
        request
    }
}
