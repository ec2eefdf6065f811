//! What is in scope: the types of variables while a term is typed, and their values while it runs.

use crate::{Name, deep};
use rustc_hash::FxHashMap;
use std::rc::Rc;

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

/// The outermost bindings, which are reached one by one. Only those further in have a jump.
const SHALLOW: usize = 16;

/// A stack of values that closures share. Skew-binary jump pointers make a look-up logarithmic.
pub struct Scope<V>(Option<Rc<Binding<V>>>);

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

impl<V> Drop for Scope<V> {
    #[inline]
    fn drop(&mut self) {
        if let Some(last) = self.0.take_if(|shared| Rc::strong_count(shared) == 1) {
            deep(|| drop(last));
        }
    }
}

impl<V> Scope<V> {
    /// No value at all.
    pub const EMPTY: Scope<V> = Scope(None);

    #[inline]
    fn depth(&self) -> usize {
        self.0.as_ref().map_or(0, |binding| binding.depth)
    }

    fn jump(&self) -> &Scope<V> {
        let binding = self.0.as_ref().filter(|binding| binding.depth > SHALLOW);
        binding.map_or(self, |binding| &binding.jump)
    }

    /// The same with one more value, which is the innermost.
    #[inline]
    pub fn with(self, value: V) -> Scope<V> {
        let depth = self.depth();
        let jump = if depth < SHALLOW {
            Scope::EMPTY
        } else {
            let (near, far) = (self.jump(), self.jump().jump());
            let is_even = depth - near.depth() == near.depth() - far.depth();
            if is_even { far } else { &self }.clone()
        };
        Scope(Some(Rc::new(Binding {
            value,
            depth: depth + 1,
            outer: self,
            jump,
        })))
    }

    /// The same without so many of the innermost values.
    #[inline]
    pub fn outside(&self, count: usize) -> &Scope<V> {
        let (mut scope, depth) = (self, self.depth().saturating_sub(count));
        while let Some(binding) = scope.0.as_ref().filter(|binding| binding.depth > depth) {
            scope = match &binding.jump.0 {
                Some(far) if far.depth >= depth => &binding.jump,
                _ => &binding.outer,
            };
        }
        scope
    }

    /// The value that is so many bindings from the innermost.
    #[inline]
    pub fn get(&self, distance: usize) -> Option<&V> {
        let binding = self.outside(distance).0.as_ref()?;
        Some(&binding.value)
    }

    /// The values, from the innermost.
    pub fn values(&self) -> impl Iterator<Item = &V> {
        let bindings = std::iter::successors(self.0.as_ref(), |binding| binding.outer.0.as_ref());
        bindings.map(|binding| &binding.value)
    }
}
