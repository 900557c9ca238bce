//! Rewrites the body of an array, a matrix or an alignment where math-core would read it otherwise than TeX.

use super::library::is_listed;
use super::tokens::{self, Cursor, Token};

/// The commands that change all that follows them in their group.
const SWITCHES: &str = "color displaystyle textstyle scriptstyle scriptscriptstyle bf it rm sf tt cal";
const SPACES: &str = ", : ; ! quad qquad enspace thinspace hspace";

/// In TeX a cell is a group, so a switch ends with it.
fn with_ended_switches(cell: &[Token]) -> Vec<Token> {
    let mut open_delimiters = 0;
    let first_switch = tokens::outermost(cell).find(|&at| {
        open_delimiters += i32::from(cell[at].is("left")) - i32::from(cell[at].is("right"));
        open_delimiters == 0 && cell[at].command().is_some_and(|name| is_listed(SWITCHES, name))
    });
    match first_switch {
        Some(at) => [&cell[..at], &[Token::Open], &cell[at..], &[Token::Close]].concat(),
        None => cell.to_vec(),
    }
}

/// The columns of an array, without any `@{…}` that only sets the space between two of them.
fn plain_columns(columns: &[Token]) -> Result<Vec<Token>, String> {
    let (mut cursor, mut plain) = (Cursor(columns), Vec::new());
    while let Some(token) = cursor.next() {
        match token {
            Token::Char('@') if is_only_space(cursor.argument("@")?)? => {}
            Token::Space | Token::Char('l' | 'c' | 'r' | '|' | ':') => plain.push(token.clone()),
            _ => return Err("The columns of an array may have only l, c, r, | and an @{…} that holds a space.".into()),
        }
    }
    Ok(plain)
}

fn is_only_space(tokens: &[Token]) -> Result<bool, String> {
    let mut cursor = Cursor(tokens);
    while let Some(token) = cursor.next() {
        match token {
            _ if token.is("hspace") => _ = cursor.argument("hspace")?,
            Token::Command(name) if &**name == " " || is_listed(SPACES, name) => {}
            Token::Space | Token::Char('~') => {}
            _ => return Ok(false),
        }
    }
    Ok(true)
}

pub(super) fn prepared(environment: &str, body: &[Token]) -> Result<Vec<Token>, String> {
    let (mut body, mut result) = (Cursor(body), Vec::new());
    if environment == "array" {
        body.optional()?;
        result = [vec![Token::Open], plain_columns(body.argument("begin{array}")?)?, vec![Token::Close]].concat();
    }
    let row = |row: &[Token]| {
        let cells = tokens::split(row, |token| *token == Token::Char('&'));
        cells.into_iter().map(with_ended_switches).collect::<Vec<_>>().join(&Token::Char('&'))
    };
    let rows: Vec<Vec<Token>> = tokens::split(body.0, |token| token.is("\\")).into_iter().map(row).collect();
    result.extend(rows.join(&Token::Command("\\".into())));
    Ok(result)
}
