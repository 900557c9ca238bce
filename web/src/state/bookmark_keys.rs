//! A bookmark as keys and values. A link has them, and so does the block of a slide.

use super::bookmark::{Bookmark, Practice};
use super::pane::Pane;
use linrank_playground::{Pick, Skill};

/// The value of `picks` that leaves the manual mode of a slide.
const NO_PICKS: &str = "none";
const NO_PRACTICE: &str = "none";
const MOST_ITEMS: usize = 200;

pub(super) fn dotted(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(".")
}

pub(super) fn items(value: &str) -> impl Iterator<Item = &str> {
    value.split(['.', ',']).filter(|item| !item.is_empty()).take(10_000)
}

fn or_empty(value: Option<impl ToString>) -> String {
    value.map_or(String::new(), |value| value.to_string())
}

fn visibility(is_shown: bool) -> String {
    if is_shown { "shown" } else { "hidden" }.into()
}

fn pairs(bookmark: &Bookmark, is_shown: impl Fn(Pane) -> bool) -> Vec<(&'static str, String)> {
    let exercise = vec![
        ("practice", bookmark.practice.map_or(NO_PRACTICE, |practice| practice.skill().key()).into()),
        ("seed", bookmark.seed.to_string()),
    ];
    // An exercise opens unanswered, so its link says nothing of the panes.
    match bookmark.practice {
        Some(Practice::OnEquations) => return [exercise, vec![("equations", bookmark.equations.to_string())]].concat(),
        Some(Practice::OnTerm(_)) => return exercise,
        None => {}
    }
    let numbers = |numbers: &[u32]| dotted(numbers.iter().map(u32::to_string));
    let picks = bookmark.picks.iter().map(|Pick { step, position }| format!("{step}-{position}"));
    let mut pairs = vec![
        ("step", bookmark.step.to_string()),
        ("picks", if bookmark.manual { dotted(picks) } else { NO_PICKS.into() }),
        ("inference", or_empty(bookmark.inference)),
        ("opened", numbers(&bookmark.opened)),
        ("revealed", if bookmark.revealed { "yes" } else { "no" }.into()),
    ];
    if is_shown(Pane::Why) {
        pairs.push(("why-step", bookmark.why.to_string()));
    }
    if is_shown(Pane::Unify) {
        pairs.push(("equations", bookmark.equations.to_string()));
        pairs.push(("transformation", bookmark.transformation.to_string()));
    }
    if is_shown(Pane::Rank) {
        pairs.push(("type", bookmark.ranked_type.to_string()));
    }
    if is_shown(Pane::Derivation) {
        let drawing = &bookmark.drawing;
        pairs.extend([
            ("rules", or_empty(drawing.rules)),
            ("form", or_empty(drawing.outline.map(|outline| if outline { "outline" } else { "tree" }))),
            ("structural", visibility(drawing.structural)),
            ("multi-types", visibility(!drawing.hides_multi_types)),
            ("folded", numbers(&drawing.folded)),
            ("root", or_empty(drawing.root)),
            ("follow", or_empty(drawing.follows.map(|follows| if follows { "yes" } else { "no" }))),
        ]);
    }
    pairs.extend(exercise);
    pairs
}

/// The pairs that differ from those of `base`. With no base, the text of a view that is shown is always
/// written, so that its default may change. So is `multi-types`, whose default in a link is not that of the page.
pub(super) fn write(
    bookmark: &Bookmark,
    base: Option<&Bookmark>,
    is_shown: impl Fn(Pane) -> bool,
) -> Vec<(&'static str, String)> {
    let given = pairs(base.unwrap_or(&Bookmark::default()), &is_shown);
    let mut pairs = pairs(bookmark, &is_shown);
    pairs.retain(|pair| {
        !given.contains(pair) || (base.is_none() && matches!(pair.0, "equations" | "type" | "multi-types"))
    });
    pairs
}

pub(super) fn is_key(key: &str) -> bool {
    pairs(&Bookmark::default(), |_| true).iter().any(|pair| pair.0 == key)
}

/// An empty value leaves the choice open.
fn optional<T: std::str::FromStr>(value: &str) -> Option<Option<T>> {
    if value.is_empty() { Some(None) } else { value.parse().ok().map(Some) }
}

fn either(value: &str, yes: &str, no: &str) -> Option<bool> {
    (value == yes || value == no).then_some(value == yes)
}

/// `None` if the value makes no sense. A key of anything else is passed over.
pub(super) fn read(bookmark: &mut Bookmark, key: &str, value: &str) -> Option<()> {
    let pick = |item: &str| {
        let (step, position) = item.split_once('-')?;
        Some(Pick { step: step.parse().ok()?, position: position.parse().ok()? })
    };
    let numbers = || items(value).take(MOST_ITEMS).map(|item| item.parse().ok()).collect::<Option<Vec<u32>>>();
    let drawing = &mut bookmark.drawing;
    match key {
        "step" => bookmark.step = value.parse().ok()?,
        "picks" if value == NO_PICKS => (bookmark.picks, bookmark.manual) = (Vec::new(), false),
        "picks" => (bookmark.picks, bookmark.manual) = (items(value).map(pick).collect::<Option<_>>()?, true),
        "inference" => bookmark.inference = optional(value)?,
        "opened" => bookmark.opened = numbers()?.into(),
        "revealed" => bookmark.revealed = either(value, "yes", "no")?,
        "practice" if value == NO_PRACTICE => bookmark.practice = None,
        "practice" => bookmark.practice = Some(Practice::OnTerm(Skill::from_key(value)?)),
        "seed" => bookmark.seed = value.parse().ok()?,
        "why-step" => bookmark.why = value.parse().ok()?,
        "equations" => bookmark.equations = value.into(),
        "transformation" => bookmark.transformation = value.parse().ok()?,
        "type" => bookmark.ranked_type = value.into(),
        "rules" => drawing.rules = optional(value)?,
        "form" if value.is_empty() => drawing.outline = None,
        "form" => drawing.outline = Some(either(value, "outline", "tree")?),
        "structural" => drawing.structural = either(value, "shown", "hidden")?,
        "multi-types" => drawing.hides_multi_types = either(value, "hidden", "shown")?,
        "folded" => drawing.folded = numbers()?,
        "root" => drawing.root = optional(value)?,
        "follow" if value.is_empty() => drawing.follows = None,
        "follow" => drawing.follows = Some(either(value, "yes", "no")?),
        _ => {}
    }
    Some(())
}
