"""The page's main path in Firefox. All other tests of the page use Chromium."""

import pytest

from tests.support.members import CORBEL, changed
from tests.support.running import write_input

PASTED = (
    "mark\ttype\tb\th\th0\ta\tl_sup\tconcrete\ttie\tstirrups_h\tF, tf\n"
    "K9\tcorbel\t400\t700\t650\t250\t200\tB25\t3Ø22 A400\t2Ø10 A240 @150\t500\n"
)


@pytest.mark.release
def test_a_file_is_opened_edited_and_pasted_into_and_a_reload_keeps_the_work(address, tmp_path):
    # Only the release tests install Marionette.
    from marionette_driver import By
    from marionette_driver.keys import Keys

    from tests.support.firefox import firefox, wait_for

    with firefox(tmp_path / "profile") as driver:

        def find(selector):
            return driver.find_element(By.CSS_SELECTOR, selector)

        def with_control(key):
            keys = driver.actions.sequence("key", "keyboard")
            keys.key_down(Keys.CONTROL).send_keys(key).key_up(Keys.CONTROL).perform()

        driver.navigate(address)
        find("#verdict")
        find("#files").send_keys(str(write_input(changed(CORBEL, mark="K7", F=300)).resolve()))
        wait_for(driver, "#mark", "K7")
        wait_for(driver, "#tally", "No failures among 1")

        find("#loads-0-F").send_keys("0")
        wait_for(driver, "#verdict", "Strength is inadequate")

        find("#to-table").click()
        find("#grid .rows [data-key=mark]").click()
        driver.execute_async_script(
            "navigator.clipboard.writeText(arguments[0]).then(arguments[1])", [PASTED]
        )
        with_control("v")
        wait_for(driver, "#tally", "Fail: 2 of 2")

        find("#language [value=ru]").click()
        wait_for(driver, "#save", "Сохранить YAML")
        driver.refresh()
        wait_for(driver, "#document", "in.yamlне сохранено")
        wait_for(driver, "#grid .rows", "K9")
        wait_for(driver, "#tally", "2 из 2")
