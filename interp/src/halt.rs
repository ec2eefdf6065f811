//! The ways in which evaluation ends without a value, and the fuel that bounds it.

use agt_spec::{Evidence, Operators, Span, Type, deep};

/// The default limit on steps.
pub const DEFAULT_FUEL: u64 = 5_000_000;
/// Pending computations at any one time.
pub(crate) const DEPTH: usize = 200_000;

/// Evidence, and the place in the source that last told it something.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    /// The evidence.
    pub evidence: Evidence,
    /// The term whose check gave it.
    pub origin: Span,
}

/// A run-time error: the evidence that a value carries, and a demand that does not compose with it.
#[derive(Clone, Debug)]
pub struct Trap(pub Witness, pub Witness);

/// Why there is no value. Only a trap is the program's outcome `error`.
#[derive(Clone, Debug)]
pub enum Halt {
    /// Two pieces of evidence did not compose.
    Trap(Box<Trap>),
    /// The limit on steps was reached.
    OutOfFuel,
    /// The limit on pending computations was reached.
    TooDeep,
    /// No rule applies, so the operators or the interpreter are wrong.
    Stuck(&'static str),
}

impl Halt {
    pub(crate) const NO_JOIN: Halt = Halt::Stuck("a join of labels is undefined");
}

/// The steps that are left.
pub(crate) struct Fuel(pub u64);

impl Fuel {
    #[inline]
    pub fn spend(&mut self, steps: u64) -> Result<(), Halt> {
        self.0 = self.0.checked_sub(steps).ok_or(Halt::OutOfFuel)?;
        Ok(())
    }
}

impl Witness {
    /// `self ∘ next`, at a step for each pair of types that it has to look into.
    pub(crate) fn then(
        &self,
        next: &Witness,
        operators: &dyn Operators,
        fuel: &mut Fuel,
    ) -> Result<Witness, Halt> {
        fuel.spend(unshared([&self.evidence.0, &self.evidence.1, &next.evidence.0, &next.evidence.1]))?;
        let evidence = operators
            .compose(&self.evidence, &next.evidence)
            .ok_or_else(|| Halt::Trap(Box::new(Trap(self.clone(), next.clone()))))?;
        let origin = if evidence == self.evidence { self.origin } else { next.origin };
        Ok(Witness { evidence, origin })
    }

    /// Other evidence from the same place.
    pub(crate) fn with(&self, evidence: Option<Evidence>) -> Result<Witness, Halt> {
        Ok(Witness {
            evidence: evidence.ok_or(Halt::Stuck("a function has evidence for booleans"))?,
            origin: self.origin,
        })
    }

    /// `<S ∨ g, T ∨ h>`, where `<g,h>` are the top-level labels of `by`.
    pub(crate) fn stamped(&self, by: &Witness, operators: &dyn Operators) -> Result<Witness, Halt> {
        let ((s, t), (g, h)) = (&self.evidence, &by.evidence);
        let evidence =
            operators.stamp(s, g.label()).zip(operators.stamp(t, h.label())).ok_or(Halt::NO_JOIN)?;
        let origin = if evidence == self.evidence { self.origin } else { by.origin };
        Ok(Witness { evidence, origin })
    }
}

fn unshared(types: [&Type; 4]) -> u64 {
    let [Type::Fun(a1, _, a2), Type::Fun(b1, _, b2), Type::Fun(c1, _, c2), Type::Fun(d1, _, d2)] = types
    else {
        return 1;
    };
    let sides = [[a1, b1, c1, d1], [a2, b2, c2, d2]]
        .into_iter()
        .filter(|parts| !parts.iter().all(|part| part.shared(parts[0])));
    1 + sides.map(|parts| deep(|| unshared(parts.map(|part| &**part)))).sum::<u64>()
}
