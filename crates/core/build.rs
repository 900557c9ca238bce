//! Reads the outlines of a few hundred letters from the font New Computer Modern Math, for `src/print/svg/letters.rs`.

use std::error::Error;
use std::path::PathBuf;
use ttf_parser::{Face, OutlineBuilder, name_id};

const FONT: &str = "NewCMMath-Book";

/// ASCII, upright Greek, the mathematical italics of Latin and of small Greek, and signs.
fn wanted() -> Vec<char> {
    let ranges = [' '..='~', 'Α'..='Ω', 'α'..='ω', '𝐴'..='𝑧', '𝛼'..='𝜔'];
    let mut letters: Vec<char> = ranges.into_iter().flatten().chain("ℎ⊸→∩⊢⟨⟩…⋯×≥≤−·′’".chars()).collect();
    letters.sort_unstable();
    letters
}

/// The `d` of an SVG path, in thousandths of an em. Each point is relative to the one before, and y runs downwards.
#[derive(Default)]
struct Outline {
    text: String,
    at: [i32; 2],
    start: [i32; 2],
}

impl Outline {
    fn add(&mut self, command: char, points: &[[f32; 2]]) {
        let [from_x, from_y] = self.at;
        let mut numbers = Vec::new();
        for [x, y] in points {
            self.at = [x.round() as i32, -y.round() as i32];
            numbers.push(format!("{} {}", self.at[0] - from_x, self.at[1] - from_y));
        }
        self.text += &format!("{command}{}", numbers.join(" ").replace(" -", "-"));
    }
}

impl OutlineBuilder for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.add('m', &[[x, y]]);
        self.start = self.at;
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.add('l', &[[x, y]]);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.add('q', &[[x1, y1], [x, y]]);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.add('c', &[[x1, y1], [x2, y2], [x, y]]);
    }

    fn close(&mut self) {
        self.add('z', &[]);
        self.at = self.start;
    }
}

fn is_wanted(face: &Face<'_>) -> bool {
    let mut names = face.names().into_iter().filter(|name| name.name_id == name_id::POST_SCRIPT_NAME);
    names.any(|name| name.to_string().as_deref() == Some(FONT))
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut faces = typst_assets::fonts().filter_map(|data| Face::parse(data, 0).ok());
    let face = faces.find(is_wanted).ok_or(format!("typst-assets has no font {FONT}"))?;
    let corrections = face.tables().math.and_then(|math| math.glyph_info?.italic_corrections);
    let mut rows = String::new();
    // The ranges have a few gaps, where Unicode has no letter.
    for (letter, id) in wanted().into_iter().filter_map(|letter| Some((letter, face.glyph_index(letter)?))) {
        let mut outline = Outline::default();
        face.outline_glyph(id, &mut outline);
        // An italic letter leans into the room of the next.
        let lean =
            if letter >= '𝐴' { corrections.and_then(|all| all.get(id)).map_or(0, |it| it.value / 2) } else { 0 };
        let advance = i32::from(face.glyph_hor_advance(id).unwrap_or(0)) + i32::from(lean);
        rows += &format!("Glyph {{ letter: {letter:?}, advance: {advance}, outline: {:?} }},\n", outline.text);
    }
    let folder = PathBuf::from(std::env::var_os("OUT_DIR").ok_or("Cargo sets OUT_DIR")?);
    std::fs::write(folder.join("glyphs.rs"), format!("&[\n{rows}]"))?;
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
