//! Cases, and the files that hold them.

use crate::Dialect;

/// The version of the suite format.
pub const FORMAT: u64 = 1;

/// A question and its right answer.
#[derive(Clone, Debug)]
pub struct Case<D: Dialect> {
    /// Its name, which depends only on the question.
    pub id: String,
    /// The operation.
    pub op: String,
    /// The arguments.
    pub question: D::Question,
    /// The result.
    pub expected: D::Answer,
    /// What it is about, and the rules that it uses.
    pub tags: Vec<String>,
}

/// Cases in one setting.
#[derive(Clone, Debug)]
pub struct CaseFile<D: Dialect> {
    /// The file's name.
    pub name: String,
    /// The setting.
    pub setting: D,
    /// The cases.
    pub cases: Vec<Case<D>>,
}
