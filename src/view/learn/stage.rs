//! How a lesson runs: predict, move one control, see, explain.

use super::LESSONS;
use crate::format::link::{Link, pair};
use crate::view::answers::{Answers, arrived};

use crate::scenario::Kind;

use crate::text::lower_first;
use crate::view::block::{Block, Choice, Control, Slider, Tile, Tone};
use crate::view::settings::{field_label, is_on, quiet_number};
use crate::{Field, Result, Scenario};

/// A sentence of an explanation, with the computed fact that it rests on.
pub struct Claim {
    pub text: String,
    pub holds: bool,
}

/// Computes a result and puts it into words.
type Reading = fn(&Scenario, &dyn Answers) -> Result<String>;

pub struct Lesson {
    pub name: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    /// The scenario and the view that it opens with, as the pairs of a link.
    pub scenario: &'static str,
    pub view: &'static str,
    /// The one control: its field, the value to move it to, and a slider's least, most and step.
    pub field: Field,
    pub target: &'static str,
    pub range: (f64, f64, f64),
    /// The result to keep an eye on.
    pub watch: (&'static str, Reading),
    /// Given the scenario before and after the move.
    pub question: fn(&Scenario, &Scenario) -> String,
    pub guesses: [&'static str; 3],
    /// The right guess, which the first claim establishes.
    pub answer: usize,
    pub claims: fn(&Scenario, &Scenario, &dyn Answers) -> Result<Vec<Claim>>,
}

impl Lesson {
    pub fn action(&self) -> String {
        format!("#{}&{}&lesson={}", self.scenario, self.view, self.name)
    }

    /// The scenario before and after the move.
    pub fn scenarios(&self) -> Result<(Scenario, Scenario)> {
        let mut link = Link::read(self.scenario).0;
        let before = link.scenario.clone();
        link.apply_pair(self.field.name(), self.target)?;
        Ok((before, link.scenario))
    }

    fn control(&self, scenario: &Scenario) -> Vec<Control> {
        let (name, label, value) = (self.field.name(), field_label(self.field), scenario.get(self.field));
        if let Kind::Choice(options) = self.field.spec().kind {
            let choices = options
                .iter()
                .map(|option| Choice::new(option.1, pair(name, option.0), value == option.0.into()))
                .collect();
            return vec![Control::Buttons { label, choices }];
        }
        let (min, max, step) = self.range;
        let slider = Slider { min, max, step, value: scenario.number(self.field) };
        let jump = Choice::button(format!("Move it to {}", self.target), pair(name, self.target));
        vec![
            Control::Slider { name, label, slider, shown: value.to_string() },
            Control::Buttons { label: String::new(), choices: vec![jump] },
        ]
    }

    /// The watched result at the start, and with the control where it is now.
    fn reading(&self, before: &Scenario, now: &Scenario, answers: &dyn Answers) -> Result<String> {
        let (what, read) = self.watch;
        let moved = before.with(self.field, now.get(self.field))?;
        Ok(format!(
            "Watch the view, and {what}: {} at the start, {} now.",
            read(before, answers)?,
            read(&moved, answers)?
        ))
    }
}

pub(super) fn index() -> Vec<Block> {
    let tile = |(index, lesson): (usize, &Lesson)| Tile {
        label: format!("{}. {}", index + 1, lesson.title),
        detail: lesson.summary.to_owned(),
        action: lesson.action(),
    };
    vec![
        Block::text(
            "Each lesson takes a few minutes: predict, move one control, see what happens, then read why. It opens its own scenario in place of yours, which Undo or Back can retrace.",
        ),
        Block::Tiles { tiles: LESSONS.iter().enumerate().map(tile).collect() },
    ]
}

/// The lesson under way, with its place in the list.
pub(in crate::view) fn open_in(link: &Link) -> Option<(usize, &'static Lesson)> {
    LESSONS.iter().enumerate().find(|entry| Some(entry.1.name) == link.setting("lesson"))
}

pub(in crate::view) fn card(link: &Link, answers: &dyn Answers) -> Result<Vec<Block>> {
    let Some((index, lesson)) = open_in(link) else { return Ok(Vec::new()) };
    let (before, after) = lesson.scenarios()?;
    let guess = quiet_number(link, "guess")
        .map(|guess| guess as usize)
        .filter(|guess| (1..=lesson.guesses.len()).contains(guess));
    let choice =
        |(index, label): (usize, &&str)| Choice::new(*label, format!("guess={}", index + 1), guess == Some(index + 1));
    let mut blocks = vec![
        Block::heading(format!("Lesson {}. {}", index + 1, lesson.title)),
        Block::text((lesson.question)(&before, &after)),
    ];
    let mut controls = vec![Control::Buttons {
        label: "Predict".to_owned(),
        choices: lesson.guesses.iter().enumerate().map(choice).collect(),
    }];
    let mut next = Vec::new();
    let mut findings = Vec::new();
    if let Some(guess) = guess {
        controls.extend(lesson.control(&link.scenario));
        findings.extend(arrived(lesson.reading(&before, &link.scenario, answers))?.ok().map(Block::aside));
        if is_on(link, "explain") {
            let answer = lower_first(lesson.guesses[lesson.answer]);
            findings.push(if guess == lesson.answer + 1 {
                Block::say(Tone::Good, format!("You predicted it: {answer}."))
            } else {
                Block::say(Tone::Warning, format!("Not quite. The answer is: {answer}."))
            });
            findings.push(Block::part("explanation"));
            next.extend(
                LESSONS
                    .get(index + 1)
                    .map(|following| Choice::button(format!("Next: {}", following.title), following.action())),
            );
        } else {
            next.push(Choice::button("Explain", format!("explain=1&{}", pair(lesson.field.name(), lesson.target))));
        }
    }
    if link.scenario.differences(&before).iter().any(|&field| field != lesson.field) {
        findings.push(Block::say(
            Tone::Warning,
            "You have changed other inputs too. The lesson's text still describes its own scenario.",
        ));
        next.push(Choice::button("Start again", lesson.action()));
    }
    next.push(Choice::button("All lessons", "lesson=&guess=&explain=&focus=&topic=&view=learn"));
    blocks.push(Block::controls(controls));
    blocks.extend(findings);
    blocks.push(Block::buttons(next));
    Ok(vec![Block::Card { blocks }])
}

pub(in crate::view) fn explanation(link: &Link, answers: &dyn Answers) -> Result<Vec<Block>> {
    let Some((_, lesson)) = open_in(link) else {
        return Ok(Vec::new());
    };
    let (before, after) = lesson.scenarios()?;
    Ok(vec![Block::List {
        items: (lesson.claims)(&before, &after, answers)?.into_iter().map(|claim| claim.text).collect(),
    }])
}
