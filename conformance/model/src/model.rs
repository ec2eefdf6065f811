//! A semantics on a lattice, with the operators that it runs on.

use crate::{
    Semantics,
    written::{self, Written},
};
use agt_derive::{Derived, Family};
use agt_generate::{Generator, Kit};
use agt_language::{
    machine::{Basis, Cache, Interpreter, Memo, Tables},
    recipe,
    rules::Gradual,
};
use agt_spec::{ByName, Language, Lattice, Result, Rules, rules::Machine};
use std::{
    cell::RefCell,
    sync::{Arc, Mutex, OnceLock, PoisonError},
};

/// Things that one thread remembers, past which it is worth starting afresh.
const WORN: usize = 1 << 20;

/// Where a language's operators come from.
#[derive(Clone, Debug)]
pub enum Engine {
    /// They are the hand-written ones, for a language's own definitions.
    Written(Arc<Rules>),
    /// They are derived from these definitions.
    Derived(Arc<Rules>),
}

impl Engine {
    /// The hand-written operators, unless a user's file has a say in the definitions.
    pub fn suiting(rules: &Arc<Rules>) -> Engine {
        match rules.sources().is_empty() && rules.language().is_built_in() {
            true => Engine::Written(rules.clone()),
            false => Engine::Derived(rules.clone()),
        }
    }

    /// The static definitions.
    pub fn rules(&self) -> &Arc<Rules> {
        match self {
            Engine::Written(rules) | Engine::Derived(rules) => rules,
        }
    }

    /// The language.
    pub fn language(&self) -> &Language {
        self.rules().language()
    }
}

/// The operators of typing, or of evidence.
pub enum Backend {
    /// Those of `agt-interp`.
    Written(Box<dyn Written>),
    /// Those of `agt-derive`.
    Derived(Box<Derived>),
}

/// A semantics on a lattice. Threads share it, each through a [`Handle`] of its own.
pub struct Model {
    lattice: Arc<Lattice>,
    semantics: Semantics,
    rules: Arc<Rules>,
    /// The rules that the recipe gives.
    pub gradual: Gradual,
    /// The operators of typing. The static language runs on the definitions themselves.
    pub typing: Option<Backend>,
    /// The operators on evidence, which it has none of.
    pub evidence: Option<Backend>,
    /// What handles that are closed have learned.
    memos: Mutex<Vec<(Memo, Cache)>>,
    kit: OnceLock<Kit>,
}

impl Model {
    /// A user's abstraction is always derived, and the printed △ of `paper` never is.
    pub fn new(lattice: &Arc<Lattice>, semantics: &Semantics, engine: &Engine) -> Result<Model> {
        let rules = engine.rules().clone();
        let lattice = rules.adopt(lattice);
        rules.admit(&lattice)?;
        if matches!(semantics, Semantics::Paper) {
            lattice.require_lattice("`paper`")?;
        }
        let backend = |family: &Family| match engine {
            Engine::Written(_) if family.is_built_in() && lattice.is_lattice() => {
                written::operators(rules.language(), &lattice, family).map(Backend::Written)
            }
            _ => Derived::new(rules.clone(), lattice.clone(), family)
                .map(|derived| Backend::Derived(Box::new(derived))),
        };
        let evidence = match semantics {
            Semantics::Paper => Some(Backend::Written(Box::new(written::printed(&lattice)))),
            _ => semantics.family().map(backend).transpose()?,
        };
        Ok(Model {
            typing: evidence
                .is_some()
                .then(|| backend(&Family::Flat))
                .transpose()?,
            evidence,
            gradual: recipe::gradual(&rules, &semantics.calculus(rules.language())),
            semantics: semantics.clone(),
            lattice,
            rules,
            memos: Mutex::default(),
            kit: OnceLock::new(),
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

    /// The same, unless its order is one on which the language's programs cannot run.
    pub fn for_programs(self) -> Result<Model> {
        self.admit_for_programs().map(|()| self)
    }

    /// Refuses such an order.
    pub fn admit_for_programs(&self) -> Result<()> {
        self.semantics
            .calculus(self.rules.language())
            .admit_for_programs(&self.lattice)
    }

    /// What the generators know of the language.
    pub fn kit(&self) -> &Kit {
        self.kit
            .get_or_init(|| Kit::new(&self.rules, &self.lattice, self.evidence.is_some()))
    }

    /// Fails if a derived result was too large to enumerate since this was last asked, so that
    /// nothing computed meanwhile can be trusted.
    pub fn trusted(&self) -> Result<()> {
        let each = [&self.typing, &self.evidence].map(|backend| match backend {
            Some(Backend::Derived(derived)) => derived.trusted(),
            _ => Ok(()),
        });
        let trusted: Result<()> = each.into_iter().collect();
        trusted.inspect_err(|_| {
            self.memos
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .clear()
        })
    }

    /// The labels, types and operators, for tables of one's own.
    pub fn basis(&self) -> Basis<'_> {
        fn opened(backend: &Backend) -> Box<dyn ByName + '_> {
            match backend {
                Backend::Written(operators) => Box::new(&**operators),
                Backend::Derived(derived) => Box::new(derived.solver()),
            }
        }
        Basis {
            lattice: &self.lattice,
            rules: &self.rules,
            typing: self.typing.as_ref().map_or_else(
                || Box::new(Machine::new(&self.rules, &self.lattice)) as _,
                opened,
            ),
            evidence: self.evidence.as_ref().map(opened),
            is_derived: matches!(self.evidence, Some(Backend::Derived(_))),
        }
    }

    /// The operators for one thread.
    pub fn open(&self) -> Handle<'_> {
        let memo = self
            .memos
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .pop();
        let (memo, cache) = memo.unwrap_or_else(|| (Memo::default(), self.empty_cache()));
        Handle {
            model: self,
            tables: Tables::new(self.basis(), memo),
            cache: cache.into(),
        }
    }

    /// A cache for tables of one's own.
    pub fn empty_cache(&self) -> Cache {
        Cache::new(&self.gradual, &self.rules)
    }
}

/// One thread's use of a [`Model`].
pub struct Handle<'a> {
    model: &'a Model,
    tables: Tables<'a>,
    cache: RefCell<Cache>,
}

impl Handle<'_> {
    /// What types and runs programs.
    pub fn interpreter(&self) -> Interpreter<'_> {
        Interpreter {
            tables: &self.tables,
            rules: &self.model.gradual,
            cache: &self.cache,
            meddler: None,
        }
    }

    /// Forgets everything if that is much. No session and no number may be in use.
    pub fn tidy(&self) {
        if self.tables.size() + self.cache.borrow().size() > WORN {
            self.tables.take_memo();
            self.cache.replace(self.model.empty_cache());
        }
    }

    /// What makes programs.
    pub fn generator(&self) -> Generator<'_> {
        Generator {
            interpreter: self.interpreter(),
            kit: self.model.kit(),
        }
    }
}

impl Drop for Handle<'_> {
    fn drop(&mut self) {
        self.tidy();
        self.model
            .memos
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .push((self.tables.take_memo(), self.cache.take()));
    }
}
