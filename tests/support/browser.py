"""A real server on a free port of this machine, and headless Chromium on its page."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

# The headless shell builds no window, so it opens a page much sooner.
PROGRAMS = ("chromium-headless-shell", "chromium", "chromium-browser")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
expect.set_options(timeout=30_000)


@contextmanager
def serving(*arguments, program=(sys.executable, "-m", "calcsheet")):
    command = [*program, "serve", "--no-browser", "--port", "0", "--lang", "en", *arguments]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()


@contextmanager
def chromium():
    path = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, PROGRAMS)), None)
    assert path, "install Chromium, or set CHROMIUM to its program"
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=path, args=QUIET) as browser,
    ):
        yield browser


@contextmanager
def visiting(browser, address):
    """On a laptop's screen. It fails on any error in the console, and on any request to another address."""
    troubles = []
    with browser.new_context(viewport={"width": 1366, "height": 660}) as context:
        page = context.new_page()
        page.set_default_timeout(90_000)
        page.on("pageerror", lambda error: troubles.append(str(error)))
        page.on("console", lambda message: message.type == "error" and troubles.append(message.text))
        page.on(
            "request",
            lambda sent: sent.url.startswith((address, "data:", "blob:")) or troubles.append(sent.url),
        )
        page.goto(address)
        expect(page.locator("#verdict")).to_be_attached()
        yield page
    assert troubles == []


def downloaded(page, button):
    with page.expect_download() as download:
        page.click(button)
    name = download.value.suggested_filename
    download.value.save_as(name)
    return name
