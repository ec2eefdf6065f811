//! Persistent environments for the evaluators.

use agt_spec::Node;

/// A stack of values that closures share. Skew-binary jump pointers make a look-up logarithmic.
pub(crate) struct Scope<V>(Option<Node<Binding<V>>>);

struct Binding<V> {
    value: V,
    depth: usize,
    outer: Scope<V>,
    jump: Scope<V>,
}

impl<V> Clone for Scope<V> {
    fn clone(&self) -> Scope<V> {
        Scope(self.0.clone())
    }
}

impl<V> Scope<V> {
    pub const EMPTY: Scope<V> = Scope(None);

    fn depth(&self) -> usize {
        self.0.as_ref().map_or(0, |binding| binding.depth)
    }

    fn jump(&self) -> &Scope<V> {
        self.0.as_ref().map_or(self, |binding| &binding.jump)
    }

    pub fn with(&self, value: V) -> Scope<V> {
        let (near, far) = (self.jump(), self.jump().jump());
        let jump = if self.depth() - near.depth() == near.depth() - far.depth() {
            far
        } else {
            self
        };
        Scope(Some(
            Binding {
                value,
                depth: self.depth() + 1,
                outer: self.clone(),
                jump: jump.clone(),
            }
            .into(),
        ))
    }

    /// The value that is `index` bindings from the innermost.
    pub fn get(&self, index: usize) -> Option<&V> {
        let depth = self.depth().checked_sub(index)?;
        let mut binding = self.0.as_ref()?;
        while binding.depth > depth {
            binding = if binding.jump.depth() >= depth {
                &binding.jump
            } else {
                &binding.outer
            }
            .0
            .as_ref()?;
        }
        Some(&binding.value)
    }
}
