"""Where the workflow's own files are: inside the installed package, or in the checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[2]
ROOT = PACKAGE / "bundle" if (PACKAGE / "bundle").is_dir() else PACKAGE.parents[1]

SNAKEFILE = ROOT / "Snakefile"
SCRIPTS = ROOT / "workflow" / "scripts"
SCHEMA = ROOT / "workflow" / "schemas" / "config.schema.yaml"
TEMPLATES = PACKAGE / "paper" / "report" / "templates"
SHARED_TEMPLATES = PACKAGE / "output" / "templates"
TOY = ROOT / "data" / "toy"
PUBLISHED = ROOT / "data" / "published.csv"


def config_file() -> Path:
    """The working directory's config.yaml, else the one that came with the workflow."""
    local = Path("config.yaml")
    return local if local.exists() else ROOT / local
