//! The report's operator tables, and its comparison of the abstractions.

use super::{breakable, escape, tag};
use agt_derive::{Derived, Size, Table, plain};
use agt_spec::{
    Grad, Label, Result, Value,
    limits::count,
    rules::{Lifting, Operator},
};
use itertools::Itertools;
use rayon::prelude::*;

/// Columns and cells of one table. A larger one is shown in part.
const COLUMNS: usize = 40;
const CELLS: usize = 1400;
/// Choices tried to find the labels behind one cell.
const CHOICES: u128 = 5000;
/// Rows of a table that a part is taken from.
const ROWS: u64 = 1 << 40;

/// Up to `limit` of `0..total`, evenly spread and with both ends.
fn spread(total: u64, limit: usize) -> Vec<u64> {
    let shown = total.min(limit as u64);
    (0..shown)
        .map(|i| i * (total - 1) / (shown - 1).max(1))
        .collect()
}

/// The labels of the first argument, of the last and of the result that take part in some choice.
fn behind(derived: &Derived, op: &Operator, args: &[Value], result: &Option<Value>) -> String {
    let members = |labels: Vec<Grad>| {
        labels
            .into_iter()
            .flat_map(|g| derived.abstraction().gamma(g).into_owned())
            .map(|a| a.index())
            .sorted()
            .dedup()
            .join(" ")
    };
    let used = match op.lifting == Lifting::Precise
        || args.iter().any(Value::has_unknown_type)
        || (Value::is_positive(result) && plain::work(derived.abstraction(), args) > CHOICES)
    {
        true => vec![args.to_vec()],
        false if Value::is_positive(result) => plain::choices(derived, op, args, 0)
            .map(|(choice, _)| choice)
            .collect(),
        false => vec![],
    };
    let side = |i: usize| members(Value::labels_of(used.iter().map(|choice| &choice[i])));
    format!(
        "{};{};{}",
        side(0),
        side(args.len() - 1),
        members(Value::labels_of(result))
    )
}

fn grid(derived: &Derived, op: &Operator) -> Result<String> {
    let (lattice, family, solver) = (
        derived.lattice(),
        derived.abstraction().family().name(),
        derived.solver(),
    );
    let table = match Table::new(derived, op, 0, ROWS) {
        Ok(table) if table.rows() > 0 => table,
        Ok(_) => {
            return Ok(tag(
                "p class=\"note\"",
                &format!("{family}: it has no rows."),
            ));
        }
        Err(size) => {
            return Ok(tag(
                "p class=\"note\"",
                &format!("{family}: left out, since it has {size}."),
            ));
        }
    };
    let (last, width) = (
        table.columns.len() - 1,
        table.columns[table.columns.len() - 1].len() as u64,
    );
    let columns = spread(
        width,
        if table.rows() as usize <= CELLS {
            COLUMNS
        } else {
            COLUMNS / 2
        },
    );
    let rows = spread(
        table.rows() / width,
        if table.rows() as usize <= CELLS {
            CELLS
        } else {
            COLUMNS / 2
        },
    );
    let mut body = String::new();
    for row in &rows {
        body += &format!(
            "<tr>{}",
            breakable(
                "th scope=\"row\"",
                &lattice.show(&table.args(row * width)[..last])
            )
        );
        for args in columns
            .iter()
            .map(|column| table.args(row * width + column))
        {
            let result = solver.apply(op, &args)?;
            body += &breakable(
                &format!("td data-labels=\"{}\"", behind(derived, op, &args, &result)),
                &result
                    .as_ref()
                    .map_or("–".into(), |value| lattice.show(value)),
            );
        }
        body += "</tr>\n";
    }
    let shown = (rows.len() * columns.len()) as u64;
    let caption = if shown == table.rows() {
        family.into()
    } else {
        format!(
            "{family}: {} of its {} cells",
            count(shown),
            count(table.rows())
        )
    };
    let heading = columns
        .iter()
        .map(|&i| {
            breakable(
                "th scope=\"col\"",
                &lattice.show(&table.columns[last][i as usize]),
            )
        })
        .join("");
    Ok(format!(
        "<div class=\"scroll\"><table role=\"grid\" \
         data-op=\"{}\">{}<thead><tr><th></th>{heading}</tr></thead>\n<tbody>{body}</tbody></table></div>",
        escape(&op.name),
        tag("caption", &caption),
    ))
}

/// Each label operator, with a table for each abstraction.
pub(super) fn tables(
    abstractions: &[Derived],
    progress: &dyn agt_harness::Progress,
) -> Result<String> {
    let operators = abstractions[0]
        .rules()
        .operators()
        .iter()
        .filter(|op| !op.on_types())
        .collect_vec();
    progress.expect((operators.len() * abstractions.len()) as u64);
    let sections = operators.par_iter().enumerate().map(|(i, op)| {
        let grids: Vec<String> = abstractions
            .iter()
            .map(|derived| grid(derived, op).inspect(|_| progress.advance(1)))
            .try_collect()?;
        Ok(format!(
            "<details{}>{}<div class=\"beside\">\n{}\n</div></details>\n",
            if i == 1 { " open" } else { "" },
            tag("summary", &op.name),
            grids.join("\n")
        ))
    });
    sections.collect::<Vec<_>>().into_iter().collect()
}

/// The abstractions side by side: their sizes, and what each makes of some sets.
pub(super) fn abstractions(abstractions: &[Derived]) -> String {
    let lattice = abstractions[0].lattice();
    let row = |heading: &str, cell: &dyn Fn(&Derived) -> String| {
        format!(
            "<tr>{}{}</tr>\n",
            tag("th scope=\"row\"", heading),
            abstractions
                .iter()
                .map(|derived| tag("td", &agt_spec::abbreviate(&cell(derived))))
                .join("")
        )
    };
    let evidence = |derived: &Derived| {
        let compose = derived
            .rules()
            .operators()
            .iter()
            .find(|op| matches!(op.lifting, Lifting::Compose(_)));
        match compose.map(|op| Table::new(derived, op, 0, ROWS)) {
            Some(Ok(table)) => count(table.columns[0].len()),
            Some(Err(Size::Rows(rows))) => count(rows.isqrt()),
            _ => "too much to count".into(),
        }
    };
    let pairs: Vec<[Label; 2]> = lattice
        .labels()
        .tuple_combinations()
        .map(|(a, b)| [a, b])
        .collect();
    let sets = spread(pairs.len() as u64, 10).into_iter().map(|i| {
        let set = pairs[i as usize];
        row(
            &format!("α of {{{}}}", lattice.show(&set[..])),
            &|derived| derived.lattice().show(&derived.abstraction().alpha(set)),
        )
    });
    format!(
        "<div class=\"scroll\"><table><thead><tr><th></th>{}</tr></thead><tbody>\n{}{}{}</tbody></table></\
         div>",
        abstractions
            .iter()
            .map(|derived| tag("th scope=\"col\"", derived.abstraction().family().name()))
            .join(""),
        row("gradual labels", &|derived| count(
            derived.abstraction().size()
        )),
        row("well-formed evidence", &evidence),
        sets.format(""),
    )
}
