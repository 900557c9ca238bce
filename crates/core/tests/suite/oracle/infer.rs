use super::terms::Term;
use super::types::Type::{self, Arrow, Var};
use super::types::{Typing, lolli};

pub type Problem = Vec<(Type, Type)>;
type Env = Vec<(String, Vec<Type>)>;

/// P ⇒ P′, on the first equation to which a rule applies. `fail` leaves P as it is.
pub fn transform(p: &Problem) -> Option<(&'static str, Problem)> {
    (0..p.len()).find_map(|at| {
        let replaced = |with: Problem| [&p[..at], &with, &p[at + 1..]].concat();
        match p[at].clone() {
            (left, right) if left == right => Some(("delete", replaced(vec![]))),
            (Arrow(t1, t2), Arrow(t3, t4)) => {
                Some(("decompose", replaced(vec![(t1[0].clone(), t3[0].clone()), (*t2, *t4)])))
            }
            (arrow @ Arrow(..), alpha) => Some(("swap", replaced(vec![(alpha, arrow)]))),
            (Var(alpha), tau) if tau.mentions(&alpha) => Some(("fail", p.clone())),
            (Var(alpha), tau) if replaced(vec![]).iter().any(|(l, r)| l.mentions(&alpha) || r.mentions(&alpha)) => {
                let s = [(alpha, tau)];
                let mut next: Problem = p.iter().map(|(l, r)| (l.substitute(&s), r.substitute(&s))).collect();
                next[at] = p[at].clone();
                Some(("eliminate", next))
            }
            _ => None,
        }
    })
}

pub fn unify_q(mut p: Problem) -> Option<(Vec<(String, Type)>, u64)> {
    let mut b = 0;
    while let Some((rule, next)) = transform(&p) {
        if rule == "fail" {
            return None;
        }
        b += u64::from(rule == "decompose");
        p = next;
    }
    Some((p.into_iter().map(|(alpha, tau)| (alpha.to_string(), tau)).collect(), b))
}

fn plus(mut left: Env, right: Env) -> Env {
    for (x, members) in right {
        match left.iter_mut().find(|(y, _)| *y == x) {
            Some((_, earlier)) => earlier.extend(members),
            None => left.push((x, members)),
        }
    }
    left
}

fn fresh(counter: &mut u32) -> Type {
    *counter += 1;
    Var(format!("a{counter}"))
}

fn t_q(term: &Term, counter: &mut u32) -> Result<(Env, Type, u64), &'static str> {
    match term {
        Term::Var(x) => {
            let alpha = fresh(counter);
            Ok((vec![(x.clone(), vec![alpha.clone()])], alpha, 0))
        }
        Term::Lam(x, body) => {
            let (mut env, sigma, b) = t_q(body, counter)?;
            let at = env.iter().position(|(y, _)| y == x).ok_or("unused-binder")?;
            let (_, members) = env.remove(at);
            Ok((env, Arrow(members, Box::new(sigma)), b))
        }
        Term::App(m1, m2) => {
            let (mut env, function, mut b) = t_q(m1, counter)?;
            let mut taus = Vec::new();
            for _ in 0..if let Arrow(members, _) = &function { members.len() } else { 1 } {
                let (env_i, tau, b_i) = t_q(m2, counter)?;
                if !tau.is_linear() {
                    return Err("argument-not-linear");
                }
                (env, b) = (plus(env, env_i), b + b_i);
                taus.push(tau);
            }
            let (s, sigma) = match function {
                Var(_) => {
                    let (a2, a3) = (fresh(counter), fresh(counter));
                    let problem = vec![(function, lolli(a2.clone(), a3.clone())), (taus.remove(0), a2)];
                    (unify_q(problem).ok_or("not-unifiable")?.0, a3)
                }
                Arrow(members, sigma) => {
                    let (s, b3) = unify_q(taus.into_iter().zip(members).collect()).ok_or("not-unifiable")?;
                    b += b3 + 1;
                    (s, *sigma)
                }
            };
            let env = env.into_iter().map(|(x, members)| (x, members.iter().map(|tau| tau.substitute(&s)).collect()));
            Ok((env.collect(), sigma.substitute(&s), b))
        }
    }
}

pub fn infer(term: &Term) -> Result<(Typing, u64), &'static str> {
    let (env, ty, b) = t_q(term, &mut 0)?;
    Ok((Typing { env: env.into_iter().collect(), ty }, b))
}
