//! Parameter declarations, as the page needs them.

use serde_json::{Value as Json, json};

use crate::{
    params::{Kind, Params, Slot, json_text, names},
    sketch::AllParams,
};

/// The paper and pen, then the sketch's parameters, then the other settings.
pub(super) fn all<S: Params>() -> Vec<Json> {
    let own_names = names(&S::default());
    let mut paper = Vec::new();
    let mut own = Vec::new();
    let mut others = Vec::new();
    for slot in AllParams::<S>::default().slots() {
        let is_own = own_names.contains(&slot.declared.name);
        let control = control(&slot, is_own, text::<AllParams<S>>(&slot));
        if is_own {
            own.push(control);
        } else if slot.group.is_none() {
            paper.push(control);
        } else {
            others.push(control);
        }
    }
    [paper, own, others].concat()
}

/// The name and text of each parameter that differs from its default, in the order declared.
pub(super) fn changed<P: Params>(params: &P) -> Vec<(&'static str, String)> {
    let mut params = params.clone();
    let mut defaults = P::default();
    let mut changed = Vec::new();
    for (slot, default) in params.slots().iter().zip(defaults.slots()) {
        if slot.value.json() != default.value.json() {
            changed.push((slot.declared.name, text::<P>(slot)));
        }
    }
    changed
}

fn control(slot: &Slot, is_own: bool, default: String) -> Json {
    let heading = if is_own {
        "Parameters"
    } else {
        "Paper and pen"
    };
    let options = match slot.value.kind() {
        Kind::Choice(names) => names,
        _ => slot.value.examples(),
    };
    let range = slot.declared.range.as_ref();
    let mut control = json!({
        "name": slot.declared.name,
        "doc": slot.declared.doc,
        "group": slot.heading(heading),
        "own": is_own,
        "kind": kind_name(&slot.value.kind()),
        "options": options,
        "optional": slot.value.optional(),
        "range": range.map(|range| [range.start(), range.end()]),
        "default": default,
    });
    if let Some(editor) = slot.value.editor() {
        control["kind"] = editor.kind.into();
        control["editor"] = editor.script.path.into();
    }
    control
}

fn kind_name(kind: &Kind) -> &'static str {
    match kind {
        Kind::Number => "number",
        Kind::Whole => "whole",
        Kind::Length => "length",
        Kind::Switch => "switch",
        Kind::Text => "text",
        Kind::Choice(_) => "choice",
    }
}

/// The shortest text that gives the value of one of `P`'s slots: a name from its menu, a list of
/// names, or its stored form.
fn text<P: Params>(slot: &Slot) -> String {
    let stored = slot.value.json();
    let mut candidates = slot.value.examples();
    if let Ok(names) = serde_json::from_value::<Vec<String>>(stored.clone()) {
        candidates.push(names.join(","));
    }
    candidates
        .into_iter()
        .find(|text| reads_as::<P>(slot.declared.name, text).as_ref() == Some(&stored))
        .or_else(|| json_text(&stored))
        .unwrap_or_default()
}

/// What would be stored for the parameter `name`, if it were given `text`.
fn reads_as<P: Params>(name: &str, text: &str) -> Option<Json> {
    let mut probe = P::default();
    let slots = probe.slots();
    let slot = slots.into_iter().find(|slot| slot.declared.name == name)?;
    slot.value.read_inline(text).ok()?;
    Some(slot.value.json())
}
