//! What is in scope: the types of variables while a term is typed, and their values while it runs.

use crate::{Name, Node};
use rustc_hash::FxHashMap;

/// The innermost variables, which are looked up by a scan. Those further out are in a table.
const SCANNED: usize = 16;

/// Γ: a stack of names, each with what is known of it.
pub struct Context<T> {
    /// The innermost variable comes last.
    entries: Vec<Entry<T>>,
    /// The position of each name among the first `tabled` entries.
    table: FxHashMap<Name, usize>,
    tabled: usize,
}

struct Entry<T> {
    name: Name,
    known: T,
    /// Once it is in the table, the position of the entry that it hides there.
    hides: Option<usize>,
}

impl<T> Default for Context<T> {
    fn default() -> Context<T> {
        Context {
            entries: vec![],
            table: FxHashMap::default(),
            tabled: 0,
        }
    }
}

impl<T> Context<T> {
    /// How many variables there are, hidden ones too.
    pub fn depth(&self) -> usize {
        self.entries.len()
    }

    /// Binds a variable.
    pub fn push(&mut self, name: Name, known: T) {
        self.entries.push(Entry {
            name,
            known,
            hides: None,
        });
        if self.entries.len() - self.tabled > SCANNED {
            let outermost = &mut self.entries[self.tabled];
            outermost.hides = self.table.insert(outermost.name.clone(), self.tabled);
            self.tabled += 1;
        }
    }

    /// Forgets the innermost variables, until so many are left.
    pub fn truncate(&mut self, depth: usize) {
        while self.tabled > depth {
            self.tabled -= 1;
            let Entry { name, hides, .. } = &self.entries[self.tabled];
            match hides {
                Some(position) => self.table.insert(name.clone(), *position),
                None => self.table.remove(name),
            };
        }
        self.entries.truncate(depth);
    }

    /// The number of binders between here and a variable's own, and what is known of it.
    pub fn get(&self, name: &Name) -> Option<(usize, &T)> {
        let near = self.entries[self.tabled..]
            .iter()
            .rposition(|entry| entry.name == *name);
        let position = near
            .map(|i| self.tabled + i)
            .or_else(|| self.table.get(name).copied())?;
        Some((
            self.entries.len() - 1 - position,
            &self.entries[position].known,
        ))
    }
}

/// A stack of values that closures share. Skew-binary jump pointers make a look-up logarithmic.
pub struct Scope<V>(Option<Node<Binding<V>>>);

struct Binding<V> {
    value: V,
    depth: usize,
    outer: Scope<V>,
    jump: Scope<V>,
}

impl<V> Clone for Scope<V> {
    #[inline]
    fn clone(&self) -> Scope<V> {
        Scope(self.0.clone())
    }
}

impl<V> Scope<V> {
    /// No value at all.
    pub const EMPTY: Scope<V> = Scope(None);

    fn depth(&self) -> usize {
        self.0.as_ref().map_or(0, |binding| binding.depth)
    }

    fn jump(&self) -> &Scope<V> {
        self.0.as_ref().map_or(self, |binding| &binding.jump)
    }

    /// The same with one more value, which is the innermost.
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

    /// The same without so many of the innermost values.
    pub fn outside(&self, count: usize) -> &Scope<V> {
        let (mut scope, depth) = (self, self.depth().saturating_sub(count));
        while let Some(binding) = scope.0.as_ref().filter(|binding| binding.depth > depth) {
            scope = if binding.jump.depth() >= depth {
                &binding.jump
            } else {
                &binding.outer
            };
        }
        scope
    }

    /// The value that is so many bindings from the innermost.
    #[inline]
    pub fn get(&self, distance: usize) -> Option<&V> {
        self.outside(distance)
            .0
            .as_ref()
            .map(|binding| &binding.value)
    }

    /// The values, from the innermost.
    pub fn values(&self) -> impl Iterator<Item = &V> {
        let bindings = std::iter::successors(self.0.as_ref(), |binding| binding.outer.0.as_ref());
        bindings.map(|binding| &binding.value)
    }
}
