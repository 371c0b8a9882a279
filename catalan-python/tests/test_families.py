"""Family."""

import copy
import itertools
import json
import math
import pickle
from typing import Any, Literal
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalan import Family, Giant, Limits

every_family = pytest.mark.parametrize("family", Family.all(), ids=lambda family: family.name)
families = st.sampled_from(Family.all())
seeds = st.integers(0, 2**64 - 1)


def test_families_are_found_by_name():
    assert len(set(Family.all())) == 63
    assert all(Family(family.name.upper().replace("-", "_")) == family for family in Family.all())
    assert "n coins" in Family("coin-stacks").definition
    assert "UD" in Family("peakless-schroder-paths").numbering
    with pytest.raises(ValueError, match="did you mean `triangulations`"):
        Family("triangulation")


@every_family
def test_objects_are_listed_ranked_and_accepted(family):
    for size in range(6):
        members = list(family.enumerate(size))
        texts = {json.dumps(member) for member in members}
        assert len(texts) == family.count(size) == math.comb(2 * size, size) // (size + 1)
        for place, member in enumerate(members):
            assert (family.rank(member), family.size(member)) == (place, size)
            assert family.unrank(size, place) == member
            assert family.validate(json.dumps(member)) == member
            assert member in family


def test_objects_meet_their_definition():
    def avoids_132(entries):
        return not any(a < c < b for a, b, c in itertools.combinations(entries, 3))

    family = Family("permutations-avoiding-132")
    permutations = list(itertools.permutations(range(1, 7)))
    expected = list(filter(avoids_132, permutations))
    assert sorted(map(tuple, family.enumerate(6))) == expected
    assert [entries for entries in permutations if entries in family] == expected


def test_enumeration_is_lazy():
    first, second = itertools.islice(Family("dyck-paths").enumerate(1000), 2)
    assert (first, second) == ("U" * 1000 + "D" * 1000, "U" * 999 + "DU" + "D" * 999)


@given(families, families, st.integers(0, 60), seeds)
def test_conversion_keeps_the_number_and_the_seed(source, target, size, seed):
    member = source.sample(size, seed)
    converted = source.convert(member, target)
    assert converted == target.sample(size, seed) == source.convert(member, to=target.name)
    assert converted.family == target
    assert target.to_number(converted) == source.to_number(member)
    assert source.from_number(target.to_number(converted)) == member


def test_samples_are_uniform_and_differ_without_a_seed():
    family = Family("dyck-paths")
    draws = list(itertools.islice(family.samples(3, seed=7), 5000))
    assert all(900 < draws.count(word) < 1100 for word in family.enumerate(3))
    assert family.sample(100) != family.sample(100)


def test_a_tree_may_be_deeper_than_python_recurses():
    trees = Family("plane-trees")
    path = trees.unrank(100_000, 0)
    depth, vertex = 0, path
    while vertex:
        depth, (vertex,) = depth + 1, vertex
    assert depth == 100_000
    assert trees.to_number(path) == Giant("2^^100000 - 1")


def test_any_iterables_go_in():
    partitions = Family("noncrossing-partitions")
    assert partitions.validate({(2,), frozenset({Giant(3), 1})}) == [[1, 3], [2]]
    assert Family("height-bounded-dyck-pairs").validate(("ud", "UD")) == ["UD", "UD"]


def test_a_non_member_is_explained():
    family = Family("permutations-avoiding-132")
    cyclic = [1, [2]]
    cyclic[1].append(cyclic)
    for member, error, cause in [
        ([2, 4, 1, 3], ValueError, "the entries 2, 4, 3 form the pattern 132"),
        ([1, -2], ValueError, "negative"),
        ([2**64], ValueError, "too large"),
        ([[1]], ValueError, "expected"),
        (cyclic, ValueError, "contains itself"),
        ([1.0], TypeError, "float"),
        (None, TypeError, "NoneType"),
    ]:
        with pytest.raises(error, match=cause):
            family.validate(member)
        assert member not in family
    assert ['UD","UD'] not in Family("height-bounded-dyck-pairs")


def test_arguments_out_of_range_are_explained():
    family = Family("dyck-paths")
    for attempt, error, cause in [
        (lambda: family.enumerate(-1), ValueError, "negative"),
        (lambda: family.enumerate(Giant("3^^5")), OverflowError, "too large"),
        (lambda: family.sample(10**12), OverflowError, "too large"),
        (lambda: family.sample(3, seed=-1), ValueError, "seed"),
        (lambda: family.unrank(3, 5), ValueError, "only 5 objects"),
        (lambda: family.unrank(3, -1), ValueError, "no object has this rank"),
        (lambda: family.from_number(Giant("3^^5")), OverflowError, "no object has this number"),
        (lambda: family.validate(range(10**12)), OverflowError, "too large"),
        (lambda: family.convert("UD", 5), TypeError, "Family"),
    ]:
        with pytest.raises(error, match=cause):
            attempt()


@every_family
def test_the_limit_on_size_admits_every_object_within_it(family):
    with Limits(max_bits=16 * 50):
        for member in [family.unrank(50, 0), family.unrank(50, family.count(50) - 1)]:
            assert family.size(member) == 50
        with pytest.raises(OverflowError, match="too large"):
            family.validate(itertools.repeat(0))


@every_family
def test_objects_draw_themselves(family):
    pictures = [member._repr_svg_() for member in family.enumerate(3)]
    assert len({picture.partition("</title>")[2] for picture in pictures}) == 5
    assert ElementTree.fromstring(pictures[0]).tag == "{http://www.w3.org/2000/svg}svg"


def test_a_notebook_falls_back_on_text():
    family = Family("area-sequences")
    large, changed = family.from_number(2**2000 // 3), family.sample(5)
    changed.append(99)
    assert (large._repr_svg_(), changed._repr_svg_()) == (None, None)
    with pytest.raises(OverflowError, match="max_size is 500"):
        family.draw(large)
    assert family.draw(large, max_size=2000).startswith("<svg")


@pytest.mark.parametrize("name", ["triangulations", "dyck-paths"])
def test_copies_keep_their_family(name):
    member = Family(name).sample(4, seed=1)
    for duplicate in [copy.deepcopy(member), pickle.loads(pickle.dumps(member))]:
        assert (duplicate, duplicate.family) == (member, Family(name))


@pytest.mark.parametrize(
    ("name", "given_as", "member"),
    [
        ("dyck-paths", [1, 1, 0, 1, 0, 0], "UUDUDD"),
        ("dyck-paths", "[1, 1, 0, 1, 0, 0]", "UUDUDD"),
        ("dyck-paths", "110100", "UUDUDD"),
        ("dyck-paths", "(()())", "UUDUDD"),
        ("dyck-paths", (), ""),
        ("full-binary-trees", "[[., .], .]", [[[], []], []]),
        ("noncrossing-partitions", "{{1, 3}, {2}}", [[1, 3], [2]]),
        ("noncrossing-matchings", "[(1, 4), (2, 3)]", [[1, 4], [2, 3]]),
        ("permutations-avoiding-132", "3 1 2", [3, 1, 2]),
        ("staircase-partitions", "[2, 1] size 3", [2, 1, 0]),
    ],
)
def test_other_programs_text_goes_in(name: str, given_as: Any, member: Any) -> None:
    family = Family(name)
    assert family.validate(given_as) == member
    assert family.to_number(given_as) == family.to_number(member)


def test_a_partition_without_zeros_needs_its_size() -> None:
    family = Family("staircase-partitions")
    assert family.validate([2, 1], size=4) == [2, 1, 0, 0]
    with pytest.raises(ValueError, match=r"\[2,1,0\] \(size 3\) or \[2,1,0,0\] \(size 4\)"):
        family.validate([2, 1])


@every_family
def test_statistics_and_maps_are_those_of_the_word(family: Family) -> None:
    paths = Family("dyck-paths")
    for member, word in zip(family.enumerate(4), paths.enumerate(4), strict=True):
        assert family.statistic("peaks", member) == word.count("UD")
        assert family.statistic("Initial_Rises", member) == word.index("D")
        image = family.map("reverse", member)
        assert family.convert(image, paths) == word[::-1].translate(str.maketrans("UD", "DU"))
        assert family.orbit("reverse", member) == ([member] if image == member else [member, image])
        assert image.family == family


def test_distributions_count_by_values_or_by_tuples() -> None:
    narayana = {k: math.comb(9, k) * math.comb(9, k - 1) // 9 for k in range(1, 10)}
    assert Family.distribution("peaks", 9) == narayana
    joint = Family.distribution(("peaks", "valleys"), 9)
    assert joint == {(k, k - 1): count for k, count in narayana.items()}
    assert (len(Family.statistics()), len(Family.maps())) == (13, 7)


@pytest.mark.parametrize("on", ["trees", "paths"])
def test_the_tamari_order_has_its_intervals_and_covers(on: Literal["trees", "paths"]) -> None:
    family = Family("triangulations")
    members = list(family.enumerate(4))
    assert sum(family.tamari_le(x, y, on) for x in members for y in members) == 68
    for member in members:
        above, below = family.upper_covers(member, on), family.lower_covers(member, on)
        assert len(above) + len(below) == 3
        assert all(family.tamari_le(member, cover, on) for cover in above)
        assert all(member in family.upper_covers(cover, on) for cover in below)


def test_what_cannot_be_asked_of_a_word_is_explained() -> None:
    family: Any = Family("dyck-paths")
    for method, arguments, error, cause in [
        (family.statistic, ("aera", "UD"), ValueError, "unknown statistic `aera`; there are area"),
        (family.map, ("area", "UD"), ValueError, "unknown map"),
        (family.upper_covers, ("UD", "words"), ValueError, '"trees" or on "paths"'),
        (family.distribution, ("area", 21), OverflowError, "past size 20"),
        (family.upper_covers, ("UD" * 5000, "paths"), OverflowError, "too large"),
    ]:
        with pytest.raises(error, match=cause):
            method(*arguments)
