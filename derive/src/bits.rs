//! The fast path for operators on labels: a definition is tabulated once, and a set of labels is stored
//! as the bits of one `u64`.

use crate::Abstraction;
use agt_spec::{
    Grad, Label, Packed, Rules, Value,
    limits::product,
    rules::{Lifting, Machine, Sort},
};
use itertools::Itertools;
use smallvec::{SmallVec, smallvec};

/// Entries in the table of one static definition.
const ENTRIES: u128 = 1 << 22;
/// A cursor remembers 2 to this power of results of α.
const CACHE_BITS: u32 = 10;

/// One static definition on labels, tabulated over a lattice of at most 64 labels.
#[derive(Debug)]
pub struct Bits {
    labels: usize,
    predicate: bool,
    /// γ of each element.
    gamma: Vec<u64>,
    /// For a predicate, the last arguments that go with each choice of the others.
    /// For an operator, its result on each choice: a singleton, or empty.
    rows: Vec<u64>,
    /// For a binary predicate, its image and its preimage.
    images: Option<[Image; 2]>,
}

/// The image of a set under a relation, looked up a byte at a time.
#[derive(Debug)]
struct Image(Vec<[u64; 256]>);

impl Image {
    fn new(rows: &[u64]) -> Image {
        let table = |rows: &[u64]| {
            std::array::from_fn(|byte| {
                members(byte as u64)
                    .filter_map(|i| rows.get(i))
                    .fold(0, |all, row| all | row)
            })
        };
        Image(rows.chunks(8).map(table).collect())
    }

    #[inline]
    fn of(&self, set: u64) -> u64 {
        self.0
            .iter()
            .zip(set.to_le_bytes())
            .fold(0, |all, (table, byte)| all | table[byte as usize])
    }
}

#[inline]
fn members(mut set: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        first
    })
}

fn word(labels: impl IntoIterator<Item = usize>) -> u64 {
    labels.into_iter().fold(0, |set, i| set | 1 << i)
}

/// A set of labels and its α.
#[derive(Clone, Copy)]
struct Abstracted {
    set: u64,
    element: Grad,
    packed: Packed,
}

impl Abstracted {
    /// The empty set has no α, and is never asked about.
    const EMPTY: Abstracted = Abstracted {
        set: 0,
        element: Grad::Unknown,
        packed: Packed::UNDEFINED[0],
    };

    #[cold]
    fn new(abstraction: &Abstraction, set: u64) -> Abstracted {
        let element = abstraction
            .listing()
            .and_then(|listing| listing.alpha(set))
            .unwrap_or(Grad::Unknown);
        Abstracted {
            set,
            element,
            packed: Packed::new(abstraction.lattice(), element),
        }
    }
}

impl Bits {
    pub(crate) fn new(rules: &Rules, index: usize, abstraction: &Abstraction) -> Option<Bits> {
        let (definition, lattice) = (&rules.definitions()[index], abstraction.lattice());
        let (n, arity) = (lattice.size(), definition.args.len());
        let on_labels = definition.result != Sort::Type && !definition.args.contains(&Sort::Type);
        let listing = abstraction.listing()?;
        (on_labels && product(vec![n; arity]) <= ENTRIES).then_some(())?;
        let machine = Machine::new(rules, lattice);
        let choices = itertools::repeat_n(
            lattice.labels().map(|a| Value::Label(Grad::Known(a))),
            arity,
        )
        .multi_cartesian_product();
        let results = choices.map(|args| machine.call(index, &args));
        let predicate = definition.result == Sort::Truth;
        let rows = if predicate {
            results
                .chunks(n)
                .into_iter()
                .map(|row| word(row.positions(|result| Value::is_positive(&result))))
                .collect_vec()
        } else {
            results
                .map(|result| {
                    word(
                        result
                            .and_then(|result| result.into_label()?.known())
                            .map(Label::index),
                    )
                })
                .collect()
        };
        let images = (predicate && arity == 2).then(|| {
            let converse = (0..n)
                .map(|b| word(rows.iter().positions(|row| row >> b & 1 == 1)))
                .collect_vec();
            [Image::new(&rows), Image::new(&converse)]
        });
        let gamma = listing.sets.clone();
        Some(Bits {
            labels: n,
            predicate,
            gamma,
            rows,
            images,
        })
    }

    /// The definition on static labels: an operator's result, or some label if a predicate holds.
    pub(crate) fn call(&self, args: &[Label]) -> Option<Label> {
        let (row, last) = args.iter().fold((0, 0), |(row, last), a| {
            (row * self.labels + last, a.index())
        });
        members(if self.predicate {
            self.rows[row] >> last & 1
        } else {
            self.rows[row * self.labels + last]
        })
        .next()
        .map(|i| Label(i as u16))
    }

    /// Whether a row takes constant time, however large its sets.
    pub fn is_relation(&self) -> bool {
        self.images.is_some()
    }

    /// An evaluator for one thread.
    pub fn cursor<'a>(&'a self, abstraction: &'a Abstraction) -> BitsCursor<'a> {
        BitsCursor {
            bits: self,
            abstraction,
            cache: vec![Abstracted::EMPTY; 1 << CACHE_BITS],
        }
    }

    /// Chooses a label from each set in turn. Adds to `used` the labels of every choice that satisfies a
    /// predicate, and returns the set of results of an operator, or some label if a predicate was satisfied.
    fn search(&self, row: usize, sets: &[u64], used: &mut [u64]) -> u64 {
        match sets {
            [last] if self.predicate => {
                used[0] |= self.rows[row] & last;
                self.rows[row] & last
            }
            [last] => members(*last).fold(0, |all, a| all | self.rows[row * self.labels + a]),
            _ => members(sets[0]).fold(0, |all, a| {
                let found = self.search(row * self.labels + a, &sets[1..], &mut used[1..]);
                used[0] |= u64::from(found != 0) << a;
                all | found
            }),
        }
    }
}

/// Pieces of evidence with one left side, as second arguments of compositions.
pub struct Prepared {
    left: u64,
    /// For each, the labels of its left side that are related to one of its right side, and that right side.
    each: Vec<(u64, u64)>,
}

/// Evaluates operators from their [`Bits`], remembering recent results of α.
pub struct BitsCursor<'a> {
    bits: &'a Bits,
    abstraction: &'a Abstraction,
    cache: Vec<Abstracted>,
}

impl BitsCursor<'_> {
    #[inline]
    fn abstracted(&mut self, set: u64) -> &Abstracted {
        let entry = &mut self.cache
            [(set.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - CACHE_BITS)) as usize];
        if entry.set != set {
            *entry = Abstracted::new(self.abstraction, set);
        }
        entry
    }

    #[inline]
    fn alpha(&mut self, set: u64) -> Grad {
        self.abstracted(set).element
    }

    #[inline(never)]
    fn search(&mut self, lifting: Lifting, args: &[u32], out: &mut Vec<Grad>) -> bool {
        let sets: SmallVec<[u64; 4]> = args.iter().map(|&i| self.bits.gamma[i as usize]).collect();
        let mut used: SmallVec<[u64; 4]> = smallvec![0; args.len()];
        let found = self.bits.search(0, &sets, &mut used);
        match lifting {
            Lifting::Interior(_) if found != 0 => {
                out.extend(used.iter().map(|&set| self.alpha(set)))
            }
            _ if found != 0 && !self.bits.predicate => out.push(self.alpha(found)),
            _ => {}
        }
        found != 0
    }

    /// Readies evidence with one left side and many right ones, all given by their positions in the abstraction.
    pub fn prepare(&self, left: u32, rights: impl Iterator<Item = u32>) -> Prepared {
        let (left, rights) = (
            self.bits.gamma[left as usize],
            rights.map(|i| self.bits.gamma[i as usize]),
        );
        let related = |right: u64| {
            self.bits
                .images
                .as_ref()
                .map_or(0, |[_, preimage]| left & preimage.of(right))
        };
        Prepared {
            left,
            each: rights.map(|right| (related(right), right)).collect(),
        }
    }

    /// Composes one piece of evidence with each of many, as [`BitsCursor::apply`] does row by row. If the middles
    /// share no label, it gives no result at all.
    #[inline]
    pub fn compose_each(
        &mut self,
        first: [u32; 2],
        seconds: &Prepared,
        results: &mut Vec<[Packed; 2]>,
    ) {
        let bits = self.bits;
        let [outer, middle] = first.map(|i| bits.gamma[i as usize]);
        let Some([image, preimage]) = bits.images.as_ref().filter(|_| middle & seconds.left != 0)
        else {
            return;
        };
        let reached = middle & image.of(outer);
        // Neighbouring rows mostly share their middle.
        let (mut last, mut left, mut onward) = (0, Abstracted::EMPTY.packed, 0);
        results.extend(seconds.each.iter().map(|&(related, right)| {
            let middle = reached & related;
            if middle == 0 {
                return Packed::UNDEFINED;
            }
            if middle != last {
                left = self.abstracted(outer & preimage.of(middle)).packed;
                (last, onward) = (middle, image.of(middle));
            }
            [left, self.abstracted(right & onward).packed]
        }));
    }

    /// Applies an operator to the labels of its arguments, given by their positions in the abstraction.
    /// Says whether the result is defined, or true, and puts its labels in `out`.
    #[inline(always)]
    pub fn apply(&mut self, lifting: Lifting, args: &[u32], out: &mut Vec<Grad>) -> bool {
        out.clear();
        let bits = self.bits;
        let gamma = |i: usize| bits.gamma[args[i] as usize];
        let Some([image, preimage]) = &bits.images else {
            return self.search(lifting, args, out);
        };
        let (first, last) = (gamma(0), gamma(args.len() - 1));
        // The labels that the first and the last argument's choices must be related to.
        let (after, before) = match lifting {
            Lifting::Merge(_) | Lifting::Compose(_) => {
                let middle = gamma(1) & gamma(args.len() - 2);
                if middle == 0 {
                    return false;
                }
                let middle = middle & image.of(first) & preimage.of(last);
                (middle, middle)
            }
            _ => (last, first),
        };
        let left = first & preimage.of(after);
        if left != 0 && !matches!(lifting, Lifting::Lifted(_)) {
            out.extend([self.alpha(left), self.alpha(last & image.of(before))]);
        }
        left != 0
    }
}
