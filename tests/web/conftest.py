import pytest

from tests.support.browser import serving


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CALCSHEET_CACHE", str(tmp_path_factory.mktemp("cache")))
        with serving() as found:
            yield found
