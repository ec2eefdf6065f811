//! The interface between a language and its operators.

use crate::Value;

/// Operators that are looked up by name. The static definitions, the derived operators and the
/// hand-written ones all have this interface, so a language runs on any of them.
pub trait ByName {
    /// The result of the operator of this name, or `None` where it is undefined.
    fn by_name(&self, name: &str, args: &[Value]) -> Option<Value>;

    /// Whether the predicate of this name holds.
    fn satisfies(&self, name: &str, args: &[Value]) -> bool {
        Value::is_positive(&self.by_name(name, args))
    }
}

impl<T: ByName + ?Sized> ByName for &T {
    fn by_name(&self, name: &str, args: &[Value]) -> Option<Value> {
        (**self).by_name(name, args)
    }
}
