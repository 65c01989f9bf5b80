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

ROOT = Path(__file__).resolve().parent.parent.parent


def read_version() -> str:
    top = ROOT / "CMakeLists.txt"
    text = top.read_text(encoding="utf-8") if top.is_file() else ""
    found = re.search(r"project\(bezier\s+VERSION\s+([\d.]+)", text)
    if not found:
        sys.exit("bindings/python builds only inside a whole checkout of "
                 f"libbezier, and {ROOT} is not one")
    return found[1]


def build_library(target: Path) -> None:
    if not shutil.which("cmake"):
        sys.exit("libbezier needs CMake, and GCC or Clang, to build")
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or os.cpu_count() or 1
    with tempfile.TemporaryDirectory() as build:
        subprocess.run(
            ["cmake", "-S", ROOT, "-B", build, "-DCMAKE_BUILD_TYPE=Release",
             "-DBUILD_TESTING=OFF", "-DBEZIER_EXAMPLES=OFF",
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


class Refused(sdist):
    def run(self) -> None:
        sys.exit("libbezier has no sdist and no editable install, since "
                 "either would lack the C library; build a wheel, as with "
                 "`pip wheel bindings/python` or `pip install` of that folder")


# Scratch goes outside the checkout, where it cannot go stale either.
with tempfile.TemporaryDirectory() as scratch:
    setup(
        name="libbezier",
        version=read_version(),
        description="Fast, accurate Bezier curves of any degree and dimension",
        author="The libbezier authors",
        license="MIT",
        license_files=["LICENSE"],
        python_requires=">=3.9",
        install_requires=["numpy>=1.24"],
        package_dir={"": "src"},
        packages=["libbezier"],
        package_data={"libbezier": ["py.typed"]},
        zip_safe=False,
        distclass=PlatformDistribution,
        cmdclass={"build_py": BuildWithLibrary, "bdist_wheel": PlatformWheel,
                  "sdist": Refused, "editable_wheel": Refused,
                  "develop": Refused},
        options={"build": {"build_base": scratch},
                 "egg_info": {"egg_base": scratch}},
    )
