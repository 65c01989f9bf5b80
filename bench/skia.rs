//! tiny-skia's side of the benchmark of strokes. `stroke.cpp` mirrors the table at the end.

use tiny_skia_path::{LineCap, LineJoin, Path, PathBuilder, PathStroker, Stroke};

/// A command as in path data: `M`, `L`, `Q`, `C` or `Z`, and the points that it takes.
#[repr(C)]
pub struct Command {
    letter: u8,
    numbers: [f32; 6],
}

/// Paths, and a stroker that keeps its scratch from one stroke to the next.
pub struct Job {
    paths: Vec<Path>,
    stroker: PathStroker,
}

extern "C" fn create() -> Box<Job> {
    Box::new(Job {
        paths: Vec::new(),
        stroker: PathStroker::new(),
    })
}

extern "C" fn destroy(_job: Box<Job>) {}

/// Adds a path, unless tiny-skia refuses it.
unsafe extern "C" fn add(job: &mut Job, commands: *const Command, count: usize) -> bool {
    let mut builder = PathBuilder::new();
    for command in std::slice::from_raw_parts(commands, count) {
        let [a, b, c, d, e, f] = command.numbers;
        match command.letter {
            b'M' => builder.move_to(a, b),
            b'L' => builder.line_to(a, b),
            b'Q' => builder.quad_to(a, b, c, d),
            b'C' => builder.cubic_to(a, b, c, d, e, f),
            _ => builder.close(),
        }
    }
    builder.finish().map(|path| job.paths.push(path)).is_some()
}

/// Strokes each path, with butt caps and mitres, and gives each outline to `tally`.
fn stroke_all(job: &mut Job, width: f32, tolerance: f32, tally: impl Fn(&Path) -> usize) -> usize {
    let style = Stroke {
        width,
        miter_limit: 4.0,
        line_cap: LineCap::Butt,
        line_join: LineJoin::Miter,
        dash: None,
    };
    let Job { paths, stroker } = job;
    paths
        .iter()
        .filter_map(|path| stroker.stroke(path, &style, 0.25 / tolerance))
        .map(|outline| tally(&outline))
        .sum()
}

extern "C" fn stroke(job: &mut Job, width: f32, tolerance: f32) -> usize {
    stroke_all(job, width, tolerance, Path::len)
}

/// Counts as libbezier does: a move is no segment, and a close is one only if it has a length.
extern "C" fn count_segments(job: &mut Job, width: f32, tolerance: f32) -> usize {
    use tiny_skia_path::PathSegment::{Close, MoveTo};
    stroke_all(job, width, tolerance, |outline| {
        let mut segments = outline.segments();
        segments.set_auto_close(true);
        segments.filter(|s| !matches!(s, MoveTo(_) | Close)).count()
    })
}

#[repr(C)]
pub struct Skia {
    create: extern "C" fn() -> Box<Job>,
    destroy: extern "C" fn(Box<Job>),
    add: unsafe extern "C" fn(&mut Job, *const Command, usize) -> bool,
    stroke: extern "C" fn(&mut Job, f32, f32) -> usize,
    count_segments: extern "C" fn(&mut Job, f32, f32) -> usize,
}

#[cfg_attr(not(native), export_name = "skia_default")]
#[cfg_attr(native, export_name = "skia_native")]
pub static SKIA: Skia = Skia {
    create,
    destroy,
    add,
    stroke,
    count_segments,
};
