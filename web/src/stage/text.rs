//! A term set as lines of text.

use super::geometry::{HAIR, Point, Rect, Size};
use super::lines::break_lines;
use super::ruler::Ruler;
use super::sprites::{GAP_MARGIN, HEIGHT, Opening, Picture, Sprite};
use super::symbols::{SPACE, Symbol, symbols};
use linrank_playground::{Outline, Role};
use std::ops::Range;

/// Below this scale, one line gives way to several.
const SMALLEST_LINE: f32 = 0.7;
/// Symbols change lines to make room for copies only if that makes the type this much larger.
const WORTH_REWRAPPING: f32 = 1.35;

/// Ever smaller scales at which to try wrapping.
fn scales(largest: f32) -> impl Iterator<Item = f32> {
    std::iter::successors(Some(largest), |scale| Some(scale * 0.93)).take(40)
}

/// There is room under each line for the numbers of its binders, and in an expansion for the λs of its names.
fn line_height(symbols: &[Symbol]) -> f32 {
    let counts_lambdas = |symbol: &Symbol| symbol.sprite.in_expansion.as_ref().is_some_and(|it| it.lambdas.is_some());
    if symbols.iter().any(counts_lambdas) { 1.75 } else { 1.55 }
}

/// The symbols in their lines.
struct Setting {
    lines: Vec<usize>,
    centres: Vec<Point>,
    /// Of each line.
    widths: Vec<f32>,
    size: Size,
}

impl Setting {
    /// An empty line is left above each line of `lanes`.
    fn new(symbols: &[Symbol], lines: Vec<usize>, lanes: &[usize]) -> Self {
        let (mut centres, mut widths, mut height) = (Vec::new(), Vec::new(), 0.0);
        let line_height = line_height(symbols);
        for (symbol, &line) in symbols.iter().zip(&lines) {
            if line == widths.len() {
                height += if lanes.contains(&line) { 2.0 * line_height } else { line_height };
                widths.push(-symbol.space());
            }
            widths[line] += symbol.space() + symbol.width;
            centres.push(Point { x: widths[line] - symbol.width / 2.0, y: height - line_height / 2.0 });
        }
        let size = Size { width: widths.iter().copied().fold(HAIR, f32::max), height };
        Self { lines, centres, widths, size }
    }

    fn picture(&self, symbols: Vec<Symbol>, scale: f32) -> Picture {
        // A space inside the redex or its argument joins the symbol before it, so that the marking has no holes.
        let is_joined = |at: usize| {
            symbols.get(at + 1).is_some_and(|next| {
                let share_a_marking = symbols[at].sprite.role == next.sprite.role && next.sprite.role != Role::Variable;
                next.follows_space && share_a_marking && self.lines[at] == self.lines[at + 1]
            })
        };
        let joined: Vec<bool> = (0..symbols.len()).map(is_joined).collect();
        let mut sprites: Vec<_> = symbols.into_iter().map(|symbol| symbol.sprite).collect();
        for (at, sprite) in sprites.iter_mut().enumerate() {
            (sprite.at, sprite.joined) = (self.centres[at], joined[at]);
        }
        Picture::centred(sprites, self.size, scale)
    }
}

/// One line if that can be read, and otherwise the largest type that fits the room.
pub fn picture(outline: &Outline, room: Size, ruler: &Ruler) -> Picture {
    let symbols = symbols(outline, ruler);
    let mut best = Setting::new(&symbols, vec![0; symbols.len()], &[]);
    if room.width / best.size.width < SMALLEST_LINE {
        for scale in scales(0.85) {
            if scale < best.size.scale_to_fit(room) {
                break;
            }
            let wrapped = Setting::new(&symbols, break_lines(&symbols, room.width / scale, &(0..0)), &[]);
            if wrapped.size.scale_to_fit(room) > best.size.scale_to_fit(room) {
                best = wrapped;
            }
        }
    }
    let largest = if best.widths.len() == 1 { 1.0 } else { 0.85 };
    best.picture(symbols, best.size.scale_to_fit(room).min(largest))
}

/// The lines that the symbols have in `before`, except that the argument is all on the line where it starts.
fn kept_lines(symbols: &[Symbol], argument: &Range<usize>, before: &Picture) -> Vec<usize> {
    let old = before.by_id();
    let (mut line, mut last) = (0, f32::MAX);
    let line_of = |(at, symbol): (usize, &Symbol)| {
        let y = old.get(&symbol.sprite.id).map_or(last, |old| old.at.y);
        line += usize::from(y > last + HAIR && !(argument.start + 1..argument.end).contains(&at));
        last = y;
        line
    };
    symbols.iter().enumerate().map(line_of).collect()
}

/// A setting with lanes between its lines, and the way of each copy along them.
struct Lanes {
    setting: Setting,
    ways: Vec<Vec<Point>>,
}

/// A use of the variable, and the symbols that go to it.
struct Delivery {
    to: usize,
    first: usize,
    width: f32,
}

fn deliveries(symbols: &[Symbol]) -> Vec<Delivery> {
    let delivery = |to: usize| {
        let goes = |symbol: &Symbol| symbol.sprite.goes_to(&symbols[to].sprite);
        let (first, last) = (symbols.iter().position(goes)?, symbols.iter().rposition(goes)?);
        let width: f32 = symbols[first..=last].iter().map(|symbol| symbol.space() + symbol.width).sum();
        Some(Delivery { to, first, width: width - symbols[first].space() })
    };
    (0..symbols.len()).filter(|&at| symbols[at].sprite.is_use()).filter_map(delivery).collect()
}

impl Lanes {
    /// A copy starts in the lane above the argument. It passes the lines between there and its gap on their right.
    fn new(symbols: &[Symbol], lines: Vec<usize>, argument: &Range<usize>, deliveries: &[Delivery]) -> Self {
        let home = lines[argument.start];
        let lanes: Vec<usize> = deliveries.iter().map(|it| home.min(lines[it.to] + 1)).chain([home]).collect();
        let mut setting = Setting::new(symbols, lines.clone(), &lanes);
        let line_height = line_height(symbols);
        let way = |&Delivery { to: at, first, width }: &Delivery| {
            let start = setting.centres[first] + Point { x: (width - symbols[first].width) / 2.0, y: 0.0 };
            let gap = setting.centres[at] - start;
            let mut corners = vec![Point { x: 0.0, y: -line_height }];
            if lines[at] + 1 < home {
                let widest = setting.widths[lines[at] + 1..home].iter().copied().fold(0.0, f32::max);
                let x = (widest + SPACE + width / 2.0 - start.x).max(0.0);
                setting.size.width = setting.size.width.max(start.x + x + width / 2.0);
                corners.extend([Point { x, y: -line_height }, Point { x, y: gap.y + line_height }]);
            }
            corners.extend([Point { x: gap.x, y: (gap.y + line_height).min(-line_height) }, gap]);
            corners
        };
        let ways = deliveries.iter().map(way).collect();
        Self { setting, ways }
    }
}

/// `before` is the picture that it opens from.
pub fn opening(outline: &Outline, before: &Picture, room: Size, ruler: &Ruler) -> Option<Opening> {
    let mut symbols = symbols(outline, ruler);
    let is_argument = |symbol: &Symbol| symbol.sprite.is_argument();
    let argument = symbols.iter().position(is_argument)?..symbols.iter().rposition(is_argument)? + 1;
    let deliveries = deliveries(&symbols);
    for &Delivery { to, width, .. } in &deliveries {
        symbols[to].width = symbols[to].width.max(width) + GAP_MARGIN;
    }

    let fit = |lanes: &Lanes| lanes.setting.size.scale_to_fit(room).min(before.scale);
    let mut best = Lanes::new(&symbols, kept_lines(&symbols, &argument, before), &argument, &deliveries);
    let mut to_beat = fit(&best) * WORTH_REWRAPPING;
    for scale in scales(before.scale) {
        if scale < to_beat {
            break;
        }
        let wrapped =
            Lanes::new(&symbols, break_lines(&symbols, room.width / scale, &argument), &argument, &deliveries);
        if fit(&wrapped) > to_beat {
            (to_beat, best) = (fit(&wrapped), wrapped);
        }
    }
    let mut picture = best.setting.picture(symbols, fit(&best));
    let gap = |&Delivery { to, width, .. }: &Delivery| {
        let used = &picture.sprites[to];
        used.gap(Rect::around(used.at, width.max(used.width) + GAP_MARGIN, HEIGHT))
    };
    let gaps: Vec<Sprite> = deliveries.iter().map(gap).collect();
    picture.sprites.extend(gaps);
    Some(Opening { picture, ways: best.ways })
}
