//! Scopes: the values of variables, in bindings that are numbered and never change.
//!
//! So a value is plain data, and a binding costs one push. A binding refers only to older ones,
//! which lets one pass backward find all that are in use, and one pass forward move them together.

use super::Value;

/// Bindings that are searched one by one. Past them each has a jump, as in a skew binary list.
const SHALLOW: u32 = 16;

/// The fewest bindings that are made between two collections.
const ROOM: usize = 2048;

/// Some values, by the number of the innermost one's binding.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Scope(pub u32);

impl Scope {
    pub const EMPTY: Scope = Scope(0);
}

#[derive(Clone, Copy)]
struct Binding {
    value: Value,
    outer: Scope,
    jump: Scope,
    depth: u32,
}

/// The bindings of one session. The first stands for the empty scope.
#[derive(Default)]
pub(super) struct Heap {
    bindings: Vec<Binding>,
    /// How many are from before this run. Those stay where they are, since its caller may hold them.
    settled: usize,
    /// The size at which to collect next.
    limit: usize,
}

impl Heap {
    /// The same with no binding but the first.
    pub fn emptied(mut self) -> Heap {
        self.bindings.clear();
        self.bindings.push(Binding {
            value: Value::NONE,
            outer: Scope::EMPTY,
            jump: Scope::EMPTY,
            depth: 0,
        });
        self
    }

    pub fn size(&self) -> usize {
        self.bindings.len()
    }

    /// Forgets the bindings since it had a size.
    pub fn truncate(&mut self, size: usize) {
        self.bindings.truncate(size);
    }

    /// Begins a run, which may or may not collect.
    pub fn settle(&mut self, collects: bool) {
        self.settled = self.size();
        self.limit = match collects {
            true => self.size() + ROOM,
            false => usize::MAX,
        };
    }

    #[inline(always)]
    fn at(&self, scope: Scope) -> &Binding {
        &self.bindings[scope.0 as usize]
    }

    /// A scope with one more value.
    #[inline(always)]
    pub fn bind(&mut self, outer: Scope, value: &Value) -> Scope {
        let depth = self.at(outer).depth;
        let jump = if depth < SHALLOW {
            outer
        } else {
            self.jump_for(outer)
        };
        self.bindings.push(Binding {
            value: *value,
            outer,
            jump,
            depth: depth + 1,
        });
        Scope(self.bindings.len() as u32 - 1)
    }

    fn jump_for(&self, outer: Scope) -> Scope {
        let own = self.at(outer);
        let near = self.at(own.jump);
        match own.depth - near.depth == near.depth - self.at(near.jump).depth {
            true => near.jump,
            false => outer,
        }
    }

    /// A scope without its innermost values.
    #[inline(always)]
    pub fn outside(&self, mut scope: Scope, count: u32) -> Scope {
        if count > SHALLOW {
            return self.far_outside(scope, count);
        }
        let mut left = count;
        while left > 0 {
            (scope, left) = (self.at(scope).outer, left - 1);
        }
        scope
    }

    fn far_outside(&self, mut scope: Scope, count: u32) -> Scope {
        let depth = self.at(scope).depth.saturating_sub(count);
        while self.at(scope).depth > depth {
            let Binding { outer, jump, .. } = *self.at(scope);
            scope = if self.at(jump).depth >= depth {
                jump
            } else {
                outer
            };
        }
        scope
    }

    /// The value that is so many bindings from the innermost.
    #[inline(always)]
    pub fn get(&self, scope: Scope, distance: u32) -> &Value {
        &self.at(self.outside(scope, distance)).value
    }

    /// Whether it is time to collect.
    #[inline(always)]
    pub fn is_full(&self) -> bool {
        self.size() >= self.limit
    }

    /// Drops the bindings of this run that no root leads to, and gives each root its new number.
    pub fn collect(&mut self, roots: Vec<&mut Scope>) {
        let settled = self.settled;
        let young = |scope: Scope| (scope.0 as usize).checked_sub(settled);
        let mut moves: Vec<Option<Scope>> = vec![None; self.size() - settled];
        let keep = |moves: &mut [Option<Scope>], scope: Scope| {
            if let Some(position) = young(scope) {
                moves[position] = Some(scope);
            }
        };
        for root in &roots {
            keep(&mut moves, **root);
        }
        let mut kept = vec![];
        for position in (0..moves.len()).rev() {
            if let Some(scope) = moves[position] {
                keep(&mut moves, self.at(scope).outer);
                keep(&mut moves, self.at(scope).value.scope);
                kept.push(scope);
            }
        }
        let moved = |moves: &[Option<Scope>], scope: Scope| {
            young(scope).and_then(|own| moves[own]).unwrap_or(scope)
        };
        for (place, &scope) in (settled..).zip(kept.iter().rev()) {
            let mut binding = *self.at(scope);
            for inner in [
                &mut binding.outer,
                &mut binding.jump,
                &mut binding.value.scope,
            ] {
                *inner = moved(&moves, *inner);
            }
            self.bindings[place] = binding;
            moves[scope.0 as usize - settled] = Some(Scope(place as u32));
        }
        self.bindings.truncate(settled + kept.len());
        self.limit = self.size() + ROOM.max(kept.len() + roots.len());
        for root in roots {
            *root = moved(&moves, *root);
        }
    }
}
