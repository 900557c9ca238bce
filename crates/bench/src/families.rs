//! Terms whose counts are known for every n.

/// The last 18 digits of a count tell a right answer from a wrong one.
const MODULUS: u64 = 1_000_000_000_000_000_000;

#[derive(Clone, Copy, Debug)]
pub enum Family {
    Tower,
    /// The tower applied to a variable, so that call-by-value enters its λs.
    Applied,
    Chain,
    Iterate,
    Rotate,
}

impl Family {
    pub fn name(self, n: usize) -> String {
        format!("{self:?} {}", linrank_playground::grouped(&n)).to_lowercase()
    }

    /// With no abbreviation, so that every program is given the same text.
    pub fn term(self, n: usize) -> String {
        let identities = |count: usize| r" (\y.y)".repeat(count);
        match self {
            Self::Tower => format!(r"{}\y.y{}", r"(\f.\x.f (f x)) (".repeat(n), ")".repeat(n)),
            Self::Applied => format!("{} z", Self::Tower.term(n)),
            Self::Chain => format!(r"(\y.y){}", identities(n)),
            Self::Iterate => format!(r"(\f.\x.{}f x{}){}", "f (".repeat(n - 1), ")".repeat(n - 1), identities(1)),
            Self::Rotate => {
                let binders: String = (0..n).map(|at| format!(r"\v{at}.")).collect();
                let uses: Vec<String> = (0..n).rev().map(|at| format!("v{at}")).collect();
                format!("({binders}{}){}", uses.join(" "), identities(n))
            }
        }
    }

    /// b modulo 10¹⁸.
    pub fn b_ends_with(self, n: usize) -> String {
        let b = match self {
            Self::Tower => (0..n).fold(0, |b, _| (2 * b + 3) % MODULUS),
            Self::Applied => (0..n).fold(1, |b, _| (2 * b + 2) % MODULUS),
            Self::Chain => n as u64,
            Self::Iterate => n as u64 + 1,
            Self::Rotate => 2 * n as u64 - 1,
        };
        b.to_string()
    }

    /// The call-by-value steps modulo 10¹⁸.
    pub fn call_by_value_ends_with(self, n: usize) -> String {
        match self {
            Self::Tower => n.to_string(),
            Self::Applied => (((0..n).fold(2, |power, _| 2 * power % MODULUS) + n as u64 - 1) % MODULUS).to_string(),
            Self::Iterate => 1.to_string(),
            Self::Chain | Self::Rotate => self.b_ends_with(n),
        }
    }

    pub fn applicative_steps(self, n: usize) -> String {
        match self {
            Self::Tower => (3 * n).to_string(),
            Self::Applied => (3 * n + 1).to_string(),
            Self::Chain | Self::Iterate | Self::Rotate => self.b_ends_with(n),
        }
    }
}
