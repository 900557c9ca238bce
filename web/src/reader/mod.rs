//! A deck as a scrolling page: a lesson of the course, or a sheet of exercises.

mod course;
mod page;
mod section;

pub use page::Reader;
