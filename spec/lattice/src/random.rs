//! Seeded choices that are the same on every platform and with any number of threads.

/// A seeded generator. Parallel work gives each case its own stream.
pub struct Random(oorandom::Rand32);

impl Random {
    /// Stream number `stream` of a seed.
    pub fn new(seed: u64, stream: u64) -> Random {
        // Neighbouring streams of this generator start out correlated unless the state is mixed too.
        let mixed = (seed ^ stream.rotate_left(32))
            .wrapping_add(stream)
            .wrapping_mul(0x9e37_79b9_7f4a_7c15);
        Random(oorandom::Rand32::new_inc(mixed ^ (mixed >> 29), stream))
    }

    /// A number in `0..n`, for `n` from 1 to 2³² - 1.
    pub fn below(&mut self, n: usize) -> usize {
        self.0.rand_range(0..n as u32) as usize
    }

    /// The same, drawing nothing if `n` is 1. So a list that may grow leaves the stream alone while it has one item.
    pub fn below_if_any_choice(&mut self, n: usize) -> usize {
        if n == 1 { 0 } else { self.below(n) }
    }

    /// True once in `n` times.
    pub fn one_in(&mut self, n: usize) -> bool {
        self.below(n) == 0
    }

    /// One of some items, of which there must be at least one.
    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }

    /// One of some choices, each of which is as likely as its weight.
    pub fn weighted<T: Copy>(&mut self, choices: &[(usize, T)]) -> T {
        let mut left = self.below(choices.iter().map(|(weight, _)| weight).sum());
        for &(weight, choice) in choices {
            match left.checked_sub(weight) {
                Some(rest) => left = rest,
                None => return choice,
            }
        }
        unreachable!("the number is below the sum of the weights")
    }

    /// Puts items in a random order.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for i in (1..items.len()).rev() {
            items.swap(i, self.below(i + 1));
        }
    }
}
