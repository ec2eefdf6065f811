//! The run-time pc, which is evidence on labels, and the upgrade check.

use super::Gradual;
use crate::{Basis, Halt, Justification, Trap, Upgrade, intrinsic::Decider};
use agt_spec::{Evidence, Grad, Label, Lattice, Span};

/// `<⊥,⊥>`.
pub(super) fn initial(basis: Basis) -> Decider {
    let bottom = Grad::Known(basis.lattice.bottom());
    Decider {
        labels: Justification {
            evidence: (bottom, bottom).into(),
            origin: Span::default(),
        },
        own: bottom,
        target: bottom,
    }
}

/// The meet of the labels that the right side stands for: how secret it is known to be.
fn low(lattice: &Lattice, evidence: Evidence<Grad>) -> Label {
    evidence.right.low(lattice)
}

/// `π ∨ lbl(ε)`. Its origin is that of the last value that made it more secret.
pub(super) fn raised(
    basis: Basis,
    pc: Justification<Grad>,
    by: Justification<Grad>,
) -> Result<Justification<Grad>, Halt> {
    let join = |a: Grad, b: Grad| basis.evidence.join(a, b).ok_or(Halt::NO_JOIN);
    let evidence = Evidence {
        left: join(pc.evidence.left, by.evidence.left)?,
        right: join(pc.evidence.right, by.evidence.right)?,
    };
    let is_raised = low(basis.lattice, evidence) != low(basis.lattice, pc.evidence)
        || pc.origin == Span::default();
    Ok(Justification {
        evidence,
        origin: if is_raised { by.origin } else { pc.origin },
    })
}

impl Gradual {
    /// The upgrade check: `low(κ) ≼ low(lbl ε₀)`. AGT does not derive it.
    pub(super) fn check_upgrade(self, lattice: &Lattice, write: Upgrade) -> Result<(), Halt> {
        if self == Gradual::Unchecked
            || lattice.leq(low(lattice, write.pc.evidence), low(lattice, write.held))
        {
            return Ok(());
        }
        Err(Trap::Upgrade(write).into())
    }
}
