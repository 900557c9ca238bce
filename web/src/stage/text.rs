//! A term set as lines of text.

use super::geometry::{Point, Size};
use super::sprites::{Measure, Picture};
use super::symbols::{Symbol, spoken, symbols};
use linrank_playground::{Role, Scene};

const SPACE: f32 = 0.26;
const LINE: f32 = 1.45;

/// One line if that can be read, and otherwise the largest type that fits the room.
pub fn picture(scene: &Scene, room: Size, measure: Measure<'_>) -> Picture {
    let mut symbols = symbols(scene, measure);
    let mut size = set_lines(&mut symbols, f32::MAX);
    let mut scale = size.scale_to_fit(room).min(1.0);
    if scale < 0.7 {
        scale = 0.8;
        for _ in 0..30 {
            size = set_lines(&mut symbols, room.width / scale);
            if size.height * scale <= room.height {
                break;
            }
            scale *= 0.92;
        }
    }
    join_markings(&mut symbols);
    let spoken = spoken(&symbols);
    Picture::centred(symbols.into_iter().map(|symbol| symbol.sprite).collect(), size, scale, spoken)
}

/// Sets the symbols in lines no wider than `width`, and returns the size that they take.
/// A line ends at a space or after a binder, unless that would leave it mostly empty.
fn set_lines(symbols: &mut [Symbol], width: f32) -> Size {
    let (mut x, mut y, mut widest) = (0.0_f32, 0.0, 0.0_f32);
    for at in 0..symbols.len() {
        let space = if symbols[at].follows_space { SPACE } else { 0.0 };
        let mut needed = symbols[at].sprite.width;
        if at > 0 && may_break_before(symbols, at) && x > width / 2.0 {
            let rest_of_word = (at + 1..symbols.len()).take_while(|&next| !may_break_before(symbols, next));
            needed += rest_of_word.map(|next| symbols[next].sprite.width).sum::<f32>();
        }
        if at > 0 && x + space + needed > width {
            x = 0.0;
            y += LINE;
        } else {
            x += space;
        }
        let sprite = &mut symbols[at].sprite;
        sprite.at = Point { x: x + sprite.width / 2.0, y: y + LINE / 2.0 };
        x += sprite.width;
        widest = widest.max(x);
    }
    Size { width: widest, height: y + LINE }
}

fn may_break_before(symbols: &[Symbol], at: usize) -> bool {
    symbols[at].follows_space || symbols[at - 1].sprite.text.ends_with('.')
}

/// A space inside the redex or its argument joins the symbol before it, so that the marking has no gaps.
fn join_markings(symbols: &mut [Symbol]) {
    for at in 1..symbols.len() {
        let (before, after) = (&symbols[at - 1].sprite, &symbols[at].sprite);
        let share_a_marking = before.role == after.role && after.role != Role::Variable;
        if symbols[at].follows_space && share_a_marking && before.at.y == after.at.y {
            symbols[at - 1].sprite.trail = SPACE;
        }
    }
}
