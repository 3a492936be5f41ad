"""Reads a character or a stage from a path, a link or a file's text."""

import os
from collections.abc import Callable

from ._checks import read_file


def read_source(source: object, noun: str, names: list[str], parse: Callable[[bytes], str]) -> str:
    """Returns what `parse` makes of it. An error suggests the `names`."""
    if not isinstance(source, str | os.PathLike):
        raise TypeError(f"a {noun} is a {noun.title()}, a name, a path or a link, not {source!r}")
    # Unlike Path.exists, this takes a link that is too long to be a file's name.
    if not isinstance(source, str) or os.path.exists(source):  # noqa: PTH110
        try:
            return parse(read_file(source))
        except ValueError as error:
            raise ValueError(f"{os.fspath(source)}: {error}") from None
    try:
        return parse(source.encode())
    except ValueError as error:
        if "#" in source or source.lstrip().startswith("{"):
            raise
        message = f"{source[:80]!r} is no file, no link and no {noun}'s name"
        raise ValueError(f"{message}, such as {', '.join(names)}") from error
