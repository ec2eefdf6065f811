//! The files of a language: the built-in ones, and what `import` brings in.

use crate::{
    Error, Result, Source, abbreviate,
    layout::{self, Kind},
    lexer::Token,
    limits,
};
use std::path::{Path, PathBuf};

const BUILT_IN: [(&str, &str); 6] = [
    ("labels", include_str!("../../data/labels.agt")),
    ("booleans", include_str!("../../data/booleans.agt")),
    ("sec", include_str!("../../data/sec.agt")),
    ("ref", include_str!("../../data/ref.agt")),
    ("gtlc", include_str!("../../data/gtlc.agt")),
    ("printed", include_str!("../../data/printed.agt")),
];

fn built_in_file(name: &str) -> Result<Source> {
    let found = BUILT_IN.iter().find(|(own, _)| *own == name);
    let (name, text) = found.ok_or_else(|| {
        Error::new(format!(
            "there is no built-in language `{}`",
            abbreviate(name)
        ))
        .suggest(name, BUILT_IN.map(|(name, _)| name))
        .note("a file's path stands in quotes, as in `import \"other.agt\"`")
    })?;
    Ok(Source::new(&format!("{name}.agt"), text))
}

pub(super) fn is_built_in(file: &Source) -> bool {
    BUILT_IN.iter().any(|(_, text)| *text == file.text())
}

/// A built-in file, after those that it imports.
pub(super) fn built_in(name: &str) -> Vec<Source> {
    built_in_file(name)
        .and_then(with_imports)
        .expect("the built-in files are tested")
}

/// A file, after the one that every language has and those that it imports. Each comes once.
pub(super) fn with_imports(source: Source) -> Result<Vec<Source>> {
    let mut imports = Imports {
        done: vec![built_in_file("labels")?],
        open: vec![],
    };
    imports.visit(source)?;
    Ok(imports.done)
}

struct Imports {
    done: Vec<Source>,
    /// The files whose imports are being read, each with what tells it from others.
    open: Vec<(Option<PathBuf>, Source)>,
}

impl Imports {
    fn visit(&mut self, source: Source) -> Result<()> {
        if self.done.iter().any(|done| done.text() == source.text()) {
            return Ok(());
        }
        let path = Path::new(source.name())
            .canonicalize()
            .ok()
            .filter(|_| !is_built_in(&source));
        self.open.push((path, source.clone()));
        for block in layout::blocks(&source)?
            .iter()
            .filter(|block| block.kind == Kind::Import)
        {
            let imported = self
                .imported(&source, block)
                .map_err(|error| error.within(&source))?;
            self.visit(imported)?;
        }
        self.open.pop();
        self.done.push(source);
        Ok(())
    }

    /// The file that an `import` line names.
    fn imported(&self, source: &Source, block: &layout::Block) -> Result<Source> {
        let mut lexer = block.head.lexer(source)?;
        let (token, span) = (lexer.token.clone(), lexer.span);
        let here = |error: Error| error.mark(span, "");
        let imported = match token {
            Token::Word(name) => built_in_file(name).map_err(here)?,
            Token::Quoted(name) => {
                let folder = Path::new(source.name()).parent().unwrap_or(Path::new(""));
                let path = folder.join(name);
                self.refuse_a_cycle(&path).map_err(here)?;
                if path.exists() && !path.is_file() {
                    return Err(here(Error::new(format!(
                        "{} is not a file",
                        path.display()
                    ))));
                }
                Source::read(&path).map_err(here)?
            }
            _ => return Err(lexer.expected("a built-in language, or a file's path in quotes")),
        };
        lexer.advance()?;
        lexer.expect_end("import")?;
        if self.done.len() + self.open.len() > limits::IMPORTS {
            return Err(here(Error::new(format!(
                "there are more files than the limit of {}",
                limits::IMPORTS
            ))));
        }
        Ok(imported)
    }

    fn refuse_a_cycle(&self, path: &Path) -> Result<()> {
        let own = path.canonicalize().ok();
        let Some(start) = self
            .open
            .iter()
            .position(|(other, _)| own.is_some() && *other == own)
        else {
            return Ok(());
        };
        let cycle = self.open[start..].iter().chain([&self.open[start]]);
        let names: Vec<&str> = cycle.map(|(_, file)| file.name()).collect();
        Err(Error::new(format!(
            "the imports form a cycle: {}",
            names.join(" imports ")
        )))
    }
}
