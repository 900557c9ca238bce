//! Lengths on the stage, in em.

#[derive(Clone, Copy, Debug, Default)]
pub struct Point {
    pub x: f32,
    pub y: f32,
}

impl Point {
    /// The point that lies this fraction of the way to `goal`.
    pub fn towards(self, goal: Self, fraction: f32) -> Self {
        Self { x: self.x + (goal.x - self.x) * fraction, y: self.y + (goal.y - self.y) * fraction }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub width: f32,
    pub height: f32,
}

impl Size {
    /// The largest scale at which it fits.
    pub fn scale_to_fit(self, room: Self) -> f32 {
        (room.width / self.width).min(room.height / self.height)
    }
}

/// Numbers are written to the page as whole hundredths.
pub fn hundredths(number: f32) -> i32 {
    (number * 100.0) as i32
}
