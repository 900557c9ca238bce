//! The plot of a [`Growth`] as a picture that needs no other file. Lengths are in pixels.

use super::formula::exponents;
use super::plot::{Curve, Mark};
use crate::print::pen::Notation;
use crate::print::svg::{Anchor, COUNT_COLOUR, Canvas, Lettering, Letters};
use crate::{FormulaStanding, Growth, StepFormula, Strategy};

const COLOURS: [&str; Strategy::ALL.len()] = [COUNT_COLOUR, "#1f5fa8", "#26734d", "#7a3fa0", "#c01f50", "#444"];
const LEFT: f32 = 96.0;
const TOP: f32 = 48.0;
const WIDTH: f32 = 480.0;
const HEIGHT: f32 = 300.0;
const ROW: f32 = 24.0;

fn colour(strategy: Strategy) -> &'static str {
    COLOURS[strategy as usize]
}

fn place([x, y]: [f32; 2]) -> [f32; 2] {
    [LEFT + x * WIDTH, TOP + (1.0 - y) * HEIGHT]
}

#[derive(Default)]
struct Picture {
    canvas: Canvas,
}

impl Picture {
    fn text(&mut self, at: [f32; 2], anchor: Anchor, text: &str) {
        let add =
            |letters: Letters, (part, is_raised)| if is_raised { letters.exponent(part) } else { letters.words(part) };
        self.canvas.write(at, &exponents(text).fold(Letters::default(), add), Lettering { anchor, ..Lettering::PLAIN });
    }

    fn line(&mut self, points: impl IntoIterator<Item = [f32; 2]>, colour: &str, is_dashed: bool) {
        let points: Vec<String> = points.into_iter().map(|[x, y]| format!("{x:.1},{y:.1}")).collect();
        let dashes = if is_dashed { " stroke-dasharray=\"6 4\"" } else { "" };
        self.canvas
            .draw(&format!("<polyline points=\"{}\" fill=\"none\" stroke=\"{colour}\"{dashes}/>", points.join(" ")));
    }

    fn mark(&mut self, mark: Mark, [x, y]: [f32; 2], colour: &str) {
        let circle = |radius: f32, fill: &str| {
            format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" fill=\"{fill}\" stroke=\"{colour}\"/>")
        };
        self.canvas.draw(&match mark {
            Mark::Measured => circle(3.0, colour),
            Mark::Confirmed => circle(6.5, "#fff") + &circle(3.0, colour),
            Mark::Predicted => circle(6.5, "#fff"),
            Mark::Limit => format!("<path d=\"M{x:.1} {:.1}l5 9h-10z\" fill=\"{colour}\"/>", y - 5.0),
            Mark::Loop => format!("<path d=\"M{:.1} {:.1}l8 8m0 -8l-8 8\" stroke=\"{colour}\"/>", x - 4.0, y - 4.0),
        });
    }

    fn curve(&mut self, curve: &Curve) {
        let colour = colour(curve.strategy);
        if !curve.bound.is_empty() {
            self.line(curve.bound.iter().copied().map(place), colour, true);
        }
        curve.lines().for_each(|line| self.line(line.into_iter().map(place), colour, false));
        curve.marks.iter().for_each(|&(mark, at)| self.mark(mark, place(at), colour));
    }
}

fn caption(strategy: Strategy, formula: Option<&StepFormula>) -> String {
    let claim = formula.map_or(String::new(), |formula| match (formula.standing(), formula.in_unicode()) {
        (FormulaStanding::Exact, exact) => format!(": exactly {exact}"),
        (FormulaStanding::Bound, bound) => format!(": at most {bound} (dashed)"),
        (FormulaStanding::Fitted, guess) if formula.from() == 0 => format!(": {guess}, a guess"),
        (FormulaStanding::Fitted, guess) => format!(": {guess}, a guess from {} on", formula.from()),
    });
    format!("{} steps{claim}", strategy.adjective())
}

impl Growth {
    /// The plot as an SVG file, with a linear or a logarithmic axis for the steps.
    pub fn to_svg(&self, is_logarithmic: bool) -> String {
        let (plot, mut picture) = (self.plot(is_logarithmic), Picture::default());
        picture.text([LEFT, ROW], Anchor::Start, &self.subject(Notation::Unicode, 80));
        for (height, label) in &plot.up {
            let [x, y] = place([0.0, *height]);
            picture.line([[x, y], [x + WIDTH, y]], if *height == 0.0 { "#000" } else { "#ddd" }, false);
            picture.text([x - 12.0, y + 5.0], Anchor::End, label);
        }
        let mut y = TOP + HEIGHT + ROW;
        plot.across.iter().for_each(|(x, label)| picture.text([LEFT + x * WIDTH, y], Anchor::Middle, label));
        picture.text([LEFT + WIDTH + 28.0, y], Anchor::Start, &crate::print::name(&self.unknowns[self.along], 40));
        plot.curves.iter().for_each(|curve| picture.curve(curve));

        y += ROW / 2.0;
        for (strategy, formula) in &self.columns {
            y += ROW;
            picture.line([[LEFT - 10.0, y - 5.0], [LEFT + 10.0, y - 5.0]], colour(*strategy), false);
            picture.text([LEFT + 20.0, y], Anchor::Start, &caption(*strategy, formula.as_ref()));
        }
        for (mark, meaning) in plot.legend() {
            y += ROW;
            picture.mark(mark, [LEFT, y - 5.0], "#444");
            picture.text([LEFT + 20.0, y], Anchor::Start, meaning);
        }
        for (row, term) in self.rows.iter().filter_map(|row| Some((row, row.term.as_ref()?))) {
            y += ROW;
            picture.text([LEFT + 8.0, y], Anchor::End, &format!("{}:", row.at[0]));
            picture.canvas.write(
                [LEFT + 20.0, y],
                &Letters::default().formula(&term.root().formula(80)),
                Lettering::PLAIN,
            );
        }
        picture.canvas.finish(0, (y + ROW) as i32)
    }
}
