//! `agt derive`.

use crate::{
    inputs::{Lattices, Specs, family},
    output::{Output, Printing, Status, warn_if_idle},
    views::table::{Format, Listing},
};
use agt_conformance::protocol::{Question, Setting};
use agt_derive::{Derived, Table};
use agt_harness::Dialect;
use agt_model::Semantics;
use agt_spec::{Error, Result, Value};
use serde_json::Value as Json;

/// Rows that are printed.
const ROWS: u64 = 20_000_000;
/// Rows up to which a table on types goes to depth 1 unasked.
const DEFAULT_ROWS: u64 = 100_000;

#[derive(clap::Args)]
pub struct Args {
    /// The operator, such as join, interior.flows or compose.subtype
    op: String,
    /// Its arguments, for one row only
    args: Vec<String>,
    #[command(flatten)]
    lattices: Lattices,
    /// flat, interval, powerset, or a file of gamma clauses
    #[arg(long, short, value_name = "A", default_value = "flat")]
    abstraction: String,
    #[command(flatten)]
    specs: Specs,
    /// Nesting of the types. It also puts precise and refine on types [default: 1 if that is at
    /// most 100,000 rows, or else 0]
    #[arg(long, value_name = "N", conflicts_with = "args")]
    depth: Option<usize>,
    #[command(flatten)]
    printing: Printing<Format>,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Status> {
        let lattice = self.lattices.one()?;
        let lattices = std::slice::from_ref(&lattice);
        let rules = self.specs.rules(lattices)?;
        let family = family(&self.abstraction, &rules, lattices)?;
        let named = rules.named(&self.op)?;
        // Arguments may always call an element by its name, and data keeps the spelling of a set.
        let (plain, lattice) = (lattice.clone(), family.naming(&lattice)?);
        let is_prose = matches!(self.printing.format, Format::Text | Format::Latex);
        let derived = Derived::new(
            rules.clone(),
            if is_prose { lattice.clone() } else { plain },
            &family,
        )?;
        let (op, table, depth) = if self.args.is_empty() {
            let op = if self.depth.is_some() || !rules.language().has_labels() {
                named[named.len() - 1]
            } else {
                named[0]
            };
            let depth = self.depth.unwrap_or_else(|| {
                usize::from(op.on_types() && Table::new(&derived, op, 1, DEFAULT_ROWS).is_ok())
            });
            (
                op,
                Table::new(&derived, op, depth, ROWS)
                    .map_err(|size| size.refuse(&derived, op, ROWS))?,
                op.on_types().then_some(depth),
            )
        } else {
            let texts: Vec<Json> = self.args.iter().map(|arg| arg.as_str().into()).collect();
            let setting = Setting::new(&lattice, &rules, family.clone(), Semantics::INTERVAL);
            let args = if let Question::Values(args) = setting.question(&self.op, &texts, true)? {
                match rules.vocabulary().has_unknown_type() {
                    true => rules.with_unknown_types(&named[0].name, &lattice, args),
                    false => args,
                }
            } else {
                vec![]
            };
            if let Some(foreign) = Value::labels_of(&args)
                .into_iter()
                .find(|&g| !derived.abstraction().has(g))
            {
                return Err(Error::new(format!(
                    "{} is not a label of {}",
                    lattice.brief(&foreign),
                    family.name()
                )));
            }
            (
                rules.applicable(&named[0].name, &args)?,
                Table {
                    columns: args.into_iter().map(|arg| [arg].into()).collect(),
                },
                None,
            )
        };
        self.printing.warn_if_idle();
        warn_if_idle(
            self.depth.is_some() && !op.on_types(),
            "--depth",
            "on an operator on labels",
        );
        Listing {
            derived: &derived,
            op,
            table: &table,
            depth,
        }
        .print(out, self.printing.format, self.printing.fragment)?;
        Ok(Status::Fine)
    }
}
