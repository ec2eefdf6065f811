//! Small programs that each tell apart one way of getting an evaluator's machinery, or its store, wrong.
//!
//! In a template, `$a`, `$b` and `$c` are booleans whose type says `?` and whose evidence knows more, and `$p` and
//! `$q` are labels. `$x` and `$y` are two variables whose names are easy to confuse.

use agt_interp::Interpreter;
use agt_spec::{Grad, Label, Language, Random, Term, notation};
use itertools::{Itertools, iproduct};

/// One function called again, closures that outlive their call, one value under several casts, one cast under
/// several values, and bindings that are never used.
const REUSE: &str = "
let k = fun (x : Bool) => fun (y : Bool) => x in let a = k $a in k $b $c
let k = fun (x : Bool) => fun (y : Bool) => x in let a = k $a in let b = k $b in a $c
let k = fun (x : Bool) => let z = x in fun (y : Bool) => z in let a = k $a in let b = k $b in a (b $c)
let f = fun (x : Bool) => x in let a = f $a in f $b
let f = fun (x : Bool) => x in let a = f $a in let b = f $b in a
let f = fun (x : Bool) => x ==> $c in f (f $a)
let f = fun (x : Bool) => x :: Bool@$p in let a = f $a in f $b
let f = fun (x : Bool) => x || false in let a = f $a in f $b
let f = fun (x : Bool) => if x then true else false in let a = f $a in f $b
let f = fun (x : Bool) => if true then x else $c in let a = f $a in f $b
let f = fun (x : Bool) => let y = x in y in let a = f $a in f $b
let x = $a in let y = x :: Bool@$p in x
let x = $a in let y = if $b then x else x in x
let x = $a in let y = x && $b in x
let x = $a in let y = $b || x in x
let x = $a in let y = (fun@$p (z : Bool) => x) $b in x
let x = $a in let y = (fun (z : Bool@$p) => z) x in x
let x = $a in let y = if x then true else true in x
let t = fun (x : Bool) => true in let a = if $a then t true else t false in t $b
let f = fun (x : Bool) => x in let g = f :: Bool@$p -> Bool@$q in f $a
let f = fun (x : Bool) => x in let g = f :: Bool@$p -> Bool in let h = f :: Bool -> Bool@$q in g $a
let f = fun (x : Bool) => x in let g = if $a then f else f in f $b
let f = (fun (x : Bool) => x) :: Bool@$p -> Bool :: Bool -> Bool in let a = f false in f $b
let f = (fun (x : Bool) => x) :: Bool -> Bool@$p :: Bool -> Bool in let a = f false in f $b
let call = fun (f : Bool -> Bool) => f $c in let a = call (fun (x : Bool) => $a) in call (fun@$p (x : Bool) => $b)
let call = fun (f : Bool -> Bool) => f $c in let a = call (fun (x : Bool) => x) in call (fun (x : Bool@$p) => x)
let c = fun (f : Bool -> Bool) => f :: Bool -> Bool in let a = c (fun (x : Bool) => x) in c (fun (x : Bool@$p) => x) $a
let twice = fun (f : Bool -> Bool) => fun (x : Bool) => f (f x) in twice (twice (fun (x : Bool) => x ==> $a)) $b
let f = fun (g : Bool -> Bool) => fun (x : Bool) => let y = g $c in x in f (f (fun (y : Bool) => y)) $a
let f = fun (g : Bool -> Bool) => g $c && g $b in f (fun (x : Bool) => f (fun (y : Bool) => x))
let unused = $a :: Bool@$p in $b
(fun (unused : Bool@$p) => $b) $a
let never = fun (x : Bool) => $a :: Bool@$p in $b
let x = $a in let y = (let x = $b in x) in x
let x = $a in let f = fun (y : Bool) => x in let x = $b in f x
let x = $a in let f = fun (x : Bool) => x in let y = f $b in x
let $x = $a in let $y = $b in $x
(fun ($x : Bool) => fun ($y : Bool) => $x) $a $b
let $x = $a in $y
let x = $a in x ==> x
let x = $a in x || x && x
let x = $a in if x then x else x
$a && false || true
let f = fun (x : Bool) => x in (fun (y : Bool@$p) => f y) $a
let f = fun@$p (x : Bool) => x in fun (y : Bool) => f y
let f = fun (x : Bool) => x in let g = fun@$p (y : Bool) => f y in (if $a then g else f) (g $b)
let x = $a in let y : Bool@$p = x in true
let x = $a in let y : Bool@$p = x in y
let x = $a in let x : Bool = x && $b in x
(fun (v : Bool) => fun (w : Bool) => fun (x : Bool) => fun (y : Bool) => fun (z : Bool) => z ==> y ==> x ==> w ==> v) $a true true $b true
let v0 = true in let v1 = true in let v2 = true in let v3 = true in let v4 = true in let v5 = true in let v6 = true in let v7 = true in let v8 = true in let v9 = true in let v10 = true in let v11 = true in let v12 = true in let v13 = true in let v14 = true in let v15 = true in let v16 = $a in let f = fun (u : Bool) => v0 && v1 && v2 && v3 && v4 && v5 && v6 && v7 && v8 && v9 && v10 && v11 && v12 && v13 && v14 && v15 && v16 in f true";

/// Aliases, the order of effects, the pc on its way through guards and calls, and the upgrade check.
const STORE: &str = "
let r = ref[Bool] $a in let s = r in s := $b; !r
let r = ref[Bool] $a in let s = r :: Ref Bool@$p in s := $b; !r
let r = ref[Bool] $a in let s = r :: Ref Bool@$p :: Ref Bool in let x = !s in !r
let r = ref[Bool@$p] $a :: Ref Bool in r := $b; !r
let r = ref[Bool] $a in let x = !r in r := $b; x
let r = ref[Bool] $a in let x = !r :: Bool@$p in !r
let x = $a in let r = ref[Bool] x in r := $b; x
let r = ref[Bool] $a in let s = ref[Bool] !r in r := $b; !s
let new = fun (x : Bool) => ref[Bool] x in let r = new $a in let s = new $b in !r
let r = ref[Bool] $a in let get = fun (u : Unit) => !r in get unit; r := $b; get unit
let r = ref[Bool] $a in let set = fun (x : Bool) => r := x in set $b; set $c; !r
let r = ref[Bool] $a in let set = fun (x : Bool) => r := x in set true; r := $b; set true; !r
let r = ref[Bool] $a in let unused = r := $b in !r
let r = ref[Bool] $a in let x = (r := !r ==> $b; true) in x && x && !r
let r = ref[Bool] $a in (r := $b; true) && !r
let r = ref[Bool] $a in !r ==> (r := $b; false)
let r = ref[Bool] $a in false && (r := $b; true); !r
let r = ref[Bool] $a in (r := $b; fun (x : Bool) => x) !r
let r = ref[Bool] $a in (r := $b; r) := !r; !r
let r = ref[Bool] $a in (if $b then r else r) := (r := $c; true); !r
let r = ref[Bool] $a in (if $b then r := $c else unit); !r
let r = ref[Bool] $a in (if $b then unit else r := true); !r
let r = ref[Bool] $a in (if $b then r := true else r := false); !r
let r = ref[Bool] $a in (if $b then if $c then r := true else r := false else if $c then r := true else r := false); !r
let r = ref[Bool] $a in (if $b then unit else unit); r := true; !r
let r = ref[Bool] $a in (if $b then let x = true in r := x else let x = false in r := x); !r
let r = ref[Bool] $a in (if $b then r else r) := $c; !r
let r = ref[Bool] $a in (r :: Ref@$p Bool :: Ref Bool) := true; !r
let r = ref[Bool] $a in let s = r :: Ref Bool@$p :: Ref Bool in (if $b then s := true else s := false); !r
let r = ref[Bool@$p] true in (if $b then r := true else r := false); !r
let r = ref[Bool] $a in !(if $b then r else r)
let r = ref[Bool] $a in let s = ref[Bool] true@$p in (if $b then s := !r else s := !r); !s
!(if $a then ref[Bool] $b else ref[Bool] $c)
if $a then !(ref[Bool@$p] true) else !(ref[Bool@$p] false)
let r = if $a then ref[Bool] true else ref[Bool] false in r := $b; !r
let r = ref[Bool] $a in let f = fun@$p (x : Bool) => r := x in (f :: Bool -> Unit) true; !r
let r = ref[Bool] $a in let f = fun@$p (x : Bool) => x in f true; r := false; !r
let r = ref[Bool] $a in let f = fun (x : Bool) => r := x in (if $b then f true else f false); !r
let r = ref[Bool] $a in let f = fun (x : Bool) => r := x in (if $b then f else f) true; !r
let r = ref[Bool] $a in let f = fun [$p] (x : Bool) => r := x in f true; !r
let r = ref[Bool] $a in let f = fun (x : Bool) => r := x in (f :: Bool -[$p]-> Unit) true; !r
let r = ref[Bool] $a in let f = fun (x : Bool) => r := x in (f :: Bool -[$p]-> Unit :: Bool -> Unit) true; !r
let f = fun [$p] (x : Bool) => x in if $a then f true else f false
let f = (fun [$p] (x : Bool) => x) :: Bool -> Bool in if $a then f true else f false
let f = (fun (x : Bool) => x) :: Bool -[$p]-> Bool :: Bool -> Bool in (if $a then f else f) true
let f = fun [$p] (x : Bool) => ref[Bool] x in let r = f true in (if $a then r := true else r := false); !r
let r = ref[Bool] $a in let f = fun [$p] (x : Bool) => (fun (y : Bool) => r := y) x in f true; !r
let k = ref[Bool -> Bool] (fun (x : Bool) => $a) in k := (fun@$p (x : Bool) => x); !k $b
let k = ref[Bool -> Bool] (fun@$p (x : Bool) => x) in (if $a then k := !k else k := !k); !k $b
let k = ref[Bool -> Bool] (fun (x : Bool) => x) in (k :: Ref (Bool@$p -> Bool)) := (fun (x : Bool) => x); !k $a
let k = ref[Bool -> Bool] (fun (x : Bool) => x) in k := (fun (x : Bool) => if x then !k false else $a); !k $b
let r = ref[Bool] $a in let s = ref[Bool] $b in let h = ref[Ref Bool] r in h := s; !h := $c; !r
let r = ref[Bool] $a in let h = ref[Ref Bool] (if $b then r else r) in !h := $c; !(!h)
let r = ref[Bool] $a in let h = ref[Ref Bool] r in !(h :: Ref (Ref Bool@$p)) := $b; !r
let u = ref[Unit] (if $a then unit else unit@$p) in !u
let r = ref[Bool] $a in if $b then r := true else r := false
if $a then ref[Bool@$p] $b else ref[Bool@$q] $c
(if $a then ref[Bool@$p] true else ref[Bool@$p] false); true
let r = ref[Bool@$p] true :: Ref Bool in r := $b; true
((fun (s : Ref Bool@$q) => true) :: Ref Bool -> Bool) (ref[Bool@$p] true)
fun [$p] (r : Ref@$q Bool) => if $a then r := !r else unit
$a :: Bool@$p; true
let r = ref[Bool] $a in !r :: Bool@$p; true
let r = ref[Bool] true in r := $a; !(r :: Ref Bool@$p :: Ref Bool); true
let x = $a in (if $b then ref[Bool] x else ref[Bool] x); x
let f = fun (x : Bool) => x in let k = if $a then ref[Bool -> Bool] f else ref[Bool -> Bool] f in k := f; true
let u = if $a then ref[Unit] unit else ref[Unit] unit in u := unit; true
let r = ref[Bool] true in let h = if $a then ref[Ref Bool] r else ref[Ref Bool] r in h := r; true
let new = fun (u : Unit) => ref[Bool] true in let r = new unit in let s = new unit in r := false && $a; !s
let r = ref[Bool] true in let s = ref[Bool] true in let h = ref[Ref Bool] r in !h := (h := s; false && $a); !r
let _ = $a in unit; _
let f = fun [$p] (x : Bool) => x in (f :: Bool -[$q]-> Bool) $a
(if $a then fun [$p] (x : Bool) => x else fun [$q] (x : Bool) => x) true
!(ref[Bool -[$q]-> Bool] (fun [$p] (x : Bool) => x)) true
let r = ref[Bool@$p] true in (fun [$p] (x : Bool@$q) => r := x) false@$q; !r
let r = ref[Bool@$p] true in let s = r :: Ref@$q Bool@$p in s := false; !s
let r = ref[Bool@$p] true in (if true@$q then r := false else unit); !r
let r = ref[Bool@$p] true in (fun@$q [$p] (x : Bool) => r := x) false; !r
let r = ref[Bool@$q -> Bool@$p] (fun (x : Bool@$p) => x) in r := (fun (x : Bool) => $a); !r true
let x = $a in (let x = $b in unit); x";

/// Places for a statement `$e`: after something that raised the pc and should have restored it, beside what
/// raises it for something else, and at a place that runs twice.
const PLACES: &str = "
if $b then ((if true then unit else unit); $e) else ((if true then unit else unit); $e)
if $b then ((fun (u : Unit) => u) unit; $e) else ((fun (u : Unit) => u) unit; $e)
if $b then (let x = true in $e) else (let x = true in $e)
(if $b then unit else unit); $e
let make = fun [$q] (u : Unit) => fun (v : Unit) => $e in make unit unit
let run = fun [$q] (u : Unit) => $e in (run :: Unit -> Unit) unit
let run = (fun (u : Unit) => $e) :: Unit -[$q]-> Unit :: Unit -> Unit in run unit
let run = fun (g : Bool) => if g then $e else $e in run true; run $b
let run = fun (u : Unit) => $e in if $b then run unit else run unit
let id = fun (u : Unit) => u in (if $b then id else id) ($e)
let u = ref[Unit@⊤] unit in (if $b then u else u) := ($e)
if ($e; $b) then unit else unit";

/// Such statements, each after what it needs and before what observes it.
const STATEMENTS: [[&str; 3]; 7] = [
    ["let r = ref[Bool] $a in", "r := false", "!r"],
    ["let r = ref[Bool] true in", "r := !r", "!r"],
    [
        "let r = ref[Bool@$p] true :: Ref Bool in",
        "r := false",
        "true",
    ],
    [
        "let k = ref[Bool -> Bool] (fun (x : Bool) => x) in",
        "k := (fun (x : Bool) => false)",
        "!k true",
    ],
    [
        "let r = ref[Bool] true in let h = ref[Ref Bool] r in",
        "h := r",
        "!(!h)",
    ],
    ["", "(ref[Bool@$p] true; unit)", "true"],
    ["let f = fun [$p] (x : Bool) => unit in", "f true", "true"],
];

/// The premises of the rules for references, at every kind of type. `$r` is a third label.
const TYPING: &str = "
fun [$p] (r : Ref@$q Bool@$r) => r := true
fun [$p] (r : Ref@$q Bool@$r) => !r
fun [$p] (x : Bool@$q) => ref[Bool@$r] x
fun [$p] (f : Bool@⊤ -[$q]->@$r Unit@⊥) => f true
fun [$p] (x : Bool@$q) => if x then ref[Bool@$r] true else ref[Bool@$r] false
fun [⊥] (x : Bool@$p) => fun [$q] (r : Ref@⊥ Bool@$r) => if x then r := true else unit
fun [⊥] (x : Bool@$p) => fun [$q] (r : Ref@⊥ Bool@$r) => if x then unit@$q else let y = x in r := true
fun [⊥] (r : Ref@$p Bool@$q) => r := true@$r
fun [⊥] (r : Ref@$p Bool@$q) => r :: Ref@⊤ Bool@$r
fun [⊥] (r : Ref@$p Bool@$q) => let s : Ref@$r Bool@$q = r in s
fun [⊥] (r : Ref@$p Bool@$q) => (fun [⊤] (s : Ref@$r Bool@$q) => s) r
fun [⊥] (r : Ref@$p Bool@$q) => fun [⊥] (s : Ref@⊥ Bool@$r) => if true then r else s
fun [⊥] (r : Ref@$p Bool@$q) => ref[Ref@$r Bool@$q] r := r
fun [⊥] (r : Ref@$p Bool@$q) => fun [⊥] (h : Ref@⊥ (Ref@$r Bool@$q)) => h := r
fun [⊥] (f : Bool@⊥ -[$p]->@⊥ Unit@⊥) => fun [⊥] (g : Bool@⊥ -[$q]->@$r Unit@⊥) => if true then f else g
fun [⊥] (f : Bool@⊥ -[$p]->@⊥ Unit@$r) => f :: Bool@⊥ -[$q]->@⊥ Unit@⊤
fun [⊥] (f : Bool@⊥ -[$p]->@⊥ Unit@⊥) => ref[Bool@⊥ -[$q]->@$r Unit@⊥] f
fun [⊥] (f : Bool@⊥ -[$p]->@⊥ Unit@⊥) => fun [⊥] (k : Ref@⊥ (Bool@⊥ -[$q]->@$r Unit@⊥)) => k := f
fun [⊥] (f : Unit -> Unit -[$p]-> Unit) => fun [⊥] (g : Unit -> Unit -[$q]-> Unit) => if true then f else g
fun [⊥] (f : (Unit -[$p]-> Unit) -> Unit) => fun [⊥] (g : (Unit -[$q]-> Unit) -> Unit) => if true then f else g
unit@$p :: Unit@$q; (true@$r; unit@$p)
let x : Bool@$p = true@$q in x
true@$p true
!true@$p
true@$p := true
ref[Bool@$p] unit
if ref[Bool@$p] true then unit else unit
if true then ref[Bool@$p] true else true@$q
(fun [⊤] (x : Bool@$p) => x) (ref[Bool@$q] true)
ref[Bool@$p] true :: Bool@$q
unit :: Bool@$p";

/// Every place where a label can be written, in `sec` and in `ref`. No premise looks at most of them.
const LABELLED: [&str; 2] = [
    "true@⊥
fun@⊥ (x : Bool@⊥ ->@⊥ Bool@⊥) => true@⊥
let x : Bool@⊥ = true@⊥ in true@⊥ :: Bool@⊥",
    "true@⊥; unit@⊥
fun@⊥ [⊥] (x : Unit@⊥ -[⊥]->@⊥ Ref@⊥ Bool@⊥) => true@⊥
let x : Bool@⊥ = true@⊥ in ref[Bool@⊥] true@⊥ :: Ref@⊥ Bool@⊥",
];

/// Names that differ only in letter case, or that a host language or its library already uses.
const CONFUSABLE: [[&str; 2]; 10] = [
    ["x", "X"],
    ["Value", "value"],
    ["__proto__", "constructor"],
    ["toString", "hasOwnProperty"],
    ["None", "null"],
    ["1", "01"],
    ["self", "this"],
    ["x y", "x_y"],
    ["é", "e"],
    ["var", "app"],
];

/// Every template of a language.
pub fn all(language: Language) -> Vec<&'static str> {
    let store = if language == Language::Ref { STORE } else { "" };
    store
        .lines()
        .chain(REUSE.lines())
        .filter(|line| !line.is_empty())
        .collect()
}

/// Programs that are static but for one `?`, with that `?` in each place in turn.
pub fn with_one_unknown(interpreter: Interpreter) -> Vec<Term> {
    let [of_sec, of_ref] = LABELLED;
    let templates = if interpreter.language() == Language::Ref {
        of_ref
    } else {
        of_sec
    };
    let mut terms = vec![];
    for template in templates.lines() {
        for (at, bottom) in template.match_indices('⊥') {
            let text = format!("{}?{}", &template[..at], &template[at + bottom.len()..]);
            terms.extend(interpreter.notation().parse_term(&text));
        }
    }
    terms
}

/// The templates of a language that are only typed.
pub fn typing(language: Language) -> Vec<&'static str> {
    TYPING
        .lines()
        .filter(|line| !line.is_empty() && language == Language::Ref)
        .collect()
}

/// One of those, with any labels of the language in its holes. The bottom and `?` are likelier than the rest.
pub fn fill_with_any_labels(template: &str, interpreter: Interpreter, random: &mut Random) -> Term {
    let lattice = interpreter.lattice();
    let mut text = template.to_string();
    for hole in ["$p", "$q", "$r"] {
        let label = match random.below(6) {
            0 if interpreter.is_gradual() => Grad::unknown(lattice),
            1 => Grad::Known(lattice.bottom()),
            _ => Grad::Known(Label(random.below(lattice.size()) as u16)),
        };
        text = text.replace(hole, &lattice.show(&label));
    }
    read(&text, interpreter)
}

/// Every template, and with references every statement in every place. Each hole is public in some and secret in
/// others, in every combination, so no outcome is left to the luck of a draw.
pub fn in_every_pattern(interpreter: Interpreter, random: &mut Random) -> Vec<Term> {
    let (lattice, language) = (interpreter.lattice(), interpreter.language());
    let places = PLACES
        .lines()
        .filter(|line| !line.is_empty() && language == Language::Ref);
    let placed = iproduct!(places, STATEMENTS).map(|(place, [before, statement, after])| {
        format!("{before} ({}); {after}", place.replace("$e", statement))
    });
    let mut terms = vec![];
    for template in all(language).into_iter().map(String::from).chain(placed) {
        let holes = ["$a", "$b", "$c", "$p", "$q"]
            .into_iter()
            .filter(|hole| template.contains(hole))
            .collect_vec();
        for secrets in holes.iter().powerset() {
            let mut text = template.clone();
            for hole in &holes {
                let label = lattice.show(&if secrets.contains(&hole) {
                    lattice.top()
                } else {
                    lattice.bottom()
                });
                let is_label = matches!(*hole, "$p" | "$q");
                text = text.replace(
                    hole,
                    &if is_label {
                        label
                    } else {
                        format!("({}@{label} :: Bool)", random.one_in(2))
                    },
                );
            }
            terms.push(fill(&text, interpreter, random));
        }
    }
    terms
}

/// A template with its holes filled at random.
pub fn fill(template: &str, interpreter: Interpreter, random: &mut Random) -> Term {
    let lattice = interpreter.lattice();
    let label = |random: &mut Random| Label(random.below(lattice.size()) as u16);
    let mut text = template.to_string();
    for hole in ["$a", "$b", "$c"] {
        let (truth, way) = (random.one_in(2), random.below(6));
        let known = lattice.show(&if way == 0 {
            lattice.bottom()
        } else {
            label(random)
        });
        let operand = match way {
            0..4 => format!("({truth}@{known} :: Bool)"),
            4 => format!("({truth} :: Bool@{known} :: Bool)"),
            _ => format!("({truth}@? :: Bool@{known} :: Bool)"),
        };
        text = text.replace(hole, &operand);
    }
    let mut names = *random.pick(&CONFUSABLE);
    random.shuffle(&mut names);
    let fillings = [
        lattice.show(&label(random)),
        lattice.show(&label(random)),
        notation::in_quotes(names[0]),
        notation::in_quotes(names[1]),
    ];
    for (hole, filling) in ["$p", "$q", "$x", "$y"].into_iter().zip(fillings) {
        text = text.replace(hole, &filling);
    }
    read(&text, interpreter)
}

/// In the static language, `?` becomes the top.
fn read(text: &str, interpreter: Interpreter) -> Term {
    let lattice = interpreter.lattice();
    // Only a label whose own name has a hole in it can make the text unreadable.
    let term = interpreter
        .notation()
        .parse_term(text)
        .unwrap_or_else(|_| Term::boolean(true, Grad::Known(lattice.bottom())));
    let is_static = !interpreter.is_gradual();
    term.map_labels(&mut |g| {
        if is_static && g == Grad::Unknown {
            Grad::Known(lattice.top())
        } else {
            g
        }
    })
}
