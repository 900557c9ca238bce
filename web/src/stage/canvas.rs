//! The stage's elements. They are moved directly, since a virtual DOM would be rebuilt for every frame.

use super::motion::{Actor, cast, progress, travelled};
use super::sprites::{self, Part, Picture, Point, Sprite};
use gloo::utils::document;
use linrank_core::page::{Role, Scene};
use std::collections::HashMap;
use std::fmt::Write;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, CssStyleDeclaration, Element, HtmlCanvasElement, HtmlElement};

/// Positions are written as whole hundredths of an em.
fn hundredths(em: f32) -> i32 {
    (em * 100.0) as i32
}

struct Performer {
    actor: Actor,
    element: HtmlElement,
    style: CssStyleDeclaration,
    /// The position, opacity and width last written.
    written: Option<[i32; 4]>,
}

pub struct Canvas {
    stage: Element,
    layer: HtmlElement,
    ruler: CanvasRenderingContext2d,
    widths: HashMap<String, f32>,
    picture: Picture,
    performers: Vec<Performer>,
    scales: (f32, f32),
    /// Whether the step under way runs from the later term to the earlier.
    backwards: bool,
}

fn dress(element: &HtmlElement, sprite: &Sprite, renamed: bool) {
    let role = match sprite.role {
        Role::Context => "",
        Role::Redex => "redex",
        Role::Variable => "variable",
        Role::Argument => "argument",
    };
    element.set_class_name(&format!("sprite {role}{}", if renamed { " renamed" } else { "" }));
    if element.text_content().as_deref() != Some(&sprite.text) {
        element.set_text_content(Some(&sprite.text));
    }
    let _ = match sprite.redex {
        Some(position) => element.set_attribute("data-redex", &position.to_string()),
        None => element.remove_attribute("data-redex"),
    };
}

impl Canvas {
    /// `stage` holds an element for the spoken term, and then a `.layer`, which holds an `svg` with three paths.
    pub fn new(stage: Element) -> Option<Self> {
        let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
        let ruler: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
        ruler.set_font("100px 'linrank math', serif");
        let layer = stage.query_selector(".layer").ok()??.unchecked_into();
        let (widths, picture) = Default::default();
        Some(Self {
            stage,
            layer,
            ruler,
            widths,
            picture,
            performers: Vec::new(),
            scales: (1.0, 1.0),
            backwards: false,
        })
    }

    fn room(&self) -> Option<Point> {
        let em = crate::ui::em(&self.layer)?;
        Some((
            (self.stage.client_width() as f32 / em - 0.6).max(1.0),
            (self.stage.client_height() as f32 / em - 0.2).max(1.0),
        ))
    }

    /// Prepares the move to `scene`. With no `direction`, nothing moves.
    pub fn show(&mut self, scene: &Scene, tree: bool, direction: Option<i64>) {
        let room = self.room().unwrap_or((10.0, 4.0));
        let mut measure = |text: &str| {
            let width = || self.ruler.measure_text(text).map_or(0.5, |metrics| metrics.width() as f32 / 100.0);
            self.widths.get(text).copied().unwrap_or_else(|| *self.widths.entry(text.into()).or_insert(width()))
        };
        let new = (if tree { sprites::as_tree } else { sprites::as_text })(scene, room, &mut measure);
        self.backwards = direction == Some(-1);
        let old = if direction.is_some() {
            std::mem::take(&mut self.picture)
        } else {
            Picture { scale: new.scale, ..Picture::default() }
        };
        let (earlier, later) = if self.backwards { (&new, &old) } else { (&old, &new) };
        self.scales = (earlier.scale, later.scale);
        self.recast(cast(earlier, later));
        self.picture = new;
        if let Some(spoken) = self.stage.first_element_child() {
            spoken.set_text_content(Some(&self.picture.text));
        }
    }

    /// A symbol that is on the stage now keeps its element.
    fn recast(&mut self, actors: Vec<Actor>) {
        let mut present: HashMap<(u32, Part), usize> = HashMap::new();
        let mut previous: Vec<Option<Performer>> = self.performers.drain(..).map(Some).collect();
        for (at, performer) in previous.iter().flatten().enumerate() {
            present.extend(performer.actor.later.as_ref().map(|sprite| ((sprite.id, sprite.part), at)));
        }
        for actor in actors {
            let copied = actor.later.as_ref().is_some_and(|sprite| sprite.copied);
            let now = if self.backwards { actor.later.as_ref() } else { actor.earlier.as_ref().filter(|_| !copied) };
            let kept = now.and_then(|sprite| previous[*present.get(&(sprite.id, sprite.part))?].take());
            let Some(performer) = kept.or_else(|| self.new_performer()) else { continue };
            // In either direction, a step has the colours that its redex has in the earlier term.
            let shown =
                actor.earlier.clone().or(actor.later.clone().map(|sprite| Sprite { role: Role::Context, ..sprite }));
            let text = actor.later.as_ref().filter(|_| !self.backwards).map(|sprite| sprite.text.clone());
            if let Some(sprite) = shown {
                dress(&performer.element, &Sprite { text: text.unwrap_or(sprite.text), ..sprite }, actor.is_renamed());
            }
            self.performers.push(Performer { actor, ..performer });
        }
        previous.iter().flatten().for_each(|unused| unused.element.remove());
    }

    fn new_performer(&self) -> Option<Performer> {
        let element: HtmlElement = document().create_element("span").ok()?.unchecked_into();
        self.layer.append_child(&element).ok()?;
        Some(Performer { actor: Actor { earlier: None, later: None }, style: element.style(), element, written: None })
    }

    /// Draws the step at `elapsed`, from 0 to 1.
    pub fn pose(&mut self, elapsed: f32) {
        let t = if self.backwards { 1.0 - elapsed } else { elapsed };
        let mut edges: [String; 3] = Default::default();
        for performer in &mut self.performers {
            let (Some(pose), Actor { earlier, later }) = (performer.actor.pose(t), &performer.actor) else {
                continue;
            };
            let shown = if t < 1.0 { earlier.as_ref().or(later.as_ref()) } else { later.as_ref().or(earlier.as_ref()) };
            let (width, trail) = shown.map_or((0.0, 0.0), |sprite| (sprite.width, sprite.trail));
            let now = [pose.at.0 - width / 2.0, pose.at.1, pose.opacity, width + trail + 0.01].map(hundredths);
            if performer.written.replace(now) != Some(now) {
                performer.style.set_css_text(&format!(
                    "left:{}e-2em;top:{}e-2em;opacity:{}%;width:{}e-2em",
                    now[0], now[1], now[2], now[3]
                ));
            }
            if let Some(parent) = pose.parent {
                let [x1, y1, x2, y2] =
                    [parent.0, parent.1 + 0.5, pose.at.0, (pose.at.1 - 0.5).max(parent.1.min(pose.at.1))]
                        .map(hundredths);
                let _ = write!(
                    edges[usize::from(later.is_none()) + 2 * usize::from(earlier.is_none())],
                    "M{x1} {y1}L{x2} {y2}"
                );
            }
        }
        let opacities = [1.0, 1.0 - progress(t, 0.12, 0.4), progress(t, 0.75, 1.0)];
        let first = self.layer.first_element_child().and_then(|svg| svg.first_element_child());
        for ((path, outline), opacity) in
            std::iter::successors(first, Element::next_element_sibling).zip(edges).zip(opacities)
        {
            let _ = path
                .set_attribute("d", &outline)
                .and(path.set_attribute("opacity", &format!("{}%", hundredths(opacity))));
        }
        let scale = self.scales.0 + (self.scales.1 - self.scales.0) * travelled(t);
        self.layer.style().set_css_text(&format!("transform:scale({}e-3)", hundredths(scale * 10.0)));
    }

    /// Ends the step: what has left goes, and the rest takes the colours of the next redex.
    pub fn settle(&mut self) {
        self.pose(1.0);
        let backwards = std::mem::take(&mut self.backwards);
        self.scales = (self.picture.scale, self.picture.scale);
        self.performers.retain_mut(|performer| {
            let renamed = performer.actor.is_renamed() && !backwards;
            let Actor { earlier, later } = &mut performer.actor;
            let earlier = earlier.take();
            if backwards {
                *later = earlier.filter(|_| !later.as_ref().is_some_and(|sprite| sprite.copied));
            }
            match later {
                Some(sprite) => dress(&performer.element, sprite, renamed),
                None => performer.element.remove(),
            }
            later.is_some()
        });
    }
}
