//! Folds the many code points that PDFs and word processors use into the few that the grammar has.

/// The plain character that `c` stands for, or `None` if it is invisible and separates nothing.
pub(crate) fn plain(c: char) -> Option<char> {
    if c.is_ascii() {
        return match c {
            '\r' | '\x0b' | '\x0c' => Some('\n'),
            '`' => Some(' '),
            '\x1a' => None,
            _ => Some(c),
        };
    }
    Some(match c {
        '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => {
            return None;
        }
        '\u{2060}' | '\u{2066}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' => return None,
        '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        // MathML's invisible application, times and separator.
        '\u{2061}'..='\u{2064}' => ' ',
        'ƛ' => 'λ',
        '\u{2126}' => 'Ω',
        'µ' => 'μ',
        'ℎ' => 'h',
        'ℓ' => 'l',
        '′' | '’' | '‘' | 'ʹ' | 'ʼ' | '´' => '\'',
        '·' | '⋅' | '∙' | '․' => '.',
        '−' | '‐' | '‑' | '–' => '-',
        '⟶' | '↦' | '⇒' | '⟹' | '⟼' => '→',
        '≔' | '≡' | '≜' | '≝' => '=',
        '\u{ff01}'..='\u{ff5e}' => shifted(c, '\u{ff01}', '!'),
        '\u{1d400}'..='\u{1d7ff}' => mathematical(c),
        _ if c.is_whitespace() => ' ',
        _ => c,
    })
}

/// The letters that one typeset glyph stands for.
pub(crate) fn ligature(c: char) -> Option<&'static str> {
    const SUBSCRIPTS: [(char, &str); 7] =
        [('ᵢ', "_i"), ('ⱼ', "_j"), ('ₖ', "_k"), ('ₘ', "_m"), ('ₙ', "_n"), ('ₐ', "_a"), ('ₓ', "_x")];
    match c {
        'ﬀ' => Some("ff"),
        'ﬁ' => Some("fi"),
        'ﬂ' => Some("fl"),
        'ﬃ' => Some("ffi"),
        'ﬄ' => Some("ffl"),
        '″' => Some("''"),
        '‴' => Some("'''"),
        _ => SUBSCRIPTS.iter().find(|(glyph, _)| *glyph == c).map(|(_, text)| *text),
    }
}

fn shifted(c: char, from: char, to: char) -> char {
    char::from_u32(c as u32 - from as u32 + to as u32).unwrap_or(c)
}

/// The plain letter or digit for a bold, italic or otherwise styled one, such as `x` for `𝑥`. Unicode lists the
/// styles one after another, each with 52 Latin letters, 58 Greek letters and signs, or 10 digits.
fn mathematical(c: char) -> char {
    const GREEK: &str = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";
    match c as u32 {
        code @ 0x1d400..=0x1d6a3 => match ((code - 0x1d400) % 52) as u8 {
            upper @ 0..26 => char::from(b'A' + upper),
            lower => char::from(b'a' + lower - 26),
        },
        code @ 0x1d6a8..=0x1d7c9 => GREEK.chars().nth((code as usize - 0x1d6a8) % 58).unwrap_or(c),
        code @ 0x1d7ce..=0x1d7ff => char::from(b'0' + ((code - 0x1d7ce) % 10) as u8),
        _ => c,
    }
}

pub(crate) fn starts_name(c: char) -> bool {
    (c.is_alphabetic() && c != 'λ') || c == '_'
}

/// The characters of a name such as `+` or `<=`.
pub(crate) fn is_sign(c: char) -> bool {
    matches!(c, '+' | '-' | '*' | '/' | '<' | '>' | '^' | '&' | '|' | '!' | '@') || SIGNS.iter().any(|sign| sign.1 == c)
}

/// The signs outside ASCII, with their LaTeX commands.
#[rustfmt::skip]
pub(crate) const SIGNS: [(&str, char); 11] = [
    ("neg", '¬'), ("wedge", '∧'), ("vee", '∨'), ("times", '×'), ("div", '÷'), ("oplus", '⊕'),
    ("top", '⊤'), ("bot", '⊥'), ("leq", '≤'), ("geq", '≥'), ("circ", '∘'),
];

/// Digits, primes and accents, which belong to the letter before them.
pub(crate) fn decorates(c: char) -> bool {
    c.is_ascii_digit() || matches!(c, '\'' | '₀'..='₉' | '\u{300}'..='\u{36f}')
}

/// A position in a text, read through [`plain`].
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    text: &'a str,
    pub(crate) offset: usize,
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        Self { text, offset: 0 }
    }

    /// The next byte, if it is ASCII that stands for itself. Most text is nothing else.
    #[inline]
    fn plain_byte(&self) -> Option<char> {
        self.text
            .as_bytes()
            .get(self.offset)
            .filter(|byte| matches!(byte, b' '..=b'_' | b'a'..=b'~'))
            .map(|&byte| byte.into())
    }

    #[inline]
    pub(crate) fn peek(&mut self) -> Option<char> {
        self.plain_byte().or_else(|| self.peek_unusual())
    }

    /// Moves past invisible characters, so that a long run of them is only read once.
    fn peek_unusual(&mut self) -> Option<char> {
        for c in self.text[self.offset..].chars() {
            match plain(c) {
                Some(c) => return Some(c),
                None => self.offset += c.len_utf8(),
            }
        }
        None
    }

    #[inline]
    pub(crate) fn bump(&mut self) -> Option<char> {
        if let Some(c) = self.plain_byte() {
            self.offset += 1;
            return Some(c);
        }
        let c = self.peek_unusual()?;
        self.offset += self.text[self.offset..].chars().next().map_or(0, char::len_utf8);
        Some(c)
    }

    /// Moves past `expected` if it comes next.
    pub(crate) fn eat(&mut self, expected: &str) -> bool {
        let mut ahead = *self;
        let found = expected.chars().all(|c| ahead.bump() == Some(c));
        if found {
            *self = ahead;
        }
        found
    }

    pub(crate) fn skip_spaces(&mut self) {
        while self.eat(" ") {}
    }

    /// Moves past the letters that follow a backslash.
    pub(crate) fn command_name(&mut self) -> &'a str {
        let rest = &self.text[self.offset..];
        let length = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        self.offset += length;
        &rest[..length]
    }

    pub(crate) fn eat_while(&mut self, accept: impl Fn(char) -> bool) -> String {
        let mut taken = String::new();
        while let Some(c) = self.peek().filter(|&c| accept(c)) {
            taken.push(c);
            self.bump();
        }
        taken
    }
}
