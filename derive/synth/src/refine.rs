//! What the synthesizers share.

/// Drops each item that is not needed, the later ones first.
pub(super) fn irredundant<T: Clone>(mut items: Vec<T>, enough: impl Fn(&[T]) -> bool) -> Vec<T> {
    for i in (0..items.len()).rev() {
        let item = items.remove(i);
        if !enough(&items) {
            items.insert(i, item);
        }
    }
    items
}
