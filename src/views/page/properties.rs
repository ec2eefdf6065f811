//! The report's verdicts, and its counterexamples with their traces.

use super::{Page, tag};
use crate::views::{
    trace::Trace,
    verdicts::{
        bounds, cases,
        commands::{shown_under, to_see},
        word,
    },
};
use agt_model::{Model, Semantics};
use agt_spec::{Result, Term, limits::FUEL};
use agt_verify::{Exhibit, Verdict, Witness};
use itertools::{Itertools, iproduct};

fn title(verdict: &Verdict) -> String {
    format!(
        "{} under {}",
        verdict.property.name(),
        verdict.semantics.name()
    )
}

pub(super) fn table(page: &Page) -> String {
    let numbered = page.verdicts.iter().enumerate().collect_vec();
    let rows = numbered
        .chunk_by(|(_, a), (_, b)| a.property == b.property)
        .collect_vec();
    let Some(first) = rows.first() else {
        return tag("p", "None.");
    };
    let cell = |(i, verdict): &(usize, &Verdict)| match verdict.holds() {
        Some(false) => format!("<td class=\"violated\"><a href=\"#witness-{i}\">violated</a></td>"),
        Some(true) => tag("td class=\"holds\"", word(verdict)),
        None => tag("td", word(verdict)),
    };
    let body = rows.iter().map(|row| {
        format!(
            "<tr>{}{}</tr>\n",
            tag("th scope=\"row\"", row[0].1.property.name()),
            row.iter().map(cell).join("")
        )
    });
    let searched = page
        .verdicts
        .iter()
        .filter(|verdict| !verdict.bounds.is_empty())
        .map(|verdict| {
            tag(
                "li",
                &format!(
                    "{}: {}; {}",
                    title(verdict),
                    cases(verdict),
                    bounds(verdict).join("; ")
                ),
            )
        });
    format!(
        "<p>“Holds” means that a bounded search found no counterexample. <code>agt verify</code> searches \
         further.</p>\n<div \
         class=\"scroll\"><table><thead><tr><th></th>{}</tr></thead><tbody>\n{}</tbody></table></div>\
         <details><summary>The bounds of each search</summary><ul class=\"bounds\">\n{}\n</ul></details>",
        first
            .iter()
            .map(|(_, verdict)| tag("th scope=\"col\"", verdict.semantics.name()))
            .join(""),
        body.format(""),
        searched.format("\n"),
    )
}

/// Steps, of which the page's script shows one at a time.
fn stepper(heading: &str, steps: impl Iterator<Item = String>) -> String {
    format!(
        "<div class=\"trace\">{heading}<p><button type=\"button\">Back</button> <button \
         type=\"button\">Next</button> <output></output></p><ol aria-live=\"polite\">\n{}</ol></div>\n",
        steps.map(|step| format!("<li>{step}</li>\n")).format(""),
    )
}

fn trace(page: &Page, program: &Term, semantics: &Semantics) -> Result<String> {
    let model = Model::new(page.lattice, semantics, page.engine)?;
    let handle = model.open();
    let outcome = handle.interpreter().run(program, FUEL).outcome();
    let heading = format!(
        "<p>{} {}</p>",
        tag("code", &model.lattice().show(program)),
        tag(
            "span",
            &format!(
                "gives {} under {}.",
                outcome.map_or("no outcome".into(), |outcome| outcome.to_string()),
                semantics.name()
            )
        )
    );
    let Some(trace) = Trace::new(
        handle.interpreter().plain(),
        &Default::default(),
        program,
        FUEL,
        outcome.is_some(),
        false,
    ) else {
        return Ok(heading);
    };
    let steps = trace.lines.iter().map(|line| {
        let composed = line
            .compositions()
            .iter()
            .map(|composed| format!(", where {}", tag("code", &composed.text())))
            .join("");
        let state = line
            .state()
            .into_iter()
            .map(|(name, value)| format!("; {name} {}", tag("code", &value)))
            .join("");
        format!(
            "{}<p>by {} on {}{composed}{state}</p>",
            tag("pre", &line.term),
            tag("b", &line.rule),
            tag("code", &line.redex)
        )
    });
    Ok(stepper(
        &heading,
        std::iter::once(tag("pre", &trace.start)).chain(steps),
    ))
}

pub(super) fn counterexamples(page: &Page) -> Result<String> {
    let mut html = String::new();
    for (i, verdict) in page.verdicts.iter().enumerate() {
        let Some(
            witness @ Witness {
                lattice,
                exhibit,
                why,
                calls,
            },
        ) = &verdict.witness
        else {
            continue;
        };
        html += &format!(
            "{}\n{}\n",
            tag(&format!("h3 id=\"witness-{i}\""), &title(verdict)),
            tag("p", &format!("Here {why}."))
        );
        match exhibit {
            Exhibit::Programs(programs) => {
                for (program, semantics) in iproduct!(programs, &shown_under(verdict)) {
                    html += &trace(page, program, semantics)?;
                }
            }
            Exhibit::Args(op, args) => {
                let derived = page.abstractions.iter().find(|derived| {
                    derived.abstraction().family().name() == verdict.semantics.name()
                });
                let results = iproduct!(derived, calls).map(|(derived, args)| {
                    tag(
                        "pre",
                        &format!(
                            "{op}({}) = {}",
                            lattice.show(&args[..]),
                            lattice.show(&agt_spec::ByName::by_name(&derived.solver(), op, args))
                        ),
                    )
                });
                let given = tag("pre", &lattice.show(&args[..]));
                html += &if calls.is_empty() {
                    given
                } else {
                    stepper("", std::iter::once(given).chain(results))
                };
            }
        }
        html += &format!(
            "<details><summary>To see it from a shell</summary>{}</details>\n",
            tag(
                "pre",
                &to_see(verdict, witness, page.engine.rules()).join("\n")
            )
        );
    }
    Ok(if html.is_empty() {
        tag("p", "None was found.")
    } else {
        html
    })
}
