"""The mistakes that can be switched on, one at a time, with the variable BUG."""

import os

BUGS: dict[str, str] = {
    # The parser.
    "implies-left": "==> groups to the left",
    "and-or-equal": "&& and || bind equally tightly",
    "else-over-semicolon": "an else branch reaches over ;",
    "assign-left": ":= binds tighter than ::",
    "bang-loose": "! takes a whole application",
    "keyword-prefix": "a name that begins with `if` or `in` is split",
    "escape-kept": "an escaped quote ends a name",
    "comment-to-end": "a comment runs to the end of the program",
    "omitted-pc-bottom": "an omitted [pc] on a function is the bottom",
    "omitted-type-label": "the omitted label of Ref is the bottom",
    # Typing and elaboration.
    "ref-covariant": "subtyping is covariant in a reference's contents",
    "pc-label-covariant-join": "the join of two arrows joins their pc labels",
    "effect-piecewise": "a call's effect takes the flat join first",
    "branch-pc-forgotten": "an else branch is typed under the pc of its `if`",
    "let-keeps-type": "an annotated let binds the type of its value",
    # The optimizer.
    "equal-cast-dropped": "an ascription between equal types is dropped",
    "dead-let-dropped": "an unused let is dropped if it has no write or call",
    "dead-seq-dropped": "the first part of a sequence is dropped if it is a read",
    "short-circuit": "false && t skips t",
    "folded-guard-unprotected": "a literal guard's branch is not protected",
    "folded-guard-same-pc": "a literal guard's branch keeps the pc",
    "beta-forgets-label": "a function that is called where it is made does not protect its result",
    "same-branches-merged": "an `if` with equal branches becomes the branch",
    "static-casts-by-ends": "two casts in a row become the interior of their outer sides",
    # The machine.
    "frames-merged-reversed": "two pending casts are composed in the wrong order",
    "failed-merge-forgotten": "two pending casts that cannot be composed become the inner one",
    "prots-keep-outer": "of two pending prots, the outer one is kept",
    "prots-keep-inner-pc": "two merged prots restore the inner one's pc",
    "prot-past-cast": "a prot is merged with another through the cast between them",
    "tail-call-keeps-pc": "a call with a bottom label pushes no prot, so the pc is not restored",
    "read-unstamped-function": "a function that is read is not stamped",
    "write-ignores-reference": "the upgrade check looks at the pc alone",
    "allocation-unstamped": "a new cell is not stamped with the pc",
    # Caches and sizes.
    "compose-cache-no-left": "the cache of ∘ lacks the first left side",
    "stamp-cache-no-low": "the cache of stamps lacks the lower end of the label's right side",
    "intern-digits": "types are interned by their labels' digits, run together",
    "cache-across-start": "the cache of ∘ survives `start`",
    "slot-byte": "a variable's slot is one byte",
    "address-byte": "a cell's address is one byte",
    "call-counter-short": "the count of calls overflows at 65,536",
}

BUG: str = os.environ.get("BUG", "")
if BUG and BUG not in BUGS:
    raise SystemExit(f"there is no bug {BUG}")
