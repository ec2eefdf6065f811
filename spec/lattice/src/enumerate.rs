//! Every lattice of a size, up to isomorphism.
//!
//! Removing an atom from a lattice leaves a lattice. So each lattice is a smaller one with a new atom,
//! and a canonical form weeds out the repeats.

use super::{Lattice, construct::build};
use agt_text::Result;
use itertools::{Itertools, iproduct};
use rayon::prelude::*;

/// For each label, the set of labels at or above it. Labels ascend, so label 0 is the bottom.
type Shape = Vec<u16>;

/// All lattices whose size lies in a range within 1 to 16, the smaller ones first.
pub(super) fn lattices(sizes: std::ops::RangeInclusive<usize>) -> Result<Vec<Lattice>> {
    let mut found = vec![];
    let mut level: Vec<Shape> = vec![vec![1]];
    for size in 1..=*sizes.end() {
        if size == 2 {
            level = vec![vec![0b11, 0b10]];
        } else if size > 2 {
            level = level.par_iter().flat_map_iter(extensions).collect();
            level.par_sort_unstable_by(|a, b| b.cmp(a));
            level.dedup();
        }
        if sizes.contains(&size) {
            let named = level
                .par_iter()
                .enumerate()
                .map(|(i, shape)| named(shape, i + 1));
            found.extend(named.collect::<Result<Vec<_>>>()?);
        }
    }
    Ok(found)
}

fn bits(set: u16) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(set), |rest| Some(rest & rest.wrapping_sub(1)))
        .take_while(|&rest| rest != 0)
        .map(|rest| rest.trailing_zeros() as usize)
}

fn extensions(up: &Shape) -> Vec<Shape> {
    let n = up.len();
    let principal = |set: u16| set != 0 && up[set.trailing_zeros() as usize] == set;
    // What lies above the new atom is an up-set with which every other label has a join.
    let mut upsets = vec![0u16];
    for x in (1..n).rev() {
        let with_x = upsets
            .iter()
            .filter(|&&set| up[x] & !set == 1 << x)
            .map(|set| set | 1 << x)
            .collect_vec();
        upsets.extend(with_x);
    }
    let fitting = upsets
        .into_iter()
        .filter(|above| up[1..].iter().all(|set| principal(set & above)));
    let extended = fitting.map(|above| {
        let mut larger = up.clone();
        larger[0] |= 1 << n;
        larger.push(above | 1 << n);
        canonical(&larger)
    });
    extended.sorted_unstable().dedup().collect()
}

/// The least relabelling that colour refinement allows.
fn canonical(up: &[u16]) -> Shape {
    let n = up.len();
    let down = (0..n)
        .map(|x| (0..n).fold(0, |set, y| set | (up[y] >> x & 1) << y))
        .collect_vec();
    // A colour's high half counts the labels below, so sorting by colour ascends.
    let colours = down
        .iter()
        .map(|set: &u16| u64::from(set.count_ones()) << 48)
        .collect_vec();
    least(up, &down, colours)
}

fn least(up: &[u16], down: &[u16], mut colours: Vec<u64>) -> Shape {
    let n = up.len();
    let mix = |x: u64| {
        (x ^ x >> 29)
            .wrapping_mul(0x9e37_79b9_7f4a_7c15)
            .rotate_left(23)
    };
    for _ in 0..2 {
        let around = |set: u16| bits(set).fold(0u64, |sum, y| sum.wrapping_add(mix(colours[y])));
        let refined = |x: usize| mix(mix(mix(colours[x]) ^ around(up[x])) ^ around(down[x]));
        colours = (0..n)
            .map(|x| colours[x] >> 48 << 48 | refined(x) >> 16)
            .collect();
    }
    let listing = (0..n).sorted_unstable_by_key(|&x| colours[x]).collect_vec();
    // Swapping two labels with the same neighbours changes nothing, so they need no telling apart.
    let neighbours = |x: usize| (up[x] ^ 1 << x, down[x] ^ 1 << x);
    let mut classes = listing.chunk_by(|&x, &y| colours[x] == colours[y]);
    if let Some(class) = classes.find(|class| !class.iter().map(|&x| neighbours(x)).all_equal()) {
        let singled_out = class.iter().unique_by(|&&x| neighbours(x)).map(|&x| {
            let mut colours = colours.clone();
            colours[x] ^= 1;
            least(up, down, colours)
        });
        return singled_out.min().unwrap_or_default();
    }
    let position = (0..n).sorted_unstable_by_key(|&i| listing[i]).collect_vec();
    listing
        .iter()
        .map(|&x| bits(up[x]).fold(0, |set, y| set | 1 << position[y]))
        .collect()
}

fn named(up: &Shape, number: usize) -> Result<Lattice> {
    let n = up.len();
    let inner = "ABCDEFGIJKMNOP".chars().take(n.saturating_sub(2));
    let names = std::iter::once('L')
        .chain(inner)
        .chain((n > 1).then_some('H'))
        .map(String::from)
        .collect();
    let pairs = iproduct!(0..n, 0..n).filter(|&(a, b)| up[a] >> b & 1 == 1);
    build(&format!("all:{n}/{number}"), names, pairs)
}
