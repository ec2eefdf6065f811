//! The operators on ordinary labels and types, for the stepper.

use super::operators::{Items, Level, Operators, Plain};
use agt_spec::{Constructor, Evidence, Grad, Type, Value};
use itertools::Itertools;

impl Plain<'_> {
    /// The operator on evidence of one name for labels, or of another for types.
    fn on_evidence(&self, [labels, types]: [&str; 2], args: [Value; 2]) -> Option<Evidence<Value>> {
        let is_label = matches!(args[0].parts(), [Value::Label(_), ..]);
        match self
            .evidence?
            .by_name(if is_label { labels } else { types }, &args)?
        {
            Value::Evidence(sides) => sides
                .into_iter()
                .collect_tuple::<(_, _)>()
                .map(Evidence::from),
            _ => None,
        }
    }
}

impl Operators for Plain<'_> {
    type Item = Value;
    const NONE: Value = Value::Truth(true);

    fn plain(&self) -> Plain<'_> {
        *self
    }

    fn of_label(&self, label: Grad) -> Value {
        label.into()
    }

    fn label(&self, item: &Value) -> Grad {
        item.clone().into_label().unwrap_or(Grad::Unknown)
    }

    fn value(&self, item: &Value) -> Value {
        item.clone()
    }

    fn build(&self, constructor: Constructor, parts: Items<Self>) -> Value {
        Type::new(constructor, parts.into_iter().filter_map(Value::into_part)).into()
    }

    fn constructor(&self, item: &Value) -> Option<Constructor> {
        item.as_type().map(Type::constructor)
    }

    fn at(&self, ty: &Value, place: usize) -> Value {
        let part = ty.as_type().and_then(|ty| ty.written().nth(place));
        part.map_or(Plain::NONE, Value::from)
    }

    fn with_outer(&self, ty: &Value, label: &Value) -> Value {
        ty.as_type()
            .map_or_else(|| ty.clone(), |ty| ty.with_label(self.label(label)).into())
    }

    fn compounds(&self, item: &Value) -> usize {
        item.as_type().map_or(0, Type::compounds)
    }

    fn call(&self, level: Level, definition: usize, args: &[Value]) -> Option<Value> {
        let operators = self
            .evidence
            .filter(|_| level == Level::Evidence)
            .unwrap_or(self.typing);
        let result = operators.by_name(&self.definitions.definitions()[definition].name, args);
        result.filter(|result| *result != Value::Truth(false))
    }

    fn interior(&self, left: &Value, right: &Value) -> Option<Evidence<Value>> {
        self.on_evidence(
            ["interior.flows", "interior.subtype"],
            [left.clone(), right.clone()],
        )
    }

    fn compose(
        &self,
        first: &Evidence<Value>,
        second: &Evidence<Value>,
    ) -> Option<Evidence<Value>> {
        let args = [first, second].map(|evidence| evidence.clone().into());
        self.on_evidence(["compose.flows", "compose.subtype"], args)
    }
}
