//! How fast `agt` and an adapter answer the same requests.

use crate::{
    output::{Report, columns},
    row,
};
use agt_spec::limits::count;
use serde::Serialize;

/// The ratio from which a fraction is not shown.
const LARGE: f64 = 100.0;

#[derive(Default, Serialize)]
pub struct Rates(Vec<Rate>);

/// Requests a second, on one kind of work.
#[derive(Serialize)]
struct Rate {
    work: String,
    agt: f64,
    adapter: f64,
    ratio: f64,
}

impl Rates {
    pub fn add(&mut self, work: String, agt: f64, adapter: f64) {
        self.0.push(Rate {
            work,
            agt,
            adapter,
            ratio: agt / adapter,
        });
    }
}

impl Report for Rates {
    fn text(&self) -> String {
        let mut rows = vec![row!["per second", "agt", "adapter", "ratio"]];
        for rate in &self.0 {
            let ratio = match rate.ratio < LARGE {
                true => format!("{:.1}", rate.ratio),
                false => count(rate.ratio as u64),
            };
            rows.push(row![
                rate.work,
                count(rate.agt as u64),
                count(rate.adapter as u64),
                ratio
            ]);
        }
        columns("", &rows)
    }
}
