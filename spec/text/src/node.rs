//! Recursion that cannot overflow the stack.

use crate::{Error, Result, limits};
use std::{
    fmt,
    hash::{Hash, Hasher},
    ops::Deref,
    sync::Arc,
};

/// Runs `f`, on a fresh segment of stack if little is left. Every recursion over syntax goes through here.
#[inline]
pub fn deep<R>(f: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(96 << 10, 4 << 20, f)
}

/// A shared subtree. Comparing, hashing and dropping it are safe at any depth.
pub struct Node<T>(Option<Arc<T>>);

impl<T> Node<T> {
    /// No subtree, for a field that is read only through [`Node::get`].
    pub const EMPTY: Node<T> = Node(None);

    /// The subtree, unless it is [`Node::EMPTY`].
    #[inline]
    pub fn get(&self) -> Option<&T> {
        self.0.as_deref()
    }

    /// Where it is, which tells it from every other for as long as it lives.
    pub fn address(&self) -> usize {
        self.0
            .as_ref()
            .map_or(0, |shared| Arc::as_ptr(shared).addr())
    }

    /// Whether both are the very same subtree, which is quicker to tell than equality.
    #[inline]
    pub fn shared(&self, other: &Node<T>) -> bool {
        self.0.as_ref().map(Arc::as_ptr) == other.0.as_ref().map(Arc::as_ptr)
    }
}

impl<T> From<T> for Node<T> {
    fn from(value: T) -> Node<T> {
        Node(Some(Arc::new(value)))
    }
}

impl<T> Deref for Node<T> {
    type Target = T;
    #[inline]
    fn deref(&self) -> &T {
        self.0
            .as_deref()
            .expect("a node is empty only while it is dropped")
    }
}

impl<T> Clone for Node<T> {
    #[inline]
    fn clone(&self) -> Node<T> {
        Node(self.0.clone())
    }
}

impl<T> Drop for Node<T> {
    #[inline]
    fn drop(&mut self) {
        if let Some(last) = self.0.take_if(|shared| Arc::strong_count(shared) == 1) {
            deep(|| drop(last));
        }
    }
}

impl<T: PartialEq> PartialEq for Node<T> {
    #[inline]
    fn eq(&self, other: &Node<T>) -> bool {
        self.shared(other) || deep(|| self.get() == other.get())
    }
}

impl<T: Eq> Eq for Node<T> {}

impl<T: Hash> Hash for Node<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.get()
            .into_iter()
            .for_each(|inner| deep(|| inner.hash(state)));
    }
}

impl<T: fmt::Debug> fmt::Debug for Node<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.get().map_or(Ok(()), |inner| deep(|| inner.fmt(f)))
    }
}

/// Refuses a term or a type that nests too deeply, or has too many nodes.
pub fn allow(depth: usize, nodes: usize) -> Result<()> {
    if depth > limits::NESTING {
        Err(Error::new(format!(
            "this nests deeper than the limit of {}",
            limits::count(limits::NESTING)
        )))
    } else if nodes > limits::NODES {
        Err(Error::new(format!(
            "this has more nodes than the limit of {}",
            limits::count(limits::NODES)
        )))
    } else {
        Ok(())
    }
}
