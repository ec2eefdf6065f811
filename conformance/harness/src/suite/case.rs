//! Cases, and the files that hold them.

use crate::Dialect;

/// The version of the suite format.
pub const FORMAT: u64 = 1;

/// The tag of large programs. An adapter that is too slow for one skips it.
pub const SIZE: &str = "size";
/// The tag of long loops, which are run only if a filter names the tag or the case.
pub const LONG: &str = "long";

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

impl<D: Dialect> Case<D> {
    /// Whether it has a tag.
    pub fn has_tag(&self, tag: &str) -> bool {
        self.tags.iter().any(|own| own == tag)
    }

    /// Whether it is a long loop.
    pub fn is_long(&self) -> bool {
        self.has_tag(LONG)
    }

    /// Whether it is that or a large program, either of which may take long to run.
    pub fn is_slow(&self) -> bool {
        self.is_long() || self.has_tag(SIZE)
    }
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

/// Some case files, and what was doubtful in reading them.
#[derive(Debug)]
pub struct Loaded<D: Dialect> {
    /// The files.
    pub files: Vec<CaseFile<D>>,
    /// Warnings for standard error.
    pub warnings: Vec<String>,
}

impl<D: Dialect> FromIterator<Loaded<D>> for Loaded<D> {
    fn from_iter<I: IntoIterator<Item = Loaded<D>>>(parts: I) -> Loaded<D> {
        let mut all = Loaded {
            files: vec![],
            warnings: vec![],
        };
        for Loaded { files, warnings } in parts {
            all.files.extend(files);
            all.warnings.extend(warnings);
        }
        all
    }
}
