//! Turns what a YAML or JSON parser finds into a value, within a bound on its size.

use crate::unquote;
use serde::de::{
    self, DeserializeSeed, Deserializer, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor,
};
use serde_json::{Map, Value as Json};
use std::{cell::Cell, fmt};

/// About how much memory an item of a list takes, and a map with its first entries.
const ITEM_BYTES: usize = 100;
const MAP_BYTES: usize = 400;
/// The memory that one file's value may take.
const MEMORY_BYTES: usize = 600 << 20;

/// What a value may still take. Aliases may repeat parts of a document, but not multiply it.
pub(super) struct Budget {
    text: Cell<usize>,
    memory: Cell<usize>,
}

impl Budget {
    pub fn of(text: &str) -> Budget {
        Budget {
            text: Cell::new(2 * text.len() + (1 << 20)),
            memory: Cell::new(MEMORY_BYTES),
        }
    }
}

fn take<E: de::Error>(left: &Cell<usize>, bytes: usize, refusal: &str) -> Result<(), E> {
    left.set(
        left.get()
            .checked_sub(bytes)
            .ok_or_else(|| E::custom(refusal))?,
    );
    Ok(())
}

#[derive(Clone, Copy)]
pub(super) struct Reader<'a> {
    budget: &'a Budget,
    shape: Option<&'a Json>,
}

impl<'a> Reader<'a> {
    pub fn new(budget: &'a Budget, shape: Option<&'a Json>) -> Reader<'a> {
        Reader { budget, shape }
    }

    fn spend<E: de::Error>(self, bytes: usize) -> Result<(), E> {
        take(
            &self.budget.text,
            bytes,
            "aliases expand the file past the limit on its size",
        )
    }

    fn occupy<E: de::Error>(self, bytes: usize) -> Result<(), E> {
        take(
            &self.budget.memory,
            bytes,
            "it has more items than the limit of about 6,000,000",
        )
    }

    fn child(self, index: impl serde_json::value::Index) -> Reader<'a> {
        Reader {
            shape: self.shape.and_then(|shape| shape.get(index)),
            ..self
        }
    }
}

impl<'de> DeserializeSeed<'de> for Reader<'_> {
    type Value = Json;
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Json, D::Error> {
        self.spend(1)?;
        self.occupy(ITEM_BYTES)?;
        match self.shape {
            None | Some(Json::Array(_) | Json::Object(_)) => deserializer.deserialize_any(self),
            Some(_) => deserializer.deserialize_str(self),
        }
    }
}

macro_rules! scalars {
    ($($visit:ident: $ty:ty),*) => {
        $(fn $visit<E>(self, value: $ty) -> Result<Json, E> { Ok(value.into()) })*
    };
}

impl<'de> Visitor<'de> for Reader<'_> {
    type Value = Json;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a scalar, a list or a map")
    }

    scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_f64: f64);

    fn visit_u128<E>(self, value: u128) -> Result<Json, E> {
        Ok((value as f64).into())
    }

    fn visit_i128<E>(self, value: i128) -> Result<Json, E> {
        Ok((value as f64).into())
    }

    /// A tag such as `!lattice` says nothing that is needed here.
    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<Json, A::Error> {
        tagged.variant::<String>()?.1.newtype_variant_seed(self)
    }

    fn visit_unit<E>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }

    fn visit_none<E>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Json, E> {
        self.spend(text.len())?;
        Ok(unquote(text).into())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<Json, A::Error> {
        let mut items = vec![];
        while let Some(item) = seq.next_element_seed(self.child(items.len()))? {
            items.push(item);
        }
        items.shrink_to_fit();
        Ok(Json::Array(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Json, A::Error> {
        self.occupy(MAP_BYTES)?;
        let mut entries = Map::new();
        while let Some(key) = map.next_key::<String>()? {
            self.spend(key.len())?;
            let key = unquote(&key);
            if entries.contains_key(key) {
                return Err(de::Error::custom(format!("the key `{key}` appears twice")));
            }
            entries.insert(key.into(), map.next_value_seed(self.child(key))?);
        }
        Ok(Json::Object(entries))
    }
}
