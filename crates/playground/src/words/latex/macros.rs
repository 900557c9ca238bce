//! The author's macros, and their expansion.

use super::colours::Colours;
use super::library;
use super::tokens::{self, Cursor, Token};
use hashbrown::HashMap;
use std::rc::Rc;

/// The tokens that expansion may read and write, for one formula and for all those of one slide.
const WORK_OF_A_FORMULA: usize = 300_000;
const WORK_OF_A_SLIDE: usize = 1_500_000;
const MOST_TOKENS: usize = 20_000;
const TOO_FAR: &str = "Its macros expand too far. One of them may call itself.";

const DEFINERS: &str = "newcommand renewcommand providecommand DeclareRobustCommand DeclareMathOperator def gdef let \
    newenvironment renewenvironment definecolor colorlet";

/// Built-in commands with two arguments, and with one. TeX takes an argument before it expands it, so in `\frac\a\b`
/// each of `\a` and `\b` is a whole argument.
const TAKE_TWO: &str = "frac dfrac tfrac cfrac binom overset underset stackrel inferrule infer deduce textcolor";
const TAKE_ONE: &str = "sqrt vec hat bar tilde dot widehat widetilde overline underline overrightarrow overbrace \
    underbrace mathbf mathsf mathrm mathit mathtt mathcal mathbb mathfrak mathscr boldsymbol bm mathrel mathbin mathop \
    text textsc textsf textbf textit texttt textrm mbox boxed cancel AxiomC UnaryInfC \
    BinaryInfC TrinaryInfC";

pub(in crate::words) fn is_definer(name: &str) -> bool {
    library::is_listed(DEFINERS, name)
}

#[derive(Default)]
struct Macro {
    /// What must follow the name.
    lead: Vec<Token>,
    /// The first argument may be left out, or else stands in square brackets.
    default: Option<Vec<Token>>,
    /// For each other argument, what ends it. One that nothing ends is a group or a token.
    ends: Vec<Vec<Token>>,
    body: Vec<Token>,
}

impl Macro {
    /// Reads `[2][default]{body}`.
    fn of_latex(cursor: &mut Cursor<'_>, definer: &str) -> Result<Self, String> {
        let count = cursor.optional()?.map_or(Some(0), |count| tokens::written(count).trim().parse::<usize>().ok());
        let count = count.filter(|&count| count <= 9).ok_or("A macro has from 0 to 9 arguments.")?;
        let default = if count > 0 { cursor.optional()?.map(Vec::from) } else { None };
        let ends = vec![Vec::new(); count - usize::from(default.is_some())];
        Ok(Self { lead: Vec::new(), default, ends, body: cursor.argument(definer)?.into() })
    }

    /// Reads `#1,#2{body}`.
    fn of_tex(cursor: &mut Cursor<'_>) -> Result<Self, String> {
        let pattern = cursor.0.iter().position(|token| *token == Token::Open).ok_or("\\def lacks its { and }.")?;
        let (pattern, rest) = cursor.0.split_at(pattern);
        let mut parts = pattern.split(|token| *token == Token::Char('#'));
        let lead = parts.next().unwrap_or_default().into();
        let ends = parts.map(|part| part.get(1..).unwrap_or_default().into()).collect();
        cursor.0 = rest;
        Ok(Self { lead, default: None, ends, body: cursor.argument("def")?.into() })
    }

    /// Takes the arguments, and gives the body with them in their places.
    fn call(&self, name: &str, cursor: &mut Cursor<'_>) -> Result<Vec<Token>, String> {
        let mismatch = || format!("This use of \\{name} does not match its definition.");
        cursor.0 = cursor.0.strip_prefix(&self.lead[..]).ok_or_else(mismatch)?;
        let mut arguments = Vec::new();
        if let Some(default) = &self.default {
            arguments.push(cursor.optional()?.unwrap_or(default));
        }
        for end in &self.ends {
            arguments.push(if end.is_empty() {
                cursor.argument(name)?
            } else {
                cursor.until(end).ok_or_else(mismatch)?
            });
        }
        let (mut body, mut result) = (self.body.iter(), Vec::new());
        while let Some(token) = body.next() {
            match (token, if *token == Token::Char('#') { body.next() } else { None }) {
                (_, Some(&Token::Char(digit @ '1'..='9'))) => {
                    let argument = arguments.get(digit as usize - '1' as usize);
                    result.extend_from_slice(argument.ok_or(format!("\\{name} has no argument #{digit}."))?);
                }
                _ => result.push(token.clone()),
            }
            if result.len() > MOST_TOKENS {
                return Err(TOO_FAR.into());
            }
        }
        Ok(result)
    }
}

pub(in crate::words) struct Macros {
    /// An environment `name` is the two macros `begin{name}` and `end{name}`.
    defined: HashMap<String, Rc<Macro>>,
    pub(super) colours: Colours,
    work: usize,
}

impl Macros {
    /// The built-in macros, and those that the earlier formulas define.
    pub(in crate::words) fn after<'a>(earlier: impl Iterator<Item = &'a str>) -> Self {
        let mut macros = Self { defined: HashMap::new(), colours: Colours::default(), work: 0 };
        for latex in [include_str!("built_in.tex")].into_iter().chain(earlier) {
            let tokens = tokens::read(latex);
            let mut cursor = Cursor(&tokens);
            // A mistake is reported on the slide that has it, and ends that formula.
            while let Some(token) = cursor.next()
                && token.command().is_none_or(|name| !is_definer(name) || macros.define(name, &mut cursor).is_ok())
            {
            }
        }
        macros
    }

    fn define(&mut self, definer: &str, cursor: &mut Cursor<'_>) -> Result<(), String> {
        let is_starred = cursor.takes('*');
        let named = cursor.word(definer)?;
        if definer == "definecolor" || definer == "colorlet" {
            let model = if definer == "definecolor" { Some(cursor.word(definer)?) } else { None };
            return self.colours.define(named, model.as_deref(), &cursor.word(definer)?);
        }
        if definer.ends_with("environment") {
            let opening = Macro::of_latex(cursor, definer)?;
            let closing = Macro { body: cursor.argument(definer)?.into(), ..Macro::default() };
            self.defined.insert(format!("begin{{{named}}}"), opening.into());
            self.defined.insert(format!("end{{{named}}}"), closing.into());
            return Ok(());
        }
        let name = named.strip_prefix('\\').ok_or(format!("\\{definer} must be followed by a command."))?;
        let meaning = match definer {
            "def" | "gdef" => Macro::of_tex(cursor)?.into(),
            "let" => {
                cursor.takes('=');
                self.meaning_of(cursor.argument(definer)?)
            }
            "DeclareMathOperator" => {
                let star = if is_starred { "*" } else { "" };
                let body = tokens::read(&format!("\\operatorname{star}{{{}}}", cursor.word(definer)?));
                Macro { body, ..Macro::default() }.into()
            }
            _ => Macro::of_latex(cursor, definer)?.into(),
        };
        if definer != "providecommand" || !(self.defined.contains_key(name) || library::knows(name)) {
            self.defined.insert(name.into(), meaning);
        }
        Ok(())
    }

    /// What a token means now, whatever is defined later.
    fn meaning_of(&self, token: &[Token]) -> Rc<Macro> {
        let standing_for = |body: Vec<Token>| Rc::new(Macro { body, ..Macro::default() });
        match token {
            [Token::Command(name)] => {
                self.defined.get(&**name).cloned().unwrap_or_else(|| standing_for(vec![Token::BuiltIn(name.clone())]))
            }
            other => standing_for(other.into()),
        }
    }

    /// What a macro is replaced by, once it has taken its arguments. `None` if the command is no macro.
    fn replacement(&mut self, name: &str, cursor: &mut Cursor<'_>) -> Result<Option<Vec<Token>>, String> {
        if is_definer(name) {
            return self.define(name, cursor).map(|()| Some(Vec::new()));
        }
        let mut ahead = *cursor;
        let key =
            if name == "begin" || name == "end" { format!("{name}{{{}}}", ahead.word(name)?) } else { name.into() };
        let Some(meaning) = self.defined.get(&key) else { return Ok(None) };
        *cursor = ahead;
        meaning.call(&key, cursor).map(Some)
    }

    /// Carries out the definitions, and replaces each macro by what it stands for.
    pub(super) fn expand(&mut self, mut tokens: Vec<Token>) -> Result<Vec<Token>, String> {
        let (mut at, most_work) = (0, WORK_OF_A_SLIDE.min(self.work + WORK_OF_A_FORMULA));
        while at < tokens.len() {
            let mut cursor = Cursor(&tokens[at + 1..]);
            let (replacement, is_final) = match &tokens[at] {
                Token::Command(name) => match self.replacement(name, &mut cursor)? {
                    Some(replacement) => (replacement, false),
                    None => (with_braces(name, &mut cursor), true),
                },
                Token::BuiltIn(name) => (with_braces(name, &mut cursor), true),
                _ => {
                    at += 1;
                    continue;
                }
            };
            let (end, moved) = (tokens.len() - cursor.0.len(), cursor.0.len());
            self.work += replacement.len() + (end - at) + if replacement.len() == end - at { 0 } else { moved / 32 };
            tokens.splice(at..end, replacement);
            at += usize::from(is_final);
            if self.work > most_work || tokens.len() > MOST_TOKENS {
                return Err(TOO_FAR.into());
            }
        }
        Ok(tokens)
    }
}

/// A built-in command, with braces around each of its arguments that is a command.
fn with_braces(name: &Rc<str>, cursor: &mut Cursor<'_>) -> Vec<Token> {
    let count = if library::is_listed(TAKE_TWO, name) { 2 } else { usize::from(library::is_listed(TAKE_ONE, name)) };
    let (mut tokens, mut ahead) = (vec![Token::Command(name.clone())], *cursor);
    if count > 0 {
        _ = (ahead.takes('*'), ahead.optional());
    }
    for _ in 0..count {
        ahead.skip_spaces();
        let before = ahead.0;
        if let (Ok([only]), Some(Token::Command(_))) = (ahead.argument(name), before.first()) {
            tokens.extend_from_slice(&cursor.0[..cursor.0.len() - before.len()]);
            tokens.extend([Token::Open, only.clone(), Token::Close]);
            *cursor = ahead;
        }
    }
    tokens
}
