import pytest

from tests.support.browser import serving, visiting


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CALCSHEET_CACHE", str(tmp_path_factory.mktemp("cache")))
        with serving() as found:
            yield found


@pytest.fixture
def page(browser, address):
    with visiting(browser, address) as opened:
        yield opened
