//! Environments for the abstract machines: linked lists that share their tails, with a second
//! pointer in each frame so that a de Bruijn index is found in logarithmic time (Myers, 1983).

index! {
    /// An environment. 0 is the empty one.
    Env
}

#[derive(Clone, Copy, Default)]
struct Frame<T> {
    value: T,
    next: Env,
    jump: Env,
    /// How many frames `jump` passes.
    skip: u32,
}

pub(crate) struct Frames<T> {
    frames: Vec<Frame<T>>,
}

impl<T: Copy + Default> Default for Frames<T> {
    fn default() -> Self {
        Self { frames: vec![Frame::default()] }
    }
}

impl<T: Copy> Frames<T> {
    pub(crate) fn len(&self) -> usize {
        self.frames.len()
    }

    pub(crate) fn clear(&mut self) {
        self.frames.truncate(1);
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, next: Env, value: T) -> Env {
        let parent = &self.frames[next.index()];
        let far = &self.frames[parent.jump.index()];
        let (jump, skip) = if parent.skip == far.skip { (far.jump, 2 * parent.skip + 1) } else { (next, 1) };
        self.frames.push(Frame { value, next, jump, skip });
        Env::new(self.frames.len() - 1)
    }

    #[inline(always)]
    pub(crate) fn get(&self, env: Env, mut index: u32) -> T {
        let mut frame = &self.frames[env.index()];
        while index > 0 {
            let (to, passed) = if frame.skip <= index { (frame.jump, frame.skip) } else { (frame.next, 1) };
            frame = &self.frames[to.index()];
            index -= passed;
        }
        frame.value
    }

    /// Drops the frames that `roots` do not reach, and updates `roots`.
    /// A frame refers only to older ones, so one sweep down marks and one sweep up compacts.
    pub(crate) fn collect(&mut self, roots: &mut [&mut Env], captured: impl Fn(&mut T) -> Option<&mut Env>) {
        let mut moved = vec![Env(0); self.frames.len()];
        let live = Env(1);
        for root in roots.iter() {
            moved[root.index()] = live;
        }
        for at in (1..self.frames.len()).rev() {
            if moved[at] == live {
                let frame = &mut self.frames[at];
                moved[frame.next.index()] = live;
                if let Some(env) = captured(&mut frame.value) {
                    moved[env.index()] = live;
                }
            }
        }
        moved[0] = Env(0);
        let mut kept = 1;
        for at in 1..self.frames.len() {
            if moved[at] == live {
                let mut frame = self.frames[at];
                (frame.next, frame.jump) = (moved[frame.next.index()], moved[frame.jump.index()]);
                if let Some(env) = captured(&mut frame.value) {
                    *env = moved[env.index()];
                }
                self.frames[kept] = frame;
                moved[at] = Env::new(kept);
                kept += 1;
            }
        }
        self.frames.truncate(kept);
        for root in roots {
            **root = moved[root.index()];
        }
    }
}
