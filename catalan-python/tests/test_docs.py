"""The examples of the manual and of the docstrings."""

import dataclasses
import doctest
import re
from pathlib import Path

import pytest

import catalan

PACKAGE = Path(__file__).parents[1]
PAGES = [PACKAGE / "README.md", PACKAGE.parent / "README.md", PACKAGE.parent / "docs/python.md"]


def documented():
    """Give the name and the object of everything that a user can call or read."""
    yield "catalan", catalan
    for name in catalan.__all__:
        item = getattr(catalan, name)
        yield name, item
        # The members of a dataclass are generated.
        if isinstance(item, type) and not dataclasses.is_dataclass(item):
            members = (member for member in vars(item) if member != "__module__")
            yield from ((f"{name}.{member}", getattr(item, member)) for member in members)


def run_examples(text, name, names):
    test = doctest.DocTestParser().get_doctest(text, names, name, name, 0)
    failed, attempted = doctest.DocTestRunner().run(test, clear_globs=False)
    assert not failed
    names.update(test.globs)
    return attempted


def test_everything_has_a_docstring_whose_examples_hold():
    examples = 0
    for name, item in documented():
        assert item.__doc__ or name.endswith("__weakref__"), name
        examples += run_examples(item.__doc__ or "", name, dict(vars(catalan)))
    assert examples > len(catalan.__all__)


@pytest.mark.parametrize("page", PAGES, ids=["package", "project", "manual"])
def test_the_examples_of_a_page_hold(page):
    if not page.exists():
        pytest.skip("a source distribution has no manual beside it")
    blocks = re.findall(r"^```(python|pycon)\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)
    assert blocks
    names = {}
    for language, text in blocks:
        if language == "python":
            exec(text, names)
        else:
            run_examples(text, page.name, names)
