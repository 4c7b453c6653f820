"""Times the web page in Chromium, with a whole building in its table."""

import statistics
import time

from browsing import new_page, served
from playwright.sync_api import Page

BUSY = "Calculating"
# From the key that enters a value to the frame after the one that shows its result.
WATCH_EDIT = """() => {
  window.edited = new Promise((resolve) => document.addEventListener("keydown", ({ timeStamp }) => {
    const { id } = document.querySelector("#grid .cursor");
    const isShown = () => document.getElementById(id).parentElement.matches(".holding, .failing");
    const look = () => requestAnimationFrame(isShown() ? () => resolve(performance.now() - timeStamp) : look);
    requestAnimationFrame(look);
  }, { capture: true, once: true }));
}"""
SCROLL = """async ([selector, step]) => {
  const [scroller, times] = [document.querySelector(selector), []];
  scroller.scrollTop = 0;
  for (let frame = 0; frame < 240; frame++) {
    scroller.scrollTop += step;
    times.push(await new Promise(requestAnimationFrame));
  }
  return times.slice(1).map((time, n) => time - times[n]);
}"""
PIXELS_A_FRAME = 60  # 130 rows a second


def _edit(page: Page, number: int) -> float:
    """Widens the member under the cursor, and goes on to the next. In milliseconds."""
    page.keyboard.type(str(601 + number))
    page.evaluate(WATCH_EDIT)
    page.keyboard.press("Enter")
    return float(page.evaluate("window.edited"))


def _say(job: str, times: list[float]) -> None:
    if len(times) < 2:
        print(f"| {job} | too few to tell | | | {len(times)} |")
        return
    usual = statistics.quantiles(times, n=20, method="inclusive")[-1]
    print(f"| {job} | {statistics.median(times):.0f} | {usual:.0f} | {max(times):.0f} | {len(times)} |")


def page_jobs(source: str) -> None:
    with served(source) as address, new_page() as page:
        started = time.perf_counter()
        page.goto(address)
        page.wait_for_selector("#grid .holding, #grid .failing")
        first = time.perf_counter() - started
        page.locator("#tally", has_not_text=BUSY).wait_for()
        print(f"\nThe page shows its first results after {first:.1f} s, ", end="")
        print(f"and all after {time.perf_counter() - started:.1f} s.\n")
        print("| Job | Median, ms | 95% within, ms | Slowest, ms | Times |\n|---|---|---|---|---|")

        asked: list[int] = []
        page.on("request", lambda sent: asked.append(len((sent.post_data_json or {}).get("members", ()))))
        page.locator("#grid [data-key=b]").first.click()
        _say("an edit", [_edit(page, number) for number in range(20)])
        per_edit = sum(asked) / 20

        # Another language has every member worked out again.
        page.select_option("#language", "en")
        page.locator("#tally", has_text=BUSY).wait_for()
        page.locator("#grid [data-key=b]").nth(10).click()
        during: list[float] = []
        while len(during) < 20 and BUSY in page.inner_text("#tally"):
            during.append(_edit(page, 20 + len(during)))
        _say("an edit while all are worked out", during)
        page.locator("#tally", has_not_text=BUSY).wait_for()

        _say("a frame, scrolling the table", page.evaluate(SCROLL, ["#grid", PIXELS_A_FRAME]))
        page.click("#to-member")
        _say("a frame, scrolling the list", page.evaluate(SCROLL, ["#members", PIXELS_A_FRAME]))
        print(f"\nMembers sent to the server for each edit: {per_edit:g}")
