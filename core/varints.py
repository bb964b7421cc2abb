"""Integers stored seven bits to a byte, as in Protocol Buffers and binary Excel workbooks."""

from __future__ import annotations


def varint(data: bytes, at: int) -> tuple[int, int]:
    """The integer that starts at `at`, and the position after it."""
    value = shift = 0
    while (byte := data[at]) > 127:
        value, shift, at = value | (byte & 127) << shift, shift + 7, at + 1
        if shift > 63:
            raise OverflowError
    return value | byte << shift, at + 1
