//! Cuts a piece out of a curve by calling the installed library, with no crate and no build script:
//!
//!     rustc --edition 2021 piece.rs -L "$(pkg-config --variable=libdir bezier)"

use std::ffi::CStr;
use std::os::raw::{c_char, c_int, c_void};
use std::{ptr, slice};

#[link(name = "bezier")]
extern "C" {
    fn bezier_last_error() -> *const c_char;
    fn bezier_curve_create(d: usize, n: usize, points: *const f64, out: *mut Handle) -> c_int;
    fn bezier_curve_subinterval(curve: Handle, t0: f64, t1: f64, out: *mut Handle) -> c_int;
    fn bezier_curve_degree(curve: Handle) -> usize;
    fn bezier_curve_points(curve: Handle) -> *const f64;
    fn bezier_curve_destroy(curve: Handle);
}

type Handle = *mut c_void;

/// A plane curve, which owns its handle.
struct Curve(Handle);

impl Curve {
    fn made_by(call: impl FnOnce(*mut Handle) -> c_int) -> Result<Curve, String> {
        let mut handle = ptr::null_mut();
        if call(&mut handle) == 0 {
            return Ok(Curve(handle));
        }
        // SAFETY: the message is this thread's, and lasts until its next failure.
        let message = unsafe { CStr::from_ptr(bezier_last_error()) };
        Err(message.to_string_lossy().into_owned())
    }

    fn new(points: &[[f64; 2]]) -> Result<Curve, String> {
        let degree = points.len().checked_sub(1).ok_or("no points")?;
        // SAFETY: the slice holds degree + 1 packed points.
        Curve::made_by(|out| unsafe { bezier_curve_create(2, degree, points.as_ptr().cast(), out) })
    }

    fn subinterval(&self, t0: f64, t1: f64) -> Result<Curve, String> {
        // SAFETY: the handle lives as long as `self`.
        Curve::made_by(|out| unsafe { bezier_curve_subinterval(self.0, t0, t1, out) })
    }

    fn points(&self) -> &[[f64; 2]] {
        // SAFETY: the points never change, and live as long as the handle that the slice borrows.
        unsafe {
            let count = bezier_curve_degree(self.0) + 1;
            slice::from_raw_parts(bezier_curve_points(self.0).cast(), count)
        }
    }
}

impl Drop for Curve {
    fn drop(&mut self) {
        // SAFETY: nothing else owns the handle.
        unsafe { bezier_curve_destroy(self.0) }
    }
}

fn main() -> Result<(), String> {
    let arch = Curve::new(&[[0., 0.], [0., 8.], [8., 8.], [8., 0.]])?;
    println!("{:?}", arch.subinterval(0.25, 0.75)?.points());
    if let Err(message) = arch.subinterval(0., f64::NAN) {
        println!("{message}");
    }
    Ok(())
}
