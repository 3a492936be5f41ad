"""Links that open things on Solarium's page."""

LOCAL_SITE = "http://127.0.0.1:7650/"
"""Where `solarium` serves the page unless told otherwise."""


def link_to(code: str, site: str) -> str:
    return f"{site.rstrip('/')}/#/s/{code}"
