//! `text-transform`, which is followed by changing the letters themselves.

use std::collections::BTreeMap;

use roxmltree::{Document, Node};

use crate::format::svg::{notes::Notes, xml::Edit};

#[derive(Clone, Copy, PartialEq)]
enum Case {
    AsWritten,
    Upper,
    Lower,
    /// A capital starts each word.
    Capitalized,
}

/// By the number of each element that sets one, its case.
#[derive(Default)]
pub struct Cases(BTreeMap<u32, Case>);

impl Cases {
    pub fn set(&mut self, element: Node, text_transform: &str, notes: &mut Notes) {
        let case = match text_transform {
            "inherit" | "unset" => return,
            "none" | "initial" => Case::AsWritten,
            "uppercase" => Case::Upper,
            "lowercase" => Case::Lower,
            "capitalize" => Case::Capitalized,
            _ => return notes.ignore("some values of text-transform"),
        };
        self.0.insert(element.id().get(), case);
    }

    /// Edits that put all the document's text in its case.
    pub fn edits(&self, document: &Document) -> Vec<Edit> {
        let mut edits = Vec::new();
        if self.0.values().all(|&case| case == Case::AsWritten) {
            return edits;
        }
        let texts = document
            .descendants()
            .filter(|node| node.has_tag_name("text"));
        for text in texts {
            // A word may run on from one span into the next.
            let mut is_in_word = false;
            for span in text.descendants().filter(Node::is_text) {
                let old = span.text().unwrap_or("");
                let capitalized = capitalize(old, &mut is_in_word);
                let new = match self.case_of(span) {
                    Case::AsWritten => continue,
                    Case::Upper => old.to_uppercase(),
                    Case::Lower => old.to_lowercase(),
                    Case::Capitalized => capitalized,
                };
                edits.extend(Edit::set_text(span, &new));
            }
        }
        edits
    }

    fn case_of(&self, node: Node) -> Case {
        node.ancestors()
            .find_map(|holder| self.0.get(&holder.id().get()).copied())
            .unwrap_or(Case::AsWritten)
    }
}

fn capitalize(text: &str, is_in_word: &mut bool) -> String {
    let mut new = String::new();
    for c in text.chars() {
        if *is_in_word {
            new.push(c);
        } else {
            new.extend(c.to_uppercase());
        }
        let is_apostrophe = matches!(c, '\'' | '’');
        *is_in_word = c.is_alphanumeric() || *is_in_word && is_apostrophe;
    }
    new
}
