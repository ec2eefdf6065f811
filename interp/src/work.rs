//! The work of one run: its fuel, and the compositions of evidence that it pays for.

use crate::{Composition, Halt, Justification, Trap};
use agt_spec::{Grad, Operators, Part, Type, Value, deep};

/// The default limit on steps.
pub const DEFAULT_FUEL: u64 = 5_000_000;

/// Pending computations at any one time.
pub(crate) const DEPTH: usize = 200_000;

pub(crate) struct Work<'a> {
    operators: &'a dyn Operators,
    fuel: u64,
    /// The compositions of this step, if someone traces them.
    pub log: Option<Vec<Composition>>,
}

impl<'a> Work<'a> {
    pub fn new(operators: &'a dyn Operators, fuel: u64) -> Work<'a> {
        Work {
            operators,
            fuel,
            log: None,
        }
    }

    #[inline]
    pub fn spend(&mut self, steps: u64) -> Result<(), Halt> {
        self.fuel = self.fuel.checked_sub(steps).ok_or(Halt::OutOfFuel)?;
        Ok(())
    }

    /// `carried ∘ demanded`, at a step for each pair of types that it has to look into.
    pub fn compose(
        &mut self,
        carried: &Justification,
        demanded: &Justification,
    ) -> Result<Justification, Halt> {
        let (first, second) = (&carried.evidence, &demanded.evidence);
        self.spend(unshared([
            &first.left,
            &first.right,
            &second.left,
            &second.right,
        ]))?;
        let result = self.operators.compose(first, second);
        self.record(first, second, &result);
        let trap = || Trap::Value {
            carried: carried.clone(),
            demanded: demanded.clone(),
        };
        Ok(carried.updated(result.ok_or_else(trap)?, demanded.origin))
    }

    /// `pc ∘ demanded`, on labels. The result keeps the origin of the pc, which is the secret that raised it.
    pub fn compose_labels(
        &mut self,
        pc: Justification<Grad>,
        demanded: Justification<Grad>,
    ) -> Result<Justification<Grad>, Halt> {
        let result = self.operators.compose_flows(pc.evidence, demanded.evidence);
        self.record(&pc.evidence, &demanded.evidence, &result);
        Ok(Justification {
            evidence: result.ok_or(Trap::Effect { pc, demanded })?,
            origin: pc.origin,
        })
    }

    #[inline]
    fn record<E: Clone + Into<Value>>(&mut self, first: &E, second: &E, result: &Option<E>) {
        if let Some(log) = &mut self.log {
            log.push(Composition {
                first: first.clone().into(),
                second: second.clone().into(),
                result: result.clone().map(E::into),
            });
        }
    }
}

#[inline]
fn unshared(types: [&Type; 4]) -> u64 {
    if types.iter().all(|ty| ty.shares_parts(types[0])) {
        1
    } else {
        1 + unshared_parts(types)
    }
}

fn unshared_parts(types: [&Type; 4]) -> u64 {
    let mut steps = 0;
    for place in 0..types[0].parts().len() {
        if let [
            Some(Part::Type(a)),
            Some(Part::Type(b)),
            Some(Part::Type(c)),
            Some(Part::Type(d)),
        ] = types.map(|ty| ty.parts().get(place))
        {
            steps += deep(|| unshared([a, b, c, d]));
        }
    }
    steps
}
