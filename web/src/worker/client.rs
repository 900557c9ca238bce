//! The page's side. A busy worker cannot be interrupted, so it is terminated and replaced.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use js_sys::{Array, Function, Uint8Array};
use linrank_core::Error;
use linrank_playground::{Input, Query, worker_stopped};
use std::any::Any;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker};

/// Each lane has a worker of its own, so that a step of the animation never waits for a long count.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lane {
    Quick,
    Slow,
    Census,
}

/// How long an unwanted job may run on. Most end sooner, which saves the start of a worker.
const GRACE_MS: u32 = 25;

pub type Outcome = Result<Rc<dyn Any>, Error>;

/// A query of any kind. One copy of the code below then serves them all.
pub trait Question: Any {
    fn is(&self, other: &dyn Question) -> bool;
    fn is_urgent(&self) -> bool;
    fn request(&self) -> (&'static str, JsValue);
    fn read(&self, reply: &[u8]) -> Outcome;
}

impl<Q: Query> Question for Q {
    fn is(&self, other: &dyn Question) -> bool {
        (other as &dyn Any).downcast_ref() == Some(self)
    }

    fn is_urgent(&self) -> bool {
        Q::IS_URGENT
    }

    fn request(&self) -> (&'static str, JsValue) {
        (Q::NAME, serde_wasm_bindgen::to_value(self).unwrap_or_default())
    }

    fn read(&self, reply: &[u8]) -> Outcome {
        let outcome: Result<Q::Answer, Error> = postcard::from_bytes(reply).map_err(|_| worker_stopped())?;
        Ok(Rc::new(outcome?))
    }
}

struct Job {
    id: u32,
    input: Option<Rc<Input>>,
    question: Rc<dyn Question>,
    done: Box<dyn FnOnce(Outcome)>,
}

struct Running {
    worker: Worker,
    ready: bool,
    busy: bool,
    input: Option<Rc<Input>>,
    /// Set while the worker is busy with a job that nobody waits for, or that holds up an urgent one.
    deadline: Option<Timeout>,
    _listeners: [EventListener; 2],
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

#[derive(Default)]
struct Queue {
    running: Option<Running>,
    current: Option<Job>,
    waiting: VecDeque<Job>,
    tickets: u32,
}

/// What the workers need of the page.
#[derive(Clone)]
pub struct Host {
    /// Makes a worker that runs this same module.
    pub spawn: Function,
    /// Tells the user that a worker has stopped.
    pub notify: fn(&str),
}

thread_local! {
    static HOST: RefCell<Option<Host>> = const { RefCell::new(None) };
    static QUICK: RefCell<Queue> = RefCell::default();
    static SLOW: RefCell<Queue> = RefCell::default();
    static CENSUS: RefCell<Queue> = RefCell::default();
}

pub fn set_host(host: Host) {
    HOST.set(Some(host));
}

fn host() -> Option<Host> {
    HOST.with_borrow(Clone::clone)
}

/// Dropping it withdraws the question.
pub struct Ticket {
    lane: Lane,
    id: u32,
}

impl Drop for Ticket {
    fn drop(&mut self) {
        let Self { lane, id } = *self;
        let withdrawn = lane.with(|queue| {
            let at = queue.waiting.iter().position(|job| job.id == id);
            let current = queue.current.take_if(|job| job.id == id);
            if let (Some(_), Some(running)) = (&current, &mut queue.running) {
                running.deadline = Some(Timeout::new(GRACE_MS, move || lane.restart()));
            }
            current.or(at.and_then(|at| queue.waiting.remove(at)))
        });
        // Outside the borrow, since a job may own other tickets.
        drop(withdrawn);
    }
}

pub fn ask<Q: Query>(lane: Lane, query: Q, done: impl FnOnce(Result<Rc<Q::Answer>, Error>) + 'static) -> Ticket {
    let typed =
        move |outcome: Outcome| done(outcome.and_then(|answer| answer.downcast().map_err(|_| worker_stopped())));
    lane.enqueue(None, Rc::new(query), Box::new(typed))
}

impl Lane {
    fn with<T>(self, work: impl FnOnce(&mut Queue) -> T) -> T {
        let queue = match self {
            Self::Quick => &QUICK,
            Self::Slow => &SLOW,
            Self::Census => &CENSUS,
        };
        queue.with_borrow_mut(work)
    }

    pub(super) fn enqueue(
        self,
        input: Option<Rc<Input>>,
        question: Rc<dyn Question>,
        done: Box<dyn FnOnce(Outcome)>,
    ) -> Ticket {
        let id = self.with(|queue| {
            queue.tickets += 1;
            let job = Job { id: queue.tickets, input, question, done };
            if job.question.is_urgent() {
                // The panes still ask about the last text that could be read, which may take seconds.
                let is_held_up = queue.current.as_ref().is_some_and(|current| current.input != job.input);
                if let Some(running) = queue.running.as_mut().filter(|_| is_held_up) {
                    running.deadline.get_or_insert_with(|| Timeout::new(GRACE_MS, move || self.restart()));
                }
                queue.waiting.push_front(job);
            } else {
                queue.waiting.push_back(job);
            }
            queue.tickets
        });
        self.advance();
        Ticket { lane: self, id }
    }

    fn spawn(self) -> Option<Running> {
        let worker: Worker = host()?.spawn.call0(&JsValue::NULL).ok()?.unchecked_into();
        let on_message = EventListener::new(&worker, "message", move |event| {
            self.receive(event.unchecked_ref::<MessageEvent>().data())
        });
        let on_error = EventListener::new(&worker, "error", move |_| self.died());
        Some(Running {
            worker,
            ready: false,
            busy: false,
            input: None,
            deadline: None,
            _listeners: [on_message, on_error],
        })
    }

    /// Starts a worker if there is none, and gives an idle one the next job.
    fn advance(self) {
        let started = self.with(|queue| {
            queue.running = queue.running.take().or_else(|| self.spawn());
            let running = queue.running.as_mut()?;
            if let Some(job) = (running.ready && !running.busy).then(|| queue.waiting.pop_front()).flatten() {
                let mut input = JsValue::UNDEFINED;
                if let Some(new) = job.input.as_ref().filter(|_| job.input != running.input) {
                    input = serde_wasm_bindgen::to_value(&**new).ok()?;
                    running.input = job.input.clone();
                }
                let (name, query) = job.question.request();
                queue.current = Some(job);
                running.busy = true;
                running.worker.post_message(&Array::of3(&name.into(), &query, &input)).ok()?;
            }
            Some(())
        });
        if started.is_none() {
            self.died();
        }
    }

    fn receive(self, message: JsValue) {
        let job = self.with(|queue| {
            let running = queue.running.as_mut()?;
            running.ready = true;
            running.busy = false;
            running.deadline = None;
            queue.current.take()
        });
        self.advance();
        if let Some(job) = job {
            (job.done)(job.question.read(&message.unchecked_into::<Uint8Array>().to_vec()));
        }
    }

    /// A job that is still wanted starts again after the others.
    fn restart(self) {
        self.with(|queue| {
            queue.running = None;
            queue.waiting.extend(queue.current.take());
        });
        self.advance();
    }

    /// The job that was running is not tried again, since it may be what killed the worker.
    fn died(self) {
        let (had_started, failed) = self.with(|queue| {
            let had_started = queue.running.take().is_some_and(|running| running.ready);
            let hopeless = if had_started { VecDeque::new() } else { std::mem::take(&mut queue.waiting) };
            (had_started, queue.current.take().into_iter().chain(hopeless).collect::<Vec<Job>>())
        });
        if had_started {
            self.advance();
        }
        let message = match had_started {
            true => "A background worker stopped, so another has been started. Your text is safe.",
            false => "This browser would not start a background worker. Your text is safe.",
        };
        if let Some(host) = host() {
            (host.notify)(message);
        }
        failed.into_iter().for_each(|job| (job.done)(Err(worker_stopped())));
    }
}
