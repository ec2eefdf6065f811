// The planted bugs. `node adapter.mjs NAME` switches one on, and `bug(NAME)` marks its place.

export const BUGS = {
  sec: `join-first-listed meet-last-listed closure-loops-swapped bottom-first-listed top-last-listed
    interval-key-six-bits names-in-plain-object order-kept-for-same-names compose-key-omits-middle
    compose-key-unseparated compose-cache-survives-start failure-cached-as-success type-key-omits-inner-label
    type-key-unbracketed stamp-raises-left-only-on-functions stamp-cache-ignores-stamp deep-lower-bound-forgotten
    upper-bound-forgotten variance-flips-once top-does-not-absorb bottom-does-not-absorb join-returns-supertype
    subtype-skips-domain-if-codomain-shared else-variables-not-captured captures-sorted-by-name frame-not-reentrant
    literal-guard-folded constant-operand-folded middle-ascription-dropped literal-stamped-in-place
    inlined-call-ignores-label inlined-call-skips-cast tail-call-unprotected site-cache-by-raw-value
    same-variable-folded unused-argument-dropped else-branch-uncast eta-reduced equal-branches-merged
    four-captures-at-most`.split(/\s+/),
  ref: `pc-survives-error if-restores-bottom call-restores-bottom pc-raised-by-left-side branch-with-call-looks-pure
    branch-with-ref-looks-pure closure-keeps-its-pc pure-body-skips-pc-check permit-cached-by-bound latent-unswapped
    argument-under-raised-pc value-under-raised-pc sequence-type-stamped pure-statement-dropped
    same-boolean-not-stored same-boolean-not-checked upgrade-passed-once upgrade-against-first-value
    upgrade-only-for-booleans read-cached-on-reference last-write-forwarded cast-copies-cell cast-checks-contents
    cast-refines-cell contents-forget-history contents-refined-at-top-only allocation-stamps-in-place
    function-allocated-unstamped constant-allocation-hoisted unit-never-stamped write-result-stamped type-key-omits-pc
    inner-pcs-joined join-keeps-first-contents unknown-decider-allows-all let-sees-itself let-of-variable-uncast
    sequence-binds-underscore reference-evaluated-twice mode-kept-across-start`.split(/\s+/),
};

const planted = process.argv[2];

export const bug = (name) => name === planted;
