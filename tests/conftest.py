import os
from pathlib import Path

import pytest

from site_assets.build import build


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The built site's folder. `BUILT_SITE=site` reuses one that `make site` built."""
    if built := os.environ.get("BUILT_SITE"):
        return Path(built).resolve()
    folder = tmp_path_factory.mktemp("site")
    build(folder)
    return folder
