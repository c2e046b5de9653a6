//! A landscape at eye level, under a ruled sky.

// Each group of files uses only itself and the groups above it. Start reading at `engraving`.

// Where the eye stands.
mod border;
mod lens;
mod outlook;
mod scout;
mod standpoint;
mod sun;
mod taste;

// What it sees.
mod boulder;
mod cell;
mod flats;
mod foreground;
mod forest;
mod ripples;
mod setting;
mod shadow;
mod survey;
mod terrace;

// Strokes.
mod budget;
mod clouds;
mod edges;
mod engraving;
mod levels;
mod plate;
mod sky;
mod tufts;

pub use border::Border;
pub use outlook::Outlook;

pub(super) use engraving::{Request, draw};
