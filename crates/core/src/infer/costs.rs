//! The steps of the two strategies that evaluate an argument before they copy it.
//!
//! **Applicative order** takes one step for each meeting of two arrows, if an argument's own meetings count only once.
//! The engine infers an argument only once, so that is the number of meetings in a run.
//!
//! **Call-by-value** takes c steps. The arrow of a λ carries the cost of calling it, and the arrow of an application
//! carries an unknown e. When the two meet, e becomes that cost. An e that is left at the end is 0.
//!
//! ```text
//! c(x) = 0
//! c(λx.M) = 0                  its arrow carries 1 + c(M)
//! c(M N) = c(M) + c(N) + e     its arrow carries e, and c(N) is that of the first copy of N
//! ```
//!
//! Each e is in at most one sum. So a sum is an *account*, which holds its known part, and an e is a pointer to the
//! account that it is in. A meeting merges the λ's account into that one, as in a union-find.

use super::cell_id::CellId;
use super::sum::Sum;
use crate::Strategy;

index! {
    /// An account of [`Costs`].
    AccountId
}

/// The account of c for the whole term.
const WHOLE: AccountId = AccountId(0);

struct Account {
    steps: Sum,
    /// The account itself, until it is merged.
    merged_into: AccountId,
    /// The arrow that carries it. The whole term has none, nor has a λ whose body is still being typed.
    arrow: Option<CellId>,
}

/// What a cell carries.
#[derive(Clone, Copy)]
enum Label {
    /// It is no arrow, or its e is in no sum.
    Nothing,
    /// A λ's cost.
    Cost(AccountId),
    /// An application's e, which is in this account.
    Unknown(AccountId),
}

/// The costs of one run.
#[derive(Default)]
pub(crate) struct Costs {
    accounts: Vec<Account>,
    /// By cell. Those beyond its end carry nothing.
    labels: Vec<Label>,
    /// The accounts of the λs around the subterm that is being typed. The innermost is last.
    open: Vec<AccountId>,
    meetings: u64,
}

/// The labels of a typing that is being copied. Its cells are named by their places in the copier's template.
#[derive(Default)]
pub(super) struct CostTemplate {
    costs: Vec<(CellId, Sum)>,
    /// The arrow of an application, and the arrow whose cost its e is in.
    unknowns: Vec<(CellId, CellId)>,
}

impl Costs {
    /// Starts a run.
    pub(super) fn reset(&mut self) {
        self.accounts.clear();
        self.labels.clear();
        self.open.clear();
        self.meetings = 0;
        self.add_account(Sum::default());
    }

    /// The steps of call-by-value or of applicative order, once the run has ended.
    pub(crate) fn steps(&self, strategy: Strategy) -> Option<Sum> {
        match strategy {
            Strategy::CallByValue => Some(self.accounts[WHOLE.index()].steps.clone()),
            Strategy::Applicative => Some(self.meetings.into()),
            Strategy::Leftmost | Strategy::Maximal | Strategy::Head | Strategy::CallByName => None,
        }
    }

    /// The body of a λ is about to be typed.
    pub(super) fn open_binder(&mut self) {
        let account = self.add_account(1.into());
        self.open.push(account);
    }

    /// The innermost λ has got this arrow.
    pub(super) fn close_binder(&mut self, arrow: CellId) {
        if let Some(account) = self.open.pop() {
            self.carry(arrow, account);
        }
    }

    /// Rule 3(a) has made this arrow.
    pub(super) fn apply_unknown(&mut self, arrow: CellId) {
        self.set_label(arrow, Label::Unknown(self.innermost()));
    }

    /// The arrow of a λ meets that of an application. If it is alone, it meets the application that is being typed.
    pub(super) fn meet(&mut self, arrows: &[CellId]) {
        self.meetings += 1;
        let (mut called, mut caller) = (None, (arrows.len() == 1).then(|| self.innermost()));
        for &arrow in arrows {
            match self.label(arrow) {
                Label::Cost(account) => called = Some(account),
                Label::Unknown(account) => caller = Some(self.find(account)),
                Label::Nothing => {}
            }
        }
        let Some(called) = called else { return };
        let steps = std::mem::take(&mut self.accounts[called.index()].steps);
        if let Some(caller) = caller {
            self.accounts[called.index()].merged_into = caller;
            let total = &mut self.accounts[caller.index()].steps;
            *total = std::mem::take(total).plus(steps);
        }
    }

    /// Notes the labels of an argument's typing. `cells` are in the order of the template, and `place` is the inverse.
    ///
    /// An e in c(N) is in an account that no arrow of the typing carries. It is left out, so only the first copy pays.
    pub(super) fn fill(
        &mut self,
        template: &mut CostTemplate,
        cells: &[CellId],
        place: impl Fn(CellId) -> Option<CellId>,
    ) {
        template.costs.clear();
        template.unknowns.clear();
        for (at, &cell) in cells.iter().enumerate() {
            let at = CellId::new(at);
            match self.label(cell) {
                Label::Cost(account) => template.costs.push((at, self.accounts[account.index()].steps.clone())),
                Label::Unknown(account) => {
                    let account = self.find(account);
                    let carrier = self.accounts[account.index()].arrow.and_then(&place);
                    template.unknowns.extend(carrier.map(|carrier| (at, carrier)));
                }
                Label::Nothing => {}
            }
        }
    }

    /// Labels one copy of the template. `moved` gives the copy's cell for each place.
    pub(super) fn stamp(&mut self, template: &CostTemplate, moved: impl Fn(CellId) -> CellId) {
        for (arrow, steps) in &template.costs {
            let account = self.add_account(steps.clone());
            self.carry(moved(*arrow), account);
        }
        for &(arrow, carrier) in &template.unknowns {
            if let Label::Cost(account) = self.label(moved(carrier)) {
                self.set_label(moved(arrow), Label::Unknown(account));
            }
        }
    }

    fn innermost(&self) -> AccountId {
        self.open.last().copied().unwrap_or(WHOLE)
    }

    fn add_account(&mut self, steps: Sum) -> AccountId {
        let account = AccountId::new(self.accounts.len());
        self.accounts.push(Account { steps, merged_into: account, arrow: None });
        account
    }

    fn carry(&mut self, arrow: CellId, account: AccountId) {
        self.accounts[account.index()].arrow = Some(arrow);
        self.set_label(arrow, Label::Cost(account));
    }

    fn label(&self, cell: CellId) -> Label {
        self.labels.get(cell.index()).copied().unwrap_or(Label::Nothing)
    }

    fn set_label(&mut self, cell: CellId, label: Label) {
        if self.labels.len() <= cell.index() {
            self.labels.resize(cell.index() + 1, Label::Nothing);
        }
        self.labels[cell.index()] = label;
    }

    /// The account that now holds this one's steps. Halves the path to it.
    fn find(&mut self, mut account: AccountId) -> AccountId {
        loop {
            let parent = self.accounts[account.index()].merged_into;
            if parent == account {
                return account;
            }
            let grandparent = self.accounts[parent.index()].merged_into;
            self.accounts[account.index()].merged_into = grandparent;
            account = grandparent;
        }
    }
}
