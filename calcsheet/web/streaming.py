"""A download as lines of JSON: its progress, then its answer. A client that leaves stops the work."""

import asyncio
import json
import math
import time
from collections.abc import Callable
from functools import partial
from typing import TypeAlias

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response
from starlette.types import Receive, Scope, Send

from calcsheet.errors import CalcsheetError, Fault
from calcsheet.note.stages import Stage
from calcsheet.web.form import Data
from calcsheet.web.jobs import Job, Tell
from calcsheet.web.sent import Query, answer_or_faults, fault_data

SECONDS_BETWEEN_LOOKS = 0.1


class Progress:
    """Tells every stage if the request asks for that, and otherwise only the parts that are laid out anew."""

    def __init__(self, tell: Tell, *, in_stages: bool) -> None:
        self._tell, self._in_stages, self._told_at = tell, in_stages, -math.inf

    def of_parts(self, done: int, total: int) -> None:
        if not self._in_stages:
            self._tell({"done": done, "total": total})

    def of_step(self, name: str) -> None:
        """Work whose length is not known beforehand."""
        if self._in_stages:
            self._tell({"stage": name, "done": 0, "total": 0})

    def of_stage(self, stage: Stage, done: int, total: int) -> None:
        is_due = done in (0, total) or time.monotonic() - self._told_at > SECONDS_BETWEEN_LOOKS
        if self._in_stages and is_due:
            self._told_at = time.monotonic()
            self._tell({"stage": stage.value, "done": done, "total": total})


# Takes the input that was sent, and the request's parameters, of which `lang` is always there.
Download: TypeAlias = Callable[[bytes, Query, Progress], Data]


def _make(download: Download, content: bytes, query: Query, tell: Tell) -> None:
    progress = Progress(tell, in_stages=query.get("progress") == "stages")
    tell(answer_or_faults(lambda: download(content, query, progress), query["lang"]))


class DownloadResponse(Response):
    def __init__(self, download: Download, content: bytes, query: Query) -> None:
        super().__init__()
        self._work, self._lang = partial(_make, download, content, query), query["lang"]

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_line(event: Data) -> None:
            line = f"{json.dumps(event)}\n".encode()
            await send({"type": "http.response.body", "body": line, "more_body": "done" in event})

        job = await run_in_threadpool(Job, self._work)
        try:
            headers = [(b"content-type", b"application/x-ndjson")]
            await send({"type": "http.response.start", "status": 200, "headers": headers})
            while not await Request(scope, receive).is_disconnected():
                if event := await run_in_threadpool(job.next_event, SECONDS_BETWEEN_LOOKS):
                    await send_line(event)
                    if "done" not in event:
                        break
        except CalcsheetError as error:
            await send_line({"faults": fault_data(error.faults, self._lang)})
        except asyncio.CancelledError:  # the server is being stopped, and would print a traceback
            await send_line({"faults": fault_data([Fault("server_stopped")], self._lang)})
        finally:
            job.stop()
