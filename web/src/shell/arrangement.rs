//! Whether the editor lies above the answers or stands beside them.

use yew::prelude::*;

/// A text of this many rows is a program.
const PROGRAM_ROWS: usize = 3;
/// A long line takes a further row for each run of this many bytes.
const ROW_BYTES: usize = 250;

/// Whether `text` gets a program's tall editor. It keeps it until it is one line again, so that adding and removing a
/// line does not move the panes to and fro.
#[hook]
pub fn use_is_program(text: &str, is_being_edited: bool) -> bool {
    let was_program = use_mut_ref(|| false);
    let rows: usize = text.trim_end().lines().take(PROGRAM_ROWS).map(|line| 1 + line.len() / ROW_BYTES).sum();
    let stays = *was_program.borrow() && is_being_edited && (rows > 1 || text.contains('\n'));
    let is_program = rows >= PROGRAM_ROWS || stays;
    was_program.replace(is_program);
    is_program
}
