"""The installed package, against the header and the manual."""
import ast
import graphlib
import pathlib
import re
import typing
from importlib import metadata

import pytest

import libbezier
from libbezier._signatures import SIGNATURES

PACKAGE = pathlib.Path(libbezier.__file__).parent
# The calls of the header that the package does not make, and why.
LEFT_OUT = {
    "curve_copy": "an immutable object is its own copy",
    "path_flatten": "Path.flatten gives every contour, by path_flatten_all",
    "status_string": "exceptions carry the fuller last_error",
    "version": "__version__ is the string",
}


@pytest.fixture
def reference(checkout):
    """The text of all the headers."""
    return "".join(file.read_text("utf-8")
                   for file in sorted(checkout.glob("include/bezier/*.h")))


@pytest.fixture
def header(reference):
    return " ".join(re.sub(r"(?s)/\*.*?\*/", "", reference).split())


def test_every_call_is_made_or_left_out():
    source = "".join(file.read_text("utf-8") for file in PACKAGE.glob("*.py"))
    made = set(re.findall(r"lib\.(\w+)", source))
    assert set(SIGNATURES) - made == set(LEFT_OUT)
    assert all(LEFT_OUT.values())


def test_constants_match_the_header(header):
    for prefix, kind in [
            ("(?:ERROR_|(?=OK))", libbezier.Status), ("JOIN_", libbezier.Join),
            ("CONTACT_", libbezier.ContactKind),
            ("LINE_CAP_", libbezier.LineCap),
            ("LINE_JOIN_", libbezier.LineJoin),
            ("SPACING_", libbezier.splines.Spacing),
            ("FILL_", libbezier.FillRule), ("VERB_", libbezier.Verb)]:
        assert re.findall(rf"BEZIER_{prefix}(\w+) = (-?\d+)", header) == [
            (member.name, str(member.value)) for member in kind]
    assert dict(re.findall(r"BEZIER_(MAX_\w+) (\d+)", header)) == {
        name: str(value) for name, value in vars(libbezier).items()
        if name.startswith("MAX_")}


def test_public_names():
    assert sorted(libbezier.__all__) == sorted(
        name for name in vars(libbezier) if not name.startswith("_"))


def imports(node):
    """The package's modules that code imports when it runs, at any depth."""
    if isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING":
        return set().union(*map(imports, node.orelse))
    if isinstance(node, ast.Import):
        names = [alias.name for alias in node.names]
    elif isinstance(node, ast.ImportFrom):
        package = "libbezier" if node.level else None
        names = [".".join(filter(None, [package, node.module, alias.name]))
                 for alias in node.names]
    else:
        return set().union(*map(imports, ast.iter_child_nodes(node)))
    inside = [(name + ".").split(".")[1] for name in names
              if name.split(".")[0] == "libbezier"]
    return {name if (PACKAGE / f"{name}.py").exists() else "__init__"
            for name in inside}


def test_imports_point_one_way():
    graph = {file.stem: imports(ast.parse(file.read_text("utf-8")))
             for file in PACKAGE.glob("*.py")}
    assert "_curve" in graph["_path"]
    graphlib.TopologicalSorter(graph).prepare()  # raises on a loop


def test_a_curve_can_name_a_path():
    hints = typing.get_type_hints(libbezier.Curve.approximate)
    assert hints["return"] is libbezier.Path


def test_the_backend_is_a_documented_one(reference):
    assert f'"{libbezier.backend()}"' in reference


def test_the_distribution(checkout):
    distribution = metadata.distribution("libbezier")
    assert distribution.version == libbezier.__version__
    assert re.search("Tag: py3-none-(?!any)", distribution.read_text("WHEEL"))
    assert [re.match(r"\w+", need)[0] for need in distribution.requires] == [
        "numpy"]
    files = {file.name: file for file in distribution.files}
    assert files["LICENSE"].read_text() == (checkout / "LICENSE").read_text()
    assert files["py.typed"].locate().parent == PACKAGE


@pytest.mark.parametrize(
    "name",
    ["docs/python.md", "docs/strokes.md", "bindings/python/README.md"])
def test_the_manual(checkout, capsys, name):
    page = (checkout / name).read_text("utf-8")
    blocks = re.findall(r"(?s)```python\n(.*?)```\n```text\n(.*?)```", page)
    assert len(blocks) == page.count("```python") > 0
    for code, printed in blocks:
        exec(code, {})
        assert capsys.readouterr().out == printed
