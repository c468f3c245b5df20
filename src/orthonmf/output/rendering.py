"""Fill an HTML template. Every value is escaped."""

from collections.abc import Callable, Mapping
from typing import Any

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined


def render(
    template: str,
    filters: Mapping[str, Callable[..., Any]] | None = None,
    *,
    package: str = "orthonmf.output",
    **values: Any,
) -> str:
    """The template is in `package`'s folder of them, and may include the shared ones here."""
    environment = Environment(
        loader=ChoiceLoader([PackageLoader(package), PackageLoader("orthonmf.output")]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(filters or {})
    return environment.get_template(template).render(**values)
