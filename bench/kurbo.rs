//! kurbo's side of the benchmark: whole loops, so that it inlines and vectorises as it likes.
//! `kurbo.hpp` mirrors the table at the end.

use kurbo::{BezPath, Shape};
use kurbo::{CubicBez, ParamCurve, ParamCurveArclen, ParamCurveExtrema, PathEl, Point};
use std::slice;

/// A C array. The benchmark keeps it alive, and outputs overlap nothing.
#[repr(C)]
pub struct Span<T> {
    start: *mut T,
    count: usize,
}

impl<T> Span<T> {
    fn items(&self) -> &[T] {
        unsafe { slice::from_raw_parts(self.start, self.count) }
    }

    fn slots(&mut self) -> &mut [T] {
        unsafe { slice::from_raw_parts_mut(self.start, self.count) }
    }
}

type Cubic = [[f64; 2]; 4];

fn curve(c: &Cubic) -> CubicBez {
    let [p0, p1, p2, p3] = c.map(|[x, y]| Point::new(x, y));
    CubicBez { p0, p1, p2, p3 }
}

fn pair(p: Point) -> [f64; 2] {
    [p.x, p.y]
}

fn packed(c: CubicBez) -> Cubic {
    [pair(c.p0), pair(c.p1), pair(c.p2), pair(c.p3)]
}

extern "C" fn evaluate_many(cubic: &Cubic, t: Span<f64>, mut out: Span<[f64; 2]>) {
    let c = curve(cubic);
    for (slot, &t) in out.slots().iter_mut().zip(t.items()) {
        *slot = pair(c.eval(t));
    }
}

extern "C" fn evaluate(cubics: Span<Cubic>, t: Span<f64>, mut out: Span<[f64; 2]>) {
    for ((slot, c), &t) in out.slots().iter_mut().zip(cubics.items()).zip(t.items()) {
        *slot = pair(curve(c).eval(t));
    }
}

extern "C" fn subinterval(cubics: Span<Cubic>, t0: Span<f64>, t1: Span<f64>, mut out: Span<Cubic>) {
    let ranges = t0.items().iter().zip(t1.items());
    for ((slot, c), (&t0, &t1)) in out.slots().iter_mut().zip(cubics.items()).zip(ranges) {
        *slot = packed(curve(c).subsegment(t0..t1));
    }
}

/// kurbo splits only in half, so a split at `t` is two subsegments.
extern "C" fn split(cubics: Span<Cubic>, t: Span<f64>, mut l: Span<Cubic>, mut r: Span<Cubic>) {
    let sides = l.slots().iter_mut().zip(r.slots());
    for (((left, right), c), &t) in sides.zip(cubics.items()).zip(t.items()) {
        let c = curve(c);
        *left = packed(c.subsegment(0.0..t));
        *right = packed(c.subsegment(t..1.0));
    }
}

extern "C" fn bounds(cubics: Span<Cubic>, mut out: Span<[f64; 4]>) {
    for (slot, c) in out.slots().iter_mut().zip(cubics.items()) {
        let b = ParamCurveExtrema::bounding_box(&curve(c));
        *slot = [b.x0, b.y0, b.x1, b.y1];
    }
}

extern "C" fn length(cubics: Span<Cubic>, tolerance: f64, mut out: Span<f64>) {
    for (slot, c) in out.slots().iter_mut().zip(cubics.items()) {
        *slot = curve(c).arclen(tolerance);
    }
}

extern "C" fn parameter(cubics: Span<Cubic>, at: Span<f64>, tolerance: f64, mut out: Span<f64>) {
    for ((slot, c), &at) in out.slots().iter_mut().zip(cubics.items()).zip(at.items()) {
        *slot = curve(c).inv_arclen(at, tolerance);
    }
}

/// Returns the number of vertices.
extern "C" fn flatten(cubic: &Cubic, tolerance: f64, mut out: Span<[f64; 2]>) -> usize {
    let (c, slots, mut count) = (curve(cubic), out.slots(), 0);
    let path = [PathEl::MoveTo(c.p0), PathEl::CurveTo(c.p1, c.p2, c.p3)];
    kurbo::flatten(path, tolerance, |element| {
        if let PathEl::MoveTo(p) | PathEl::LineTo(p) = element {
            slots[count] = pair(p);
            count += 1;
        }
    });
    count
}

extern "C" fn parse(text: Span<u8>) -> Option<Box<BezPath>> {
    let text = unsafe { std::str::from_utf8_unchecked(text.items()) };
    BezPath::from_svg(text).ok().map(Box::new)
}

extern "C" fn destroy(_path: Option<Box<BezPath>>) {}

extern "C" fn path_bounds(path: &BezPath, out: &mut [f64; 4]) {
    let b = path.bounding_box();
    *out = [b.x0, b.y0, b.x1, b.y1];
}

extern "C" fn path_length(path: &BezPath, tolerance: f64) -> f64 {
    path.perimeter(tolerance)
}

extern "C" fn write(path: &BezPath) -> usize {
    path.to_svg().len()
}

#[repr(C)]
pub struct Kurbo {
    evaluate_many: extern "C" fn(&Cubic, Span<f64>, Span<[f64; 2]>),
    evaluate: extern "C" fn(Span<Cubic>, Span<f64>, Span<[f64; 2]>),
    subinterval: extern "C" fn(Span<Cubic>, Span<f64>, Span<f64>, Span<Cubic>),
    split: extern "C" fn(Span<Cubic>, Span<f64>, Span<Cubic>, Span<Cubic>),
    bounds: extern "C" fn(Span<Cubic>, Span<[f64; 4]>),
    length: extern "C" fn(Span<Cubic>, f64, Span<f64>),
    parameter: extern "C" fn(Span<Cubic>, Span<f64>, f64, Span<f64>),
    flatten: extern "C" fn(&Cubic, f64, Span<[f64; 2]>) -> usize,
    parse: extern "C" fn(Span<u8>) -> Option<Box<BezPath>>,
    destroy: extern "C" fn(Option<Box<BezPath>>),
    path_bounds: extern "C" fn(&BezPath, &mut [f64; 4]),
    path_length: extern "C" fn(&BezPath, f64) -> f64,
    write: extern "C" fn(&BezPath) -> usize,
}

#[cfg_attr(native, export_name = "kurbo_native")]
#[cfg_attr(not(native), export_name = "kurbo_default")]
pub static KURBO: Kurbo = Kurbo {
    evaluate_many,
    evaluate,
    subinterval,
    split,
    bounds,
    length,
    parameter,
    flatten,
    parse,
    destroy,
    path_bounds,
    path_length,
    write,
};
