//! The formats of lattice files.

pub(super) mod data;
pub(super) mod dot;
pub(super) mod text;
