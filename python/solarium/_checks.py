"""Checks of arguments, so that an error names the argument and the cause."""

import operator
import os
import secrets
from pathlib import Path
from typing import SupportsIndex

MAX_FILE_BYTES = 4 << 20


def whole(name: str, value: SupportsIndex, low: int = -(2**31), high: int = 2**31) -> int:
    """The default range only keeps a number small enough for Rust to name the true limits."""
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be a whole number, but is {value!r}") from None
    if not low <= number <= high:
        limit = f"at least {low}" if number < low else f"at most {high}"
        raise ValueError(f"{name} must be {limit}, but is {number}")
    return number


def seed_or_random(seed: int | None) -> int:
    return secrets.randbits(32) if seed is None else whole("seed", seed, 0, 2**64 - 1)


def threads_or_all(threads: int | None) -> int:
    if threads is not None:
        return whole("threads", threads, 1)
    # A cluster's job may use fewer processors than the machine has.
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def read_file(path: str | os.PathLike[str]) -> bytes:
    """Reads no more than any of Solarium's files can hold, and leaves the refusal to the parser."""
    with Path(path).open("rb") as file:
        return file.read(MAX_FILE_BYTES)
