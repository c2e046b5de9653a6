//! Parameter declarations, as the page needs them.

use serde_json::{Value, json};

use crate::{
    params::{Kind, Params, Slot, json_text, names},
    sketch::AllParams,
};

/// The shortest text that gives the value: a name from its menu, a list of names, or its stored form.
fn text<P: Params>(slot: &Slot) -> String {
    let stored = slot.value.json();
    let gives_it = |example: &String| {
        let mut probe = P::default();
        let probe = probe
            .slots()
            .into_iter()
            .find(|probe| probe.declared.name == slot.declared.name);
        probe.is_some_and(|probe| {
            probe.value.read_inline(example).is_ok() && probe.value.json() == stored
        })
    };
    let listed = serde_json::from_value::<Vec<String>>(stored.clone())
        .ok()
        .map(|names| names.join(","));
    slot.value
        .examples()
        .into_iter()
        .chain(listed)
        .find(gives_it)
        .or_else(|| json_text(&stored))
        .unwrap_or_default()
}

/// The name and text of each parameter that differs from its default, in the order declared.
pub(super) fn changed<P: Params>(params: &P) -> Vec<(&'static str, String)> {
    let (mut params, mut defaults) = (params.clone(), P::default());
    let slots = params.slots().into_iter().zip(defaults.slots());
    slots
        .filter(|(slot, default)| slot.value.json() != default.value.json())
        .map(|(slot, _)| (slot.declared.name, text::<P>(&slot)))
        .collect()
}

/// The paper and pen, then the sketch's parameters, then the optimiser's.
pub(super) fn all<S: Params>() -> Vec<Value> {
    const PAPER: &str = "Paper and pen";
    let own_count = names(&S::default()).len();
    let (paper, rest): (Vec<_>, _) = of::<AllParams<S>>(PAPER, false)
        .into_iter()
        .skip(own_count)
        .partition(|control| control["group"] == PAPER);
    [paper, of::<S>("Parameters", true), rest].concat()
}

fn of<P: Params>(heading: &str, is_own: bool) -> Vec<Value> {
    let control = |slot: &Slot| {
        let (kind, options) = match slot.value.kind() {
            Kind::Number => ("number", Vec::new()),
            Kind::Whole => ("whole", Vec::new()),
            Kind::Length => ("length", Vec::new()),
            Kind::Switch => ("switch", Vec::new()),
            Kind::Text => ("text", slot.value.examples()),
            Kind::Species => ("species", slot.value.examples()),
            Kind::Choice(names) => ("choice", names),
        };
        json!({
            "name": slot.declared.name,
            "doc": slot.declared.doc,
            "group": slot.group.unwrap_or(heading).trim_end_matches('.'),
            "own": is_own,
            "kind": kind,
            "options": options,
            "optional": slot.value.optional(),
            "range": slot.declared.range.as_ref().map(|range| [range.start(), range.end()]),
            "default": text::<P>(slot),
        })
    };
    P::default().slots().iter().map(control).collect()
}
