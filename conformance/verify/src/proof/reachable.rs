//! The evidence on labels that a program can reach: the interiors of source labels, closed under ∘ and ∨.

use agt_derive::{Derived, Family};
use agt_spec::{ByName, Evidence, Grad, Label, Language, Lattice, Result, Value};
use indexmap::IndexSet;
use itertools::iproduct;
use rustc_hash::FxBuildHasher;
use std::sync::Arc;

/// Labels on a lattice whose sets fit the bits of a `u64`.
const LABELS: usize = 64;

/// A piece of evidence, by its position among the reachable ones.
pub(super) type Piece = usize;

/// The reachable evidence of one abstraction on one lattice, with the derived operators as tables.
pub(super) struct Reachable {
    pub derived: Derived,
    pub evidence: Vec<Evidence<Grad>>,
    /// γ of each one's sides, as the bits of a `u64`.
    pub sets: Vec<Evidence<u64>>,
    /// The interior of every two source labels.
    pub interiors: Vec<(Grad, Grad, Option<Piece>)>,
    /// By the first argument, and then the second.
    pub compositions: Vec<Vec<Option<Piece>>>,
    pub joins: Vec<Vec<Piece>>,
}

impl Reachable {
    /// Finds it all, unless there is more than a limit.
    pub fn new(lattice: &Arc<Lattice>, family: &Family, limit: usize) -> Result<Option<Reachable>> {
        if lattice.size() > LABELS {
            return Ok(None);
        }
        let derived = Derived::new(Language::Sec.rules(), lattice.clone(), family)?;
        let solver = derived.solver();
        let evidence = |op: &str, args: [Value; 2]| solver.by_name(op, &args)?.as_label_evidence();
        let join = |g: Grad, h: Grad| solver.by_name("join", &[g.into(), h.into()])?.into_label();
        let mut found = IndexSet::<Evidence<Grad>, FxBuildHasher>::default();
        let interiors = iproduct!(lattice.flat_labels(), lattice.flat_labels())
            .map(|(g, h)| {
                (
                    g,
                    h,
                    evidence("interior.flows", [g.into(), h.into()])
                        .map(|evidence| found.insert_full(evidence).0),
                )
            })
            .collect();
        let (mut compositions, mut joins): (Vec<Vec<_>>, Vec<Vec<_>>) = (vec![], vec![]);
        // Each new piece adds a column to the earlier rows, and then a row of its own.
        while compositions.len() < found.len() {
            if found.len() > limit {
                return Ok(None);
            }
            let new = compositions.len();
            compositions.push(vec![]);
            joins.push(vec![]);
            for (row, column) in (0..new)
                .map(|old| (old, new))
                .chain((0..=new).map(|old| (new, old)))
            {
                let (first, second) = (found[row], found[column]);
                let composed = evidence("compose.flows", [first.into(), second.into()]);
                // The built-in join is defined everywhere, so only a refusal leaves it undefined.
                let Some(joined) =
                    join(first.left, second.left).zip(join(first.right, second.right))
                else {
                    return Ok(None);
                };
                compositions[row].push(composed.map(|evidence| found.insert_full(evidence).0));
                joins[row].push(found.insert_full(joined.into()).0);
            }
        }
        drop(solver);
        derived.trusted()?;
        let bits = |g: Grad| bits_of(derived.abstraction().gamma(g).iter().copied());
        let sets = found
            .iter()
            .map(|sides| Evidence {
                left: bits(sides.left),
                right: bits(sides.right),
            })
            .collect();
        Ok(Some(Reachable {
            evidence: found.into_iter().collect(),
            sets,
            interiors,
            compositions,
            joins,
            derived,
        }))
    }

    pub fn lattice(&self) -> &Lattice {
        self.derived.lattice()
    }

    pub fn pieces(&self) -> std::ops::Range<Piece> {
        0..self.evidence.len()
    }

    pub fn show(&self, piece: Piece) -> String {
        self.lattice().brief(&self.evidence[piece])
    }
}

pub(super) fn bits_of(labels: impl IntoIterator<Item = Label>) -> u64 {
    labels.into_iter().fold(0, |set, label| set | 1 << label.0)
}
