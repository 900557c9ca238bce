//! The state of one board, and what each action does to it.

use super::action::{BoardAction, Finding};
use super::bookmark::{Bookmark, Snapshot};
use super::document::Document;
use super::focus::Focus;
use super::options::{Options, Practice};
use super::response::{Response, SetAside, remember_exercise};
use super::selection::Selection;
use crate::state::playback::{Command, Numbered, Playback, Trace};
use linrank_core::Strategy;
use linrank_playground::{Locate, Located, Moment, Pick, Route, Task};
use std::rc::Rc;

/// Tells a text that was opened from every other. It stays the same while that text is edited.
#[derive(Clone, Debug, Default)]
pub struct Opening(Rc<()>);

impl PartialEq for Opening {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Clone, Default)]
pub struct Board {
    pub document: Document,
    pub opening: Opening,
    /// Whether the text is the user's own work, and not an example, a slide or a link that they opened.
    pub is_own: bool,
    selection: Selection,
    pub options: Options,
    pub reduction: Playback<Numbered>,
    pub inference: Playback<Trace>,
    pub why: Playback<Numbered>,
    pub unify: Playback<Numbered>,
    pub rules: Playback<Numbered>,
    /// Whether the document could be read. `None` while the panes may still be about an earlier one.
    pub is_readable: Option<bool>,
    pub focus: Focus,
    /// On the exercise, if there is one.
    pub response: Response,
    /// The seed from which a worker is drawing another exercise.
    pub wanted_seed: Option<u32>,
    /// The texts that **Another one** has replaced.
    pub earlier_exercises: Vec<String>,
    set_aside: SetAside,
}

impl Board {
    pub fn new(Snapshot { document, options, bookmark, built }: Snapshot) -> Self {
        let response = Response { answers: built, ..Response::default() };
        let mut board = Self { document, options, response, ..Self::default() };
        board.go_to(bookmark);
        board
    }

    /// A board for another document, with the options that do not depend on the term.
    pub fn opened_on(&self, document: Document) -> Self {
        let growth = self.options.growth.varying(Vec::new());
        let mut options = Options { manual: false, growth, ..self.options.clone() };
        if document.system != self.document.system {
            options.derivation.rules = None;
        }
        let mut board = Self { document, options, unify: self.unify, ..Self::default() };
        board.rewind();
        board
    }

    /// The same board for other panes, which have yet to say what they know.
    pub fn handed_over(&self) -> Self {
        let mut board = Self { is_readable: None, focus: Focus::default(), ..self.clone() };
        board.go_to(self.bookmark());
        board
    }

    pub fn bookmark(&self) -> Bookmark {
        let inference = match (self.inference.position(), self.inference.sequence()) {
            (Moment::Opening, _) => None,
            (moment, Some(trace)) => Some(trace.step(moment)),
            (Moment::Step(step), None) => Some(step),
            (Moment::Call(_) | Moment::Unit(_), None) => None,
        };
        let [reduction, why, unify, rules] = self.numbered().map(|playback| playback.position());
        Bookmark { reduction, inference, why, unify, rules }
    }

    fn numbered(&self) -> [Playback<Numbered>; 4] {
        [self.reduction, self.why, self.unify, self.rules]
    }

    pub fn go_to(&mut self, bookmark: Bookmark) {
        self.reduction = Playback::paused_at(bookmark.reduction);
        self.inference = Playback::paused_at(bookmark.inference.map_or(Moment::Opening, Moment::Step));
        self.why = Playback::paused_at(bookmark.why);
        self.unify = Playback::paused_at(bookmark.unify);
        self.rules = Playback::paused_at(bookmark.rules);
    }

    pub fn snapshot(&self) -> Snapshot {
        let built = if self.options.builds_a_derivation() { self.response.answers.clone() } else { Vec::new() };
        Snapshot { document: self.document.clone(), options: self.options.clone(), bookmark: self.bookmark(), built }
    }

    /// The reduction on the stage.
    pub fn route(&self) -> Route {
        self.document.route(&self.options.picks)
    }

    pub fn task(&self) -> Option<Task> {
        self.options.task(&self.document)
    }

    pub fn is_playing(&self) -> bool {
        self.inference.is_playing() || self.numbered().iter().any(Playback::is_playing)
    }

    pub fn pause(&mut self) {
        self.inference.pause();
        [&mut self.reduction, &mut self.why, &mut self.unify, &mut self.rules].into_iter().for_each(Playback::pause);
    }

    /// What a worker has to find out about the chosen term of a script.
    pub fn locating(&self) -> Option<Locate> {
        let is_open = self.document.statement.is_some() && !matches!(self.selection, Selection::At(_));
        is_open.then(|| Locate { byte: self.selection.byte() })
    }

    /// Whether an edit may have left the document with the number of another term than the chosen one.
    pub fn has_lost_its_term(&self) -> bool {
        matches!(self.selection, Selection::Moved(_))
    }

    /// The work on a derivation comes back with its term, whatever came in between.
    pub fn apply(&mut self, action: BoardAction) {
        use BoardAction::{Edit, SetPractice, SetReading, SetStrategy, SetSystem};
        let starts_afresh =
            matches!(action, Edit { .. } | SetPractice(_) | SetReading(_) | SetStrategy(_) | SetSystem(_));
        if starts_afresh && self.options.builds_a_derivation() {
            let is_done_with = self.options.revealed && matches!(action, SetPractice(_));
            self.set_aside.keep(&self.document, if is_done_with { Vec::new() } else { self.response.answers.clone() });
        }
        self.act(action);
        if starts_afresh && self.options.builds_a_derivation() {
            self.response.answers = self.set_aside.of(&self.document);
        }
    }

    fn act(&mut self, action: BoardAction) {
        match action {
            BoardAction::Edit { text, caret } => self.edit(text, caret),
            BoardAction::Hear(document, _) if document != self.document => {}
            BoardAction::Hear(_, Finding::Readable(is_readable)) => self.is_readable = Some(is_readable),
            BoardAction::Hear(_, Finding::Located(term)) => self.locate(term),
            BoardAction::Choose { term, system, strategy } => {
                let document = Document { statement: Some(term.statement), system, strategy, ..self.document.clone() };
                let (opening, selection) = (self.opening.clone(), Selection::At(term.start));
                *self = Self { opening, selection, is_own: self.is_own, ..self.opened_on(document) };
            }
            BoardAction::SetSystem(system) => {
                (self.document.system, self.document.strategy) = (system, None);
                if !self.options.builds_a_derivation() {
                    self.options.derivation.rules = None;
                }
                self.rewind();
            }
            BoardAction::SetReading(reading) => {
                self.document.reading = reading;
                self.rewind();
            }
            BoardAction::SetExpanded(expanded) => {
                self.document.expanded = expanded;
                self.options.opened = Rc::default();
                self.is_readable = None;
                self.go_to(Bookmark { inference: None, ..self.bookmark() });
            }
            BoardAction::SetStrategy(strategy) => {
                self.options.manual = strategy.is_none();
                self.document.strategy = strategy.or(Some(Strategy::Leftmost));
                self.rewind();
            }

            BoardAction::Reduction(command) => self.move_reduction(command),
            BoardAction::Inference(command) => self.inference.apply(command),
            BoardAction::Why(command) => self.why.apply(command),
            BoardAction::Unify(command) => self.unify.apply(command),
            BoardAction::Rules(command) => self.rules.apply(command),
            BoardAction::ToggleName(call) => self.toggle_name(call),
            BoardAction::RevealCall { call, names } => {
                names.iter().for_each(|&name| self.toggle_name(name));
                self.inference.apply(Command::Seek(Moment::Call(call)));
            }
            BoardAction::Pick(position) => self.pick(position),

            BoardAction::Point(focus) => self.focus = focus,
            BoardAction::StopPointing => self.focus = Focus::default(),

            BoardAction::SetEquations(equations) => {
                self.options.equations = equations;
                self.unify = Playback::default();
            }
            BoardAction::SetRankedType(ty) => (self.options.ranked_type, self.options.ranks_the_term) = (ty, false),
            BoardAction::RankTheTerm(is_ranked) => self.options.ranks_the_term = is_ranked,
            BoardAction::SetTables(tables) => self.options.tables = tables,
            BoardAction::SetCensus(census) => self.options.census = census,
            BoardAction::SetGrowth(growth) => self.options.growth = growth,
            BoardAction::SetDerivation(derivation) => self.options.derivation = derivation,

            BoardAction::SetPractice(practice) => {
                (self.options.practice, self.options.seed) = (practice, practice.map_or(0, |_| self.options.seed));
                self.rewind();
            }
            BoardAction::SetRules(rules) => self.options.derivation.rules = Some(rules),
            BoardAction::Respond(action) => self.response.apply(action),
            BoardAction::EndExercise => self.options.revealed = true,
            BoardAction::AskForAnother => self.wanted_seed = Some(self.options.seed.wrapping_add(1)),
        }
    }

    /// The board with the exercise that was drawn from the wanted seed: a term, or else equations.
    pub fn with_drawn(&self, text: Rc<str>) -> Option<Self> {
        let seed = self.wanted_seed?;
        let mut board = if self.options.practice == Some(Practice::OnEquations) {
            let mut board = Self { options: Options { equations: text, ..self.options.clone() }, ..self.clone() };
            board.rewind();
            board
        } else {
            self.opened_on(Document { text, statement: None, ..self.document.clone() })
        };
        board.options.seed = seed;
        board.set_aside = self.set_aside.clone();
        if self.options.builds_a_derivation() {
            board.set_aside.keep(&self.document, self.response.answers.clone());
        }
        let replaced = if board.document == self.document { &self.options.equations } else { &self.document.text };
        board.earlier_exercises.clone_from(&self.earlier_exercises);
        remember_exercise(&mut board.earlier_exercises, replaced);
        Some(board)
    }

    /// The board of an exercise that this one started from, with the work that a derivation had there.
    pub fn back_at(&self, exercise: Snapshot) -> Self {
        let built = self.set_aside.of(&exercise.document);
        Self::new(Snapshot { built, ..exercise })
    }

    /// Forgets every answer about the old term, and every position in it.
    fn rewind(&mut self) {
        let options = &mut self.options;
        (options.picks, options.opened, options.revealed) = Default::default();
        options.derivation.unfold();
        self.go_to(Bookmark { unify: self.unify.position(), ..Bookmark::default() });
        (self.is_readable, self.focus, self.response, self.wanted_seed) = Default::default();
    }

    fn edit(&mut self, text: Rc<str>, caret: usize) {
        self.selection = self.selection.after_edit(&self.document.text, &text, caret);
        self.document.text = text;
        // A slider would hide a change to the value in the text.
        self.options.growth.at.clear();
        if !self.document.may_be_a_script() {
            (self.document.statement, self.selection) = Default::default();
        }
        self.is_own = true;
        self.rewind();
    }

    /// The byte is kept if it is known. An open bracket joins several terms into one, and it tells them apart again.
    fn locate(&mut self, term: Option<Located>) {
        if self.locating().is_none() {
            return;
        }
        if let (Some(term), true) = (term, self.has_lost_its_term()) {
            self.document.statement = Some(term.statement);
        }
        self.selection = self.selection.byte().or(term.map(|term| term.start)).map_or(self.selection, Selection::At);
    }

    fn move_reduction(&mut self, command: Command<Numbered>) {
        let step = self.reduction.position();
        self.reduction.apply(command);
        if self.reduction.position() != step && self.options.derivation.follows == Some(true) {
            self.options.derivation.unfold();
        }
    }

    /// The redex is first shown as the next one, so that its step has the right colours.
    fn pick(&mut self, position: u32) {
        let step = self.reduction.position();
        self.options.picks.retain(|pick| pick.step < step);
        self.options.picks.push(Pick { step, position });
        self.reduction.apply(Command::RedrawAndStep);
    }

    fn toggle_name(&mut self, call: u32) {
        let opened = &mut self.options.opened;
        let others = opened.iter().copied().filter(|&other| other != call);
        *opened = others.chain((!opened.contains(&call)).then_some(call)).collect();
        self.inference.apply(Command::Seek(Moment::Call(call)));
    }
}
