"""A damaged OpenStreetMap file is read or refused, and never ends in a traceback."""

import bz2
import gzip
import io
import lzma
import random
import re
import warnings
import zipfile
from contextlib import suppress

import numpy as np
import pytest

from response_planner.core.errors import InputError
from response_planner.core.progress import SILENT
from response_planner.core.travel.osm.file import read_elements
from response_planner.core.travel.osm.lines import Rules, drivable_lines
from response_planner.core.travel.osm_tags import CLASS_SPEEDS, Vehicle
from support import osm
from support.osm import Map, restriction

TOWN = Map(
    {1: (0, 0), 2: (1000, 0), 3: (2000, 0), 4: (1000, 1000), 5: (2000, 1000), 6: (1000, -5000)},
    {
        11: ([1, 2], {"highway": "primary", "maxspeed": "50", "lanes": "2", "name": "High Street"}),
        12: ([2, 3, 5], {"highway": "primary", "maxspeed": "DE:30", "maxwidth": "3", "layer": "1"}),
        13: ([4, 2], {"highway": "residential", "oneway": "yes"}),
        14: ([5, 4], {"highway": "primary"}),
        15: ([2, 6], {"route": "ferry", "duration": "10"}),
    },
    {3: {"barrier": "block"}, 6: {"maxheight": "2"}},
    {21: restriction("no_left_turn", 11, 2, 13), 22: restriction("only_straight_on", 11, [12], 14)},
)
ODD_VALUES = [b"9" * 20, b"-" + b"9" * 20, b"9" * 400, b"9" * 5000, b"1e999", b"NaN", b"0", b"2", b"1.5", b""]
ODD_JSON = [b"null", b"[]", b"{}", b"[[1]]", b"true", b'"x"', b'"\\ud800"']


def with_odd_bytes(data, rng):
    at = rng.randrange(len(data))
    new = rng.choice([rng.randbytes(1), bytes([data[at] ^ 1 << rng.randrange(8)]), b"", b"\xff" * 12, bytes(3)])
    return data[:at] + new + data[at + rng.choice([0, 1, 1, len(new)]) :]


def with_odd_value(data, rng):
    """Still well formed, as a rule, but with one number or text replaced."""
    is_json = data.startswith(b"{")
    found = rng.choice(list(re.finditer(rb'-?[\d.]+|"\w+"|\[[\d, ]*\]' if is_json else rb"-?[\d.]+", data)))
    return data[: found.start()] + rng.choice(ODD_VALUES + ODD_JSON * is_json) + data[found.end() :]


def with_odd_field(rng):
    """A PBF file with sound blocks, in which one field has another number, type or value."""
    field, chosen, count = osm._field, rng.randrange(80), iter(range(1000))

    def odd(number, value):
        if next(count) != chosen:
            return field(number, value)
        damaged = with_odd_bytes(value, rng) if isinstance(value, bytes) and value else b"\x01"
        return rng.choice(
            [b"", field(rng.randrange(1, 21), value), field(number, 2 ** rng.randrange(80)), field(number, damaged)]
        )

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(osm, "_field", odd)
        return TOWN.pbf()


def zipped(content):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.writestr(zipfile.ZipInfo("town.osm"), content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


XML, GEOMETRY, JSON = TOWN.xml().encode(), TOWN.xml(geometry=True).encode(), TOWN.json().encode()
PACKED = [gzip.compress(XML, mtime=0), bz2.compress(XML), lzma.compress(XML), zipped(XML), TOWN.pbf()]
DAMAGE = {
    "bytes of text": lambda rng: with_odd_bytes(rng.choice([XML, GEOMETRY, JSON]), rng),
    "compressed bytes": lambda rng: with_odd_bytes(rng.choice(PACKED), rng),
    "XML values": lambda rng: with_odd_value(rng.choice([XML, GEOMETRY]), rng),
    "JSON values": lambda rng: with_odd_value(JSON, rng),
    "PBF fields": with_odd_field,
}


def check(path):
    """Whatever is imported can be routed on and written out."""
    with suppress(InputError), warnings.catch_warnings():
        warnings.simplefilter("error", RuntimeWarning)
        for line in drivable_lines(read_elements(path, SILENT), Rules(CLASS_SPEEDS, Vehicle()), SILENT)[0]:
            assert 0 < line.speed < np.inf
            assert (np.abs(line.lonlat) <= (180.1, 90.1)).all()


@pytest.mark.parametrize("damage", DAMAGE)
def test_seeded_damage(tmp_path, damage):
    for seed in range(300):
        (path := tmp_path / f"{seed}.osm").write_bytes(DAMAGE[damage](random.Random(seed)))
        check(path)


@pytest.mark.parametrize(
    ("content", "old", "new"),
    [(XML, b'<nd ref="1"', b'<nd ref="' + b"9" * 20 + b'"'), (JSON, b"[1, 2]", b"[1, " + b"9" * 20 + b"]")],
    ids=["XML", "JSON"],
)
def test_an_id_of_over_64_bits_is_refused(tmp_path, content, old, new):
    (path := tmp_path / "town.osm").write_bytes(content.replace(old, new))
    with pytest.raises(InputError, match=r"'town\.osm' cannot be read in full: it is cut short"):
        read_elements(path, SILENT)


@pytest.mark.parametrize("damage", [lambda packed: packed[:-2], lambda packed: packed[:-1], lambda packed: packed[1:]])
def test_dense_nodes_whose_tags_do_not_add_up_are_refused(tmp_path, monkeypatch, damage):
    """Otherwise a barrier would be lost, or land on another node."""
    packed = osm._packed
    monkeypatch.setattr(
        osm, "_packed", lambda field, own: packed(field, damage(own) if field == 10 and len(own) > 6 else own)
    )
    (path := tmp_path / "town.pbf").write_bytes(TOWN.pbf())
    with pytest.raises(InputError, match="cut short or damaged"):
        read_elements(path, SILENT)
