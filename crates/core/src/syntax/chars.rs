//! Folds the many code points that PDFs and word processors use into the few that the grammar has.

/// The plain character that `c` stands for, or `None` if it is invisible and separates nothing.
fn plain(c: char) -> Option<char> {
    Some(match c {
        '\x1a' | '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{2060}' | '\u{feff}' => return None,
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => return None,
        '\u{fe00}'..='\u{fe0f}' => return None,
        '\n' | '\r' | '\x0b' | '\x0c' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\t' => '\t',
        '`' => ' ',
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
        // The full-width forms of ASCII.
        '\u{ff01}'..='\u{ff5e}' => char::from(b'!' + (c as u32 - 0xff01) as u8),
        '\u{1d400}'..='\u{1d7ff}' => mathematical(c),
        _ if c.is_whitespace() => ' ',
        _ => c,
    })
}

/// The typeset glyphs that stand for several characters.
#[rustfmt::skip]
pub(super) const LIGATURES: [(char, &str); 14] = [
    ('ﬀ', "ff"), ('ﬁ', "fi"), ('ﬂ', "fl"), ('ﬃ', "ffi"), ('ﬄ', "ffl"), ('″', "''"), ('‴', "'''"),
    ('ᵢ', "_i"), ('ⱼ', "_j"), ('ₖ', "_k"), ('ₘ', "_m"), ('ₙ', "_n"), ('ₐ', "_a"), ('ₓ', "_x"),
];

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

    #[inline]
    pub(crate) fn peek(&mut self) -> Option<char> {
        match self.text.as_bytes().get(self.offset) {
            // Most text is ASCII that stands for itself.
            Some(&byte @ (b' '..=b'_' | b'a'..=b'~')) => Some(byte.into()),
            _ => self.peek_unusual(),
        }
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
        let c = self.peek()?;
        self.offset = (self.offset + 1..=self.text.len()).find(|&end| self.text.is_char_boundary(end))?;
        Some(c)
    }

    /// The characters from here on. The cursor stays where it is.
    pub(crate) fn rest(mut self) -> impl Iterator<Item = char> {
        std::iter::from_fn(move || self.bump())
    }

    /// Moves past whatever `read` takes, but only if it succeeds.
    pub(crate) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        read(&mut ahead).inspect(|_| *self = ahead)
    }

    /// [`Self::attempt`], for a `read` that only tells whether it succeeded.
    pub(crate) fn eat_with(&mut self, read: impl FnOnce(&mut Self) -> bool) -> bool {
        let mut ahead = *self;
        let is_read = read(&mut ahead);
        if is_read {
            *self = ahead;
        }
        is_read
    }

    /// Moves past `expected` if it comes next.
    pub(crate) fn eat(&mut self, expected: &str) -> bool {
        self.eat_with(|ahead| expected.chars().all(|c| ahead.bump() == Some(c)))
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
        std::iter::from_fn(|| self.peek().filter(|&c| accept(c)).and_then(|_| self.bump())).collect()
    }
}
