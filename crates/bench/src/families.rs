//! Terms whose b is known for every n.

#[derive(Clone, Copy, Debug)]
pub enum Family {
    Tower,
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
            Self::Chain => format!(r"(\y.y){}", identities(n)),
            Self::Iterate => format!(r"(\f.\x.{}f x{}){}", "f (".repeat(n - 1), ")".repeat(n - 1), identities(1)),
            Self::Rotate => {
                let binders: String = (0..n).map(|at| format!(r"\v{at}.")).collect();
                let uses: Vec<String> = (0..n).rev().map(|at| format!("v{at}")).collect();
                format!("({binders}{}){}", uses.join(" "), identities(n))
            }
        }
    }

    /// b modulo 10¹⁸, which tells a right answer from a wrong one.
    pub fn b_ends_with(self, n: usize) -> String {
        const MODULUS: u64 = 1_000_000_000_000_000_000;
        let b = match self {
            Self::Tower => (0..n).fold(0, |b, _| (2 * b + 3) % MODULUS),
            Self::Chain => n as u64,
            Self::Iterate => n as u64 + 1,
            Self::Rotate => 2 * n as u64 - 1,
        };
        b.to_string()
    }
}
