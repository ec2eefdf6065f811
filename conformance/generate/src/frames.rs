//! Programs that put one way of making or consuming evidence directly inside another.
//!
//! Each frame has a label of its own. So if an optimizer loses one where two frames meet, the result
//! is less secret than it should be, and an ascription that should fail passes.

use super::Generator;
use agt_spec::{Label, Random, Term};
use itertools::Itertools;

/// What stands inside the innermost frame, and what stands around the outermost.
pub struct Surroundings {
    core: &'static str,
    whole: &'static str,
}

/// The first has a result to observe. In the others, what matters is whether the core fails, what
/// the pc is there, and what it is afterwards.
pub const SURROUNDINGS: [Surroundings; 5] = [
    Surroundings {
        core: "true",
        whole: "$_",
    },
    Surroundings {
        core: "true@top :: Bool :: Bool@bot",
        whole: "$_",
    },
    Surroundings {
        core: "r := false; true",
        whole: "let r = ref[Bool] $t in $_; !r",
    },
    Surroundings {
        core: "true",
        whole: "let r = ref[Bool] true in $_; r := false; !r",
    },
    Surroundings {
        core: "(fun [$l] (u : Bool) => u) true",
        whole: "$_",
    },
];

impl Generator<'_> {
    /// The labels that frames get: those just above the bottom, if there are several.
    fn frame_labels(self, random: &mut Random) -> Vec<Label> {
        let lattice = self.interpreter.lattice();
        let mut labels = match &lattice.neighbours(true)[lattice.bottom().index()][..] {
            atoms @ [_, _, ..] => atoms.into(),
            _ => lattice.labels().collect_vec(),
        };
        random.shuffle(&mut labels);
        labels
    }

    /// Some frames, the outermost first, unless the language cannot read their surroundings.
    pub fn framed(
        self,
        frames: &[&str],
        Surroundings { core, whole }: &Surroundings,
        random: &mut Random,
    ) -> Option<Term> {
        let labels = self.frame_labels(random);
        let labelled = |text: &str, label: Label| {
            let label = self.interpreter.lattice().show(&label);
            text.replace("$t", "(true@$l :: Bool)")
                .replace("$f", "(false@$l :: Bool)")
                .replace("$l", &label)
        };
        // The surroundings share the label of one frame, so that only the others can trouble them.
        let shared = labels[random.below(frames.len()) % labels.len()];
        let layers = frames
            .iter()
            .zip(labels.iter().cycle())
            .map(|(frame, &label)| labelled(frame, label));
        let mut text = labelled(whole, shared);
        for layer in layers.chain([labelled(core, shared)]) {
            text = text.replacen("$_", &format!("({layer})"), 1);
        }
        self.read(&text)
    }

    /// So many frames at random, in random surroundings.
    pub fn any_frames(self, depth: usize, random: &mut Random) -> Option<Term> {
        let all = Some(&self.kit.templates().frames.0).filter(|all| !all.is_empty())?;
        let frames = (0..depth).map(|_| *random.pick(all)).collect_vec();
        let surroundings = if random.one_in(2) {
            &SURROUNDINGS[0]
        } else {
            random.pick(&SURROUNDINGS)
        };
        self.framed(&frames, surroundings, random)
    }
}
