//! Which parts of a language its programs have used.

use fixedbitset::FixedBitSet;

/// The forms and type constructors that were typed, and the steps that were taken, each by position.
#[derive(Clone, Debug, Default)]
#[allow(missing_docs)]
pub struct Used {
    pub forms: FixedBitSet,
    pub steps: FixedBitSet,
    pub types: FixedBitSet,
}

impl Used {
    /// Forgets every use.
    #[inline]
    pub fn clear(&mut self) {
        self.forms.clear();
        self.steps.clear();
        self.types.clear();
    }
}

/// Notes a use. Most are noted already, and reading is cheaper than writing.
#[inline(always)]
pub(super) fn note(uses: &mut FixedBitSet, position: usize) {
    if !uses.contains(position) {
        uses.insert(position);
    }
}
