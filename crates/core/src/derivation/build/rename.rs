//! Renames apart the variables that both sides of an application use, as the Elim rules demand.

use super::Builder;
use crate::derivation::{Subject, SubjectId};
use crate::infer::Instance;
use crate::limits::Limit;
use crate::term::Name;
use hashbrown::{HashMap, HashSet};

/// A variable that is `left` in the function and `right` in the argument, until Contraction joins them.
#[derive(Clone, Copy)]
pub(super) struct Split {
    pub(super) joined: Name,
    pub(super) left: Name,
    pub(super) right: Name,
}

/// How one instance is written in the derivation.
#[derive(Clone, Default)]
pub(super) struct Renamed {
    pub(super) subject: SubjectId,
    /// The subject before its splits are joined.
    pub(super) apart: SubjectId,
    pub(super) splits: Vec<Split>,
}

impl Builder {
    /// The domain of each instance's environment, under the program's own names.
    fn domains(&mut self, instances: &[Instance]) -> Result<Vec<Vec<Name>>, Limit> {
        let mut domains: Vec<Vec<Name>> = vec![Vec::new(); instances.len()];
        for (at, instance) in instances.iter().enumerate().rev() {
            let mut domain: Vec<Name> =
                instance.premises.iter().flat_map(|&premise| &domains[premise as usize]).copied().collect();
            self.fuel.spend(domain.len() / 4)?;
            match self.out.subjects[self.written(instance.node)] {
                Subject::Var(name) => domain.push(name),
                Subject::Lam(binder, _) => domain.retain(|&name| name != binder),
                Subject::App(..) => {
                    let mut seen = HashSet::new();
                    domain.retain(|&name| seen.insert(name));
                }
            }
            domains[at] = domain;
        }
        Ok(domains)
    }

    pub(super) fn rename_apart(&mut self, instances: &[Instance]) -> Result<Vec<Renamed>, Limit> {
        let domains = self.domains(instances)?;
        let mut renamed = vec![Renamed::default(); instances.len()];
        renamed[0].subject = self.written(instances[0].node);
        // For each instance, the names in its domain that have been renamed further down the tree.
        let mut current: Vec<HashMap<Name, Name>> = vec![HashMap::new(); instances.len()];
        let mut counters: HashMap<Option<char>, u32> = HashMap::new();
        for (at, instance) in instances.iter().enumerate() {
            let inherited = std::mem::take(&mut current[at]);
            let now = |name: Name| *inherited.get(&name).unwrap_or(&name);
            let domain = |premise: &u32| &domains[*premise as usize];
            let mut sides = [HashMap::new(), HashMap::new()];
            renamed[at].apart = renamed[at].subject;
            let parts = match self.out.subjects[renamed[at].subject] {
                Subject::Var(_) => continue,
                Subject::Lam(_, body) => [body, body],
                Subject::App(function, argument) => {
                    let on_right: HashSet<&Name> = instance.premises[1..].iter().flat_map(domain).collect();
                    for &name in domain(&instance.premises[0]).iter().filter(|name| on_right.contains(name)) {
                        let names = &mut self.out.subjects.names;
                        let counter = counters.entry(names.spelling(name).chars().next()).or_default();
                        let [left, right] = [(); 2].map(|()| names.fresh(name, counter));
                        sides[0].insert(now(name), left);
                        sides[1].insert(now(name), right);
                        renamed[at].splits.push(Split { joined: now(name), left, right });
                    }
                    let parts = [self.rename(function, &sides[0])?, self.rename(argument, &sides[1])?];
                    if !sides[0].is_empty() {
                        renamed[at].apart = self.out.subjects.push(Subject::App(parts[0], parts[1]));
                    }
                    parts
                }
            };
            for (position, premise) in instance.premises.iter().enumerate() {
                let side = position.min(1);
                let next = |&name: &Name| (name, *sides[side].get(&now(name)).unwrap_or(&now(name)));
                renamed[*premise as usize].subject = parts[side];
                current[*premise as usize] = domain(premise).iter().map(next).filter(|(old, new)| old != new).collect();
            }
        }
        Ok(renamed)
    }

    /// No binder shadows a name and every new name is fresh, so nothing can be captured.
    pub(super) fn rename(&mut self, root: SubjectId, names: &HashMap<Name, Name>) -> Result<SubjectId, Limit> {
        if names.is_empty() {
            return Ok(root);
        }
        let mut done: Vec<SubjectId> = Vec::new();
        let mut pending = vec![(root, false)];
        while let Some((id, parts_done)) = pending.pop() {
            let old = self.out.subjects[id];
            let mut part = || done.pop().unwrap_or(id);
            let new = match (old, parts_done) {
                (Subject::Var(name), _) => Subject::Var(*names.get(&name).unwrap_or(&name)),
                (Subject::Lam(binder, _), true) => Subject::Lam(binder, part()),
                (Subject::App(..), true) => Subject::App(part(), part()),
                (Subject::Lam(_, body), false) => {
                    pending.extend([(id, true), (body, false)]);
                    continue;
                }
                (Subject::App(function, argument), false) => {
                    pending.extend([(id, true), (function, false), (argument, false)]);
                    continue;
                }
            };
            self.fuel.spend(match new {
                Subject::Var(name) | Subject::Lam(name, _) if new != old => 1 + self.name_cost(name),
                _ => 1,
            })?;
            done.push(if new == old { id } else { self.out.subjects.push(new) });
        }
        Ok(done.pop().unwrap_or(root))
    }
}
