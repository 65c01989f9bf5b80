"""Builds the package around a library that the project's CMake makes."""
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:  # before setuptools 70.1
    from wheel.bdist_wheel import bdist_wheel

HERE = Path(__file__).resolve().parent
# A source distribution carries the library's source in this folder.
BUNDLED = "library"
ROOT = HERE / BUNDLED if (HERE / BUNDLED).is_dir() else HERE.parent.parent
LIBRARY_FOLDERS = ["cmake", "include", "src"]


def read_version() -> str:
    top = ROOT / "CMakeLists.txt"
    text = top.read_text(encoding="utf-8") if top.is_file() else ""
    found = re.search(r"project\(bezier\s+VERSION\s+([\d.]+)", text)
    if not found:
        sys.exit("bindings/python builds only from its source distribution "
                 f"or inside a checkout of libbezier, and {ROOT} is not one")
    return found[1]


def build_library(target: Path) -> None:
    if not shutil.which("cmake"):
        sys.exit("libbezier needs CMake, and GCC or Clang, to build")
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or os.cpu_count() or 1
    with tempfile.TemporaryDirectory() as build:
        subprocess.run(
            ["cmake", "-S", ROOT, "-B", build, "-DCMAKE_BUILD_TYPE=Release",
             "-DBUILD_TESTING=OFF", "-DBEZIER_EXAMPLES=OFF",
             "-DBEZIER_INSTALL=OFF",
             f"-DCMAKE_LIBRARY_OUTPUT_DIRECTORY_RELEASE={build}"], check=True)
        subprocess.run(
            ["cmake", "--build", build, "--config", "Release",
             "--target", "bezier", "--parallel", str(jobs)], check=True)
        suffix = "dylib" if sys.platform == "darwin" else "so"
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(Path(build, f"libbezier.{suffix}"), target)


class BuildWithLibrary(build_py):
    def run(self) -> None:
        super().run()
        build_library(Path(self.build_lib, "libbezier/_lib/libbezier.so"))


class PlatformDistribution(Distribution):
    def has_ext_modules(self) -> bool:
        return True


class PlatformWheel(bdist_wheel):
    def get_tag(self) -> tuple[str, str, str]:
        # ctypes ties the wheel to a platform, but to no one Python.
        return "py3", "none", super().get_tag()[2]


class SourceWithLibrary(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        # The absolute names are scratch, and the tests need a checkout.
        super().make_release_tree(base_dir, [
            file for file in files
            if not os.path.isabs(file) and Path(file).parts[0] != "tests"])
        for folder in LIBRARY_FOLDERS:
            shutil.copytree(ROOT / folder, Path(base_dir, BUNDLED, folder))
        shutil.copy(ROOT / "CMakeLists.txt", Path(base_dir, BUNDLED))


class Refused(sdist):
    def run(self) -> None:
        sys.exit("libbezier has no editable install, which would lack the C "
                 "library; use `pip install` without -e")


# Scratch goes outside the checkout, where it cannot go stale either.
with tempfile.TemporaryDirectory() as scratch:
    setup(
        version=read_version(),
        license="MIT",
        distclass=PlatformDistribution,
        cmdclass={"build_py": BuildWithLibrary, "bdist_wheel": PlatformWheel,
                  "sdist": SourceWithLibrary, "editable_wheel": Refused,
                  "develop": Refused},
        options={"build": {"build_base": scratch},
                 "egg_info": {"egg_base": scratch}},
    )
