"""Loads the bundled library and declares its calls."""
import ctypes
import pathlib
from types import SimpleNamespace
from typing import Any, Callable

import numpy as np

from ._errors import BY_STATUS

MAX_DEGREE = 1024
MAX_DIMENSION = 1024
MAX_MEASURE_DEGREE = 128
MAX_REGION_VERTICES = 4194304
MAX_SVG_LENGTH = 536870912

# Each call without its prefix, as "result:arguments" in the letters of TYPES.
SIGNATURES = {
    "last_error": "t:",
    "version_string": "t:",
    "backend": "t:",
    "basis": "s:zdp",
    "batch_evaluate": "s:zzzppp",
    "batch_split": "s:zzzpppp",
    "batch_subinterval": "s:zzzpppp",
    "batch_reverse": "s:zzzpp",
    "batch_elevate": "s:zzzpzp",
    "batch_length": "s:zzzpdp",
    "batch_bounds": "s:zzzppp",
    "curve_create": "s:zzpp",
    "curve_create_rational": "s:zzppp",
    "curve_create_arc": "s:pdddddp",
    "curve_destroy": "v:h",
    "curve_dimension": "z:h",
    "curve_degree": "z:h",
    "curve_points": "h:h",
    "curve_weights": "h:h",
    "curve_evaluate": "s:hdp",
    "curve_evaluate_many": "s:hzpp",
    "curve_split": "s:hdpp",
    "curve_split_many": "s:hzpp",
    "curve_subinterval": "s:hddp",
    "curve_reverse": "s:hp",
    "curve_elevate": "s:hzp",
    "curve_evaluate_precise": "s:hdp",
    "curve_blossom": "s:hpp",
    "curve_de_casteljau": "s:hdpp",
    "curve_compose": "s:hhp",
    "curve_derivative": "s:hp",
    "curve_derivatives": "s:hdzp",
    "curve_derivatives_many": "s:hzpzp",
    "curve_reduce": "s:hzpp",
    "curve_to_power_basis": "s:hpp",
    "curve_from_power_basis": "s:zzppp",
    "curve_transform": "s:hzppp",
    "curve_classify_join": "s:hhdp",
    "curve_join": "s:hhip",
    "curve_tangent": "s:hdp",
    "curve_tangent_many": "s:hzpp",
    "curve_normal": "s:hdp",
    "curve_normal_many": "s:hzpp",
    "curve_curvature": "s:hdp",
    "curve_curvature_many": "s:hzpp",
    "curve_bounds": "s:hpp",
    "curve_extrema": "s:hzzpp",
    "curve_inflections": "s:hzpp",
    "curve_solve": "s:hzdzpp",
    "curve_length": "s:hdddp",
    "curve_parameter_at_length": "s:hddp",
    "curve_trim": "s:hdddp",
    "curve_nearest": "s:hppp",
    "curve_nearest_many": "s:hzppp",
    "curve_flatten": "s:hdzppp",
    "curve_intersect": "s:hhdzpp",
    "curve_self_intersect": "s:hdzpp",
    "curve_intersect_line": "s:hppdzpp",
    "curve_intersect_ray": "s:hppdzpp",
    "curve_approximate": "s:hzdp",
    "curve_offset": "s:hddp",
    "curve_least_squares": "s:zzzppipp",
    "spline_catmull_rom": "s:zzpiip",
    "spline_c2": "s:zzpiippp",
    "spline_decompose": "s:zzzppzpzpppp",
    "spline_truetype": "s:zzpdpzpp",
    "path_truetype": "s:zpdpzppp",
    "ruler_create": "s:hdp",
    "ruler_destroy": "v:h",
    "ruler_length": "d:h",
    "ruler_parameter_at_length": "s:hdp",
    "ruler_parameter_at_length_many": "s:hzpp",
    "ruler_space_evenly": "s:hzp",
    "path_parse_svg": "s:tzpp",
    "path_parse_svg_prefix": "s:tzpp",
    "path_write_svg": "s:hdzpp",
    "path_write_svg_compact": "s:hzdzpp",
    "path_from_arrays": "s:zpzpzpp",
    "path_from_batch": "s:zzpip",
    "path_to_batch": "s:hzzpp",
    "path_to_arrays": "s:hzppzppzpp",
    "path_destroy": "v:h",
    "path_segment_count": "z:h",
    "path_segment": "h:hz",
    "path_contour_count": "z:h",
    "path_contour": "s:hzppp",
    "path_bounds": "s:hpp",
    "path_length": "s:hdp",
    "path_area": "s:hp",
    "path_nearest": "s:hpppp",
    "path_nearest_many": "s:hzpppp",
    "path_winding": "s:hpp",
    "path_winding_many": "s:hzpp",
    "path_contains": "s:hpip",
    "path_contains_many": "s:hzpip",
    "path_flatten_all": "s:hdpzpp",
    "path_reverse": "s:hp",
    "path_transform": "s:hppp",
    "path_trim": "s:hdddp",
    "path_trim_around": "s:hzdddp",
    "path_dash": "s:hzpddp",
    "path_approximate": "s:hzdp",
    "path_fit": "s:zpiddp",
    "path_simplify": "s:hddp",
    "path_stroke": "s:hdiiddp",
    "path_point_at_length": "s:hddpp",
    "path_length_at": "s:hzddp",
    "path_remove_overlaps": "s:hidp",
    "path_offset": "s:hididdp",
    "path_combine": "s:hihiidp",
    "path_intersect": "s:hhdzpp",
    "path_self_intersect": "s:hdzpp",
    "path_index_create": "s:hp",
    "path_index_destroy": "v:h",
    "path_index_nearest": "s:hpppp",
    "path_index_nearest_many": "s:hzpppp",
    "path_index_winding": "s:hpp",
    "path_index_winding_many": "s:hzpp",
    "path_index_contains": "s:hpip",
    "path_index_contains_many": "s:hzpip",
    "path_ruler_create": "s:hdp",
    "path_ruler_destroy": "v:h",
    "path_ruler_length": "d:h",
    "path_ruler_length_at": "s:hzdp",
    "path_ruler_length_at_many": "s:hzppp",
    "path_ruler_locate": "s:hdpp",
    "path_ruler_locate_many": "s:hzppp",
    "path_ruler_point": "s:hdpp",
    "path_ruler_point_many": "s:hzppp",
    "builder_create": "s:p",
    "builder_destroy": "v:h",
    "builder_move_to": "s:hdd",
    "builder_line_to": "s:hdd",
    "builder_quadratic_to": "s:hdddd",
    "builder_cubic_to": "s:hdddddd",
    "builder_arc_to": "s:hdddiidd",
    "builder_add_curve": "s:hh",
    "builder_close": "s:h",
    "builder_make_path": "s:hp",
}


# Gives ctypes a writeable array's address in a third of the time that the
# array's own `ctypes` takes, which is longer than most calls.
address_of: Callable[[Any], object] = (ctypes.c_char * 0).from_buffer


class Pointer:
    """Passes a NumPy array, a ctypes variable or None by address."""

    @staticmethod
    def from_param(value: Any) -> object:
        if isinstance(value, np.ndarray):
            try:
                return address_of(value)
            except TypeError:  # it is read-only
                return ctypes.c_void_p(value.ctypes.data)
        return None if value is None else ctypes.byref(value)


TYPES: dict[str, Any] = {
    "d": ctypes.c_double,
    "h": ctypes.c_void_p,  # a handle, or an address that the library gives
    "i": ctypes.c_int32,
    "p": Pointer,
    "s": ctypes.c_int,  # a status, which raises
    "t": ctypes.c_char_p,
    "v": None,
    "z": ctypes.c_size_t,
}


def check(status: Any, function: Any, arguments: Any) -> Any:
    if status:
        raise BY_STATUS[status](lib.last_error().decode(errors="replace"))


def load() -> SimpleNamespace:
    file = pathlib.Path(__file__).parent / "_lib" / "libbezier.so"
    try:
        library = ctypes.CDLL(str(file))
    except OSError as error:
        raise ImportError("libbezier cannot load the C library that pip "
                          f"installs with it: {error}") from None
    calls = {}
    for name, signature in SIGNATURES.items():
        result, arguments = signature.split(":")
        calls[name] = call = library["bezier_" + name]
        call.restype = TYPES[result]
        call.argtypes = [TYPES[letter] for letter in arguments]
        if result == "s":
            call.errcheck = check
    return SimpleNamespace(**calls)


lib = load()


def backend() -> str:
    """Names the vector kernels in use, such as "baseline" or "avx2"."""
    return str(lib.backend().decode())
