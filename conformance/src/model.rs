//! A semantics on a lattice, with the operators that it runs on.

use crate::{Semantics, written};
use agt_derive::{Derived, Family};
use agt_interp::{
    Algorithmic, Basis, Calculus, Interpreter,
    labels::{Flat, Printed},
};
use agt_spec::{
    Language, Lattice, Operators, Result,
    rules::{Machine, Rules},
};
use std::{ops::Deref, sync::Arc};

/// Where a language's operators come from.
#[derive(Clone, Debug)]
pub enum Engine {
    /// They are the hand-written ones.
    Written(Language),
    /// They are derived from these definitions.
    Derived(Arc<Rules>),
}

impl Engine {
    /// The hand-written operators, unless a user's file has a say in the definitions.
    pub fn suiting(rules: &Arc<Rules>) -> Engine {
        if rules.sources().is_empty() {
            Engine::Written(rules.language())
        } else {
            Engine::Derived(rules.clone())
        }
    }

    /// The static definitions.
    pub fn rules(&self) -> &Arc<Rules> {
        match self {
            Engine::Written(language) => Rules::built_in(*language),
            Engine::Derived(rules) => rules,
        }
    }

    /// The language.
    pub fn language(&self) -> Language {
        self.rules().language()
    }
}

/// The operators of typing, or of evidence.
pub(crate) enum Backend {
    Written(Box<dyn Operators + Send + Sync>),
    Derived(Box<Derived>),
    Definitions,
}

/// A semantics on a lattice. Threads share it, each through a [`Handle`] of its own.
pub struct Model {
    lattice: Arc<Lattice>,
    semantics: Semantics,
    rules: Arc<Rules>,
    pub(crate) calculus: &'static dyn Calculus,
    pub(crate) typing: Backend,
    pub(crate) evidence: Backend,
}

impl Model {
    /// A user's abstraction is always derived, and the printed △ of `paper` never is.
    pub fn new(lattice: &Arc<Lattice>, semantics: &Semantics, engine: &Engine) -> Result<Model> {
        let rules = engine.rules().clone();
        let lattice = rules.vocabulary().adopt(lattice);
        rules.admit(&lattice)?;
        let backend = |family: &Family| {
            if matches!(engine, Engine::Written(_)) && family.is_built_in() {
                Ok::<_, agt_spec::Error>(Backend::Written(Box::new(written::operators(
                    &lattice, family,
                )?)))
            } else {
                Ok(Backend::Derived(Box::new(Derived::new(
                    rules.clone(),
                    lattice.clone(),
                    family,
                )?)))
            }
        };
        let (typing, evidence) = match (semantics, semantics.family()) {
            (Semantics::Paper, _) => (
                backend(&Family::Flat)?,
                Backend::Written(Box::new(Algorithmic::new(Printed(Flat(lattice.clone()))))),
            ),
            (_, Some(family)) => (backend(&Family::Flat)?, backend(family)?),
            (_, None) => (Backend::Definitions, Backend::Definitions),
        };
        let calculus = semantics.calculus(rules.language());
        Ok(Model {
            lattice,
            semantics: semantics.clone(),
            rules,
            calculus,
            typing,
            evidence,
        })
    }

    /// The lattice.
    pub fn lattice(&self) -> &Arc<Lattice> {
        &self.lattice
    }

    /// The semantics.
    pub fn semantics(&self) -> &Semantics {
        &self.semantics
    }

    /// The static definitions.
    pub fn rules(&self) -> &Arc<Rules> {
        &self.rules
    }

    /// Fails if a derived result was too large to enumerate since this was last asked, so that nothing computed
    /// meanwhile can be trusted.
    pub fn trusted(&self) -> Result<()> {
        let each = [&self.typing, &self.evidence].map(|backend| {
            if let Backend::Derived(derived) = backend {
                derived.trusted()
            } else {
                Ok(())
            }
        });
        each.into_iter().collect()
    }

    /// The operators for one thread.
    pub fn open(&self) -> Handle<'_> {
        let [typing, evidence] = [&self.typing, &self.evidence].map(|backend| match backend {
            Backend::Written(operators) => Held::Shared(&**operators),
            Backend::Derived(derived) => Held::Own(Box::new(derived.solver())),
            Backend::Definitions => Held::Own(Box::new(Machine::new(&self.rules, &self.lattice))),
        });
        Handle {
            model: self,
            typing,
            evidence,
        }
    }
}

enum Held<'a> {
    Shared(&'a (dyn Operators + 'a)),
    Own(Box<dyn Operators + 'a>),
}

impl<'a> Deref for Held<'a> {
    type Target = dyn Operators + 'a;

    fn deref(&self) -> &Self::Target {
        match self {
            Held::Shared(operators) => *operators,
            Held::Own(operators) => &**operators,
        }
    }
}

/// One thread's use of a [`Model`].
pub struct Handle<'a> {
    model: &'a Model,
    typing: Held<'a>,
    evidence: Held<'a>,
}

impl Handle<'_> {
    /// What types and runs programs.
    pub fn interpreter(&self) -> Interpreter<'_> {
        let Model {
            lattice,
            rules,
            calculus,
            ..
        } = self.model;
        let basis = Basis {
            lattice,
            vocabulary: rules.vocabulary(),
            typing: &*self.typing,
            evidence: &*self.evidence,
        };
        Interpreter {
            basis,
            calculus: *calculus,
        }
    }
}
