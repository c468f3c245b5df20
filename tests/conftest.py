import os
from pathlib import Path

import pytest
from hypothesis import settings

# No test may reach the real addresses, and each worker keeps to one core.
os.environ["REUTERS_URL"] = "http://127.0.0.1:9/no-download"
os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=40)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def reuters():
    if not os.environ.get("REUTERS_DIR"):
        pytest.skip("REUTERS_DIR is not set")
    return Path(os.environ["REUTERS_DIR"]).resolve()


@pytest.fixture(scope="session")
def shared_data():
    """A function that gives a folder under ORTHONMF_TEST_DATA, such as `texts` or `../cases`."""

    def folder(name):
        if not os.environ.get("ORTHONMF_TEST_DATA"):
            pytest.skip("ORTHONMF_TEST_DATA is not set")
        return (Path(os.environ["ORTHONMF_TEST_DATA"]) / name).resolve(strict=True)

    return folder


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """Sentence vectors go neither into the user's cache nor come from it."""
    os.environ["ORTHONMF_CACHE"] = str(tmp_path_factory.mktemp("cache"))
