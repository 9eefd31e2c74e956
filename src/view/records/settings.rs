//! What was chosen and typed in the view. Each key starts with `my.`, which keeps it out of the link.

use crate::Error;
use crate::format::link::pair;
use crate::records::{Kind, ReadOptions, Role};
use crate::view::block::{Choice, Control, Entry};

pub struct Settings(Vec<(String, String)>);

impl Settings {
    pub fn read(pairs: &str) -> Self {
        Self(form_urlencoded::parse(pairs.as_bytes()).into_owned().collect())
    }

    pub(super) fn get(&self, key: &str) -> Option<&str> {
        self.0.iter().rfind(|entry| entry.0 == key).map(|entry| entry.1.as_str()).filter(|text| !text.trim().is_empty())
    }

    pub(super) fn read_options(&self) -> ReadOptions {
        let mut options = ReadOptions::default();
        for name in ReadOptions::NAMES {
            self.get(&format!("my.{name}")).map(|word| options.answer(name, word));
        }
        options
    }

    /// The kind that was chosen for a file, which is `None` for one that is set aside.
    pub(super) fn kind(&self, file: usize) -> Option<Option<Kind>> {
        self.get(&format!("my.kind.{file}")).map(|name| Kind::ALL.into_iter().find(|kind| kind.name() == name))
    }

    /// In the order of choosing, so that the last column to be given a role keeps it.
    pub(super) fn roles(&self, file: usize) -> Vec<(usize, Role)> {
        let prefix = format!("my.role.{file}.");
        self.0
            .iter()
            .filter_map(|(key, name)| Some((key.strip_prefix(&prefix)?.parse().ok()?, Role::named(name).ok()?)))
            .collect()
    }

    pub(super) fn text_box(
        &self,
        name: &'static str,
        label: &str,
        placeholder: &str,
        problem: Option<Error>,
    ) -> Control {
        let problem = problem.map(|problem| problem.labelled(&format!("“{label}”")));
        let problem = problem.map(|problem| Error { message: problem.message.clone(), ..problem.about(name) });
        let value = self.get(name).unwrap_or("").to_owned();
        Control::Text {
            name,
            label: label.to_owned(),
            value,
            placeholder: placeholder.to_owned(),
            entry: Entry::Live,
            // A phone's keys for numbers have no percent sign.
            is_number: !["my.search", "my.currency", "my.holding_cost"].contains(&name),
            problem,
            resets: String::new(),
        }
    }

    /// A menu of `(value, label)` pairs.
    pub(super) fn menu(&self, name: &'static str, label: &str, options: &[(&str, &str)]) -> Control {
        let choice = |&(value, label): &(&str, &str)| {
            Choice::new(label, pair(name, value), self.get(name).unwrap_or("") == value)
        };
        Control::Select { name, label: label.to_owned(), choices: options.iter().map(choice).collect() }
    }
}
