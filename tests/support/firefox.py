"""Headless Firefox, driven through Marionette, since Playwright drives only its own build of it."""

import json
import os
import shutil
import subprocess
from contextlib import contextmanager

from marionette_driver import Wait
from marionette_driver.marionette import Marionette

SECONDS = 90
TURNED_OFF = """
    app.normandy.enabled app.update.auto browser.newtabpage.enabled browser.region.update.enabled
    browser.safebrowsing.blockedURIs.enabled browser.safebrowsing.downloads.enabled
    browser.safebrowsing.malware.enabled browser.safebrowsing.phishing.enabled browser.search.update
    browser.topsites.contile.enabled datareporting.healthreport.uploadEnabled
    datareporting.policy.dataSubmissionEnabled datareporting.usage.uploadEnabled dom.push.connection.enabled
    extensions.blocklist.enabled extensions.getAddons.cache.enabled extensions.systemAddon.update.enabled
    extensions.update.enabled media.gmp-manager.updateEnabled network.captive-portal-service.enabled
    network.connectivity-service.enabled network.prefetch-next toolkit.telemetry.enabled
    toolkit.telemetry.unified
"""
PREFERENCES = dict.fromkeys(TURNED_OFF.split(), False) | {
    "app.update.disabledForTesting": True,
    "browser.region.network.url": "",
    "browser.startup.page": 0,
    "dom.events.testing.asyncClipboard": True,
    "marionette.port": 0,  # any free one
    "network.dns.disabled": True,
    "network.proxy.type": 0,
    "network.trr.mode": 5,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
}
# With the first, Firefox stops sooner than connect to another machine.
ENVIRONMENT = {"MOZ_DISABLE_NONLOCAL_CONNECTIONS": "1", "MOZ_CRASHREPORTER_DISABLE": "1"}


@contextmanager
def firefox(profile):
    path = os.environ.get("FIREFOX") or shutil.which("firefox-esr") or shutil.which("firefox")
    assert path, "install Firefox, or set FIREFOX to its program"
    profile.mkdir()
    lines = (f'user_pref("{name}", {json.dumps(value)});\n' for name, value in PREFERENCES.items())
    (profile / "user.js").write_text("".join(lines), encoding="utf-8")
    command = [path, "--headless", "--marionette", "--no-remote", "--profile", profile, "about:blank"]
    with subprocess.Popen(command, env=os.environ | ENVIRONMENT) as process:
        try:
            told = profile / "MarionetteActivePort"
            port = Wait(None, SECONDS).until(lambda _: told.exists() and told.read_text(encoding="utf-8"))
            driver = Marionette("127.0.0.1", port=int(port))
            driver.start_session({"strictFileInteractability": False})  # the file field is hidden
            driver.timeout.implicit = SECONDS
            driver.set_window_rect(width=1366, height=768)
            yield driver
            driver.delete_session()
        finally:
            process.terminate()


def wait_for(driver, selector, text):
    """Until the first such element holds the text, or has it in its value."""
    script = "const node = document.querySelector(arguments[0]); return node?.value || node?.textContent"
    Wait(driver, SECONDS).until(
        lambda _: text in (driver.execute_script(script, [selector]) or ""),
        message=f"no {text!r} in {selector}",
    )
