//! Sets blocks one below the other. TeX breaks an article into pages, but frames are filled here. Lengths are in em.

use super::macros::with_macros;
use super::measure::{width_of, width_of_text};
use super::{DocumentClass, FONT, breaks};

/// The distance between two rows of a paragraph.
const ROW: f32 = 12.0 / 9.0;
/// The space above a block.
const GAP: f32 = 0.4;
/// The room under a frame's title. The default theme has 26 em, and one with a header and a footer has less.
const FRAME: f32 = 24.0;
/// How much further in the later rows of a formula start.
const HANG: f32 = 1.0;

/// What stays on one frame if it can.
#[derive(Clone, Default)]
pub(crate) struct Block {
    /// Each with its height.
    rows: Vec<(String, f32)>,
}

impl Block {
    /// A formula that starts `indent` from the margin, after `lead`. `note` stands at the right margin.
    /// Both are text, and may be empty.
    pub(crate) fn formula(class: DocumentClass, lead: &str, indent: f32, formula: &str, note: &str) -> Self {
        let (room, mut filled) = (class.width() - indent - HANG, 0.0);
        let mut rows = Vec::new();
        for range in breaks::rows(formula, room) {
            let start = match (range.start, lead) {
                (0, "") => format!("\\hspace*{{{}em}}", tenths(indent)),
                (0, _) => format!("\\makebox[{}em][l]{{{lead}}}", tenths(indent)),
                _ => format!("\\hspace*{{{}em}}", tenths(indent + HANG)),
            };
            let row = &formula[range];
            filled = width_of(row);
            rows.push((start + &breaks::inline(row), ROW));
        }
        if !note.is_empty() {
            let note_row = format!("\\hspace*{{\\fill}}{note}");
            let room = if rows.len() == 1 { room + HANG } else { room };
            match rows.last_mut() {
                Some((last, _)) if filled + width_of_text(note) <= room => *last += &note_row,
                _ => rows.push((note_row, ROW)),
            }
        }
        Self { rows }
    }

    /// One row of text.
    pub(crate) fn text(latex: &str) -> Self {
        Self { rows: vec![(latex.into(), ROW)] }
    }

    /// Vertical material that cannot be broken.
    pub(crate) fn figure(latex: String, height: f32) -> Self {
        Self { rows: vec![(latex, height)] }
    }

    /// Both as one block.
    pub(crate) fn above(mut self, other: Self) -> Self {
        self.rows.extend(other.rows);
        self
    }

    fn height(&self) -> f32 {
        self.rows.iter().map(|(_, height)| height).sum::<f32>() + GAP
    }
}

/// A length with one decimal at most.
fn tenths(length: f32) -> String {
    match (length * 10.0) as u32 {
        tenths if tenths.is_multiple_of(10) => (tenths / 10).to_string(),
        tenths => format!("{}.{}", tenths / 10, tenths % 10),
    }
}

pub(crate) struct Sheet {
    pub(crate) class: DocumentClass,
    /// The comment that names the packages.
    needs: String,
    out: String,
    title: &'static str,
    /// The height that is taken, if a frame or the article's environment is open.
    filled: Option<f32>,
    /// The definitions that the reader can see: those on this frame, or all in an article.
    defined: Vec<String>,
}

impl Sheet {
    /// `title` is that of each frame.
    pub(crate) fn new(class: DocumentClass, title: &'static str, packages: &str) -> Self {
        let needs = if class == DocumentClass::Beamer { "the class beamer and " } else { "" };
        let needs = format!("% Needs {needs}{packages}.\n");
        Self { class, needs, out: String::new(), title, filled: None, defined: Vec::new() }
    }

    /// Adds lines that define commands. They must come before the first block.
    pub(crate) fn define(&mut self, commands: &str) {
        self.out += commands;
    }

    fn has_room(&self, height: f32) -> bool {
        self.class == DocumentClass::Article || self.filled.unwrap_or(0.0) + height <= FRAME
    }

    /// Ends the frame, or leaves some space in an article.
    pub(crate) fn end_section(&mut self) {
        if self.filled.take().is_some() {
            self.out += match self.class {
                DocumentClass::Article => "\\end{flushleft}\n",
                DocumentClass::Beamer => "\\end{frame}\n",
            };
        }
        self.defined.clear();
    }

    fn open(&mut self) {
        self.out += &match self.class {
            DocumentClass::Article => "\\begin{flushleft}".into(),
            DocumentClass::Beamer => format!("\\begin{{frame}}[t]{{{}}}", self.title),
        };
        self.out += &format!("\n{FONT}\\selectfont\\setlength{{\\parskip}}{{{}em}}\n", tenths(GAP));
    }

    /// Adds a block, on a new frame if this one has no room. Only a block that is higher than a frame is broken.
    pub(crate) fn add(&mut self, block: &Block) {
        if !self.has_room(block.height()) && block.height() <= FRAME {
            self.end_section();
        }
        for (at, (row, height)) in block.rows.iter().enumerate() {
            if !self.has_room(GAP + height) {
                self.out += if at > 0 { "\\par\n" } else { "" };
                self.end_section();
            }
            match self.filled {
                None => self.open(),
                Some(_) if at > 0 => self.out += "\\\\\n",
                Some(_) => {}
            }
            self.out += row;
            let gap = if at == 0 { GAP } else { 0.0 };
            self.filled = Some(self.filled.unwrap_or(0.0) + gap + height);
        }
        self.out += "\\par\n";
    }

    /// A "where" clause with the definitions that have not yet been given on this frame, or in this article.
    fn unseen(&self, definitions: &[String]) -> Option<Block> {
        let unseen: Vec<&str> =
            definitions.iter().filter(|new| !self.defined.contains(new)).map(|new| &**new).collect();
        (!unseen.is_empty()).then(|| Block::formula(self.class, "where", 3.0, &unseen.join(",\\quad "), ""))
    }

    /// The height that [`Sheet::add_explained`] would take here.
    fn height_explained(&self, block: &Block, definitions: &[String]) -> f32 {
        block.height() + self.unseen(definitions).map_or(0.0, |unseen| unseen.height())
    }

    /// Adds a block, with the definitions that it needs under it.
    pub(crate) fn add_explained(&mut self, block: &Block, definitions: Vec<String>) {
        if !self.has_room(self.height_explained(block, &definitions)) {
            self.end_section();
        }
        let unseen = self.unseen(&definitions);
        self.add(block);
        if let Some(unseen) = unseen {
            self.out += if self.class == DocumentClass::Article { "\\nopagebreak\n" } else { "" };
            self.add(&unseen);
        }
        for definition in definitions {
            if !self.defined.contains(&definition) {
                self.defined.push(definition);
            }
        }
    }

    /// Adds the step that follows `previous`, on an overlay of its own. A new frame starts by repeating `previous`,
    /// so that the audience sees both sides of every step.
    pub(crate) fn reveal(&mut self, previous: Option<&Block>, block: &Block, definitions: Vec<String>) {
        if !self.has_room(self.height_explained(block, &definitions)) {
            self.end_section();
            let height = self.height_explained(block, &definitions);
            if let Some(previous) = previous.filter(|previous| self.has_room(previous.height() + height)) {
                self.add(previous);
            }
        }
        if self.class == DocumentClass::Beamer && self.filled.is_some() {
            self.out += "\\pause\n";
        }
        self.add_explained(block, definitions);
    }

    pub(crate) fn finish(mut self) -> String {
        self.end_section();
        self.needs + &with_macros(&self.out)
    }
}
