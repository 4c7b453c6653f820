"""The server's addresses. Those under /api/ are public: a release may add to them, and remove nothing."""

import json
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, HTMLResponse, JSONResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp

from calcsheet.errors import Fault
from calcsheet.language import bundled_languages
from calcsheet.model import limits
from calcsheet.note.fonts import FACES
from calcsheet.note.html.markup import Renderer, renderer
from calcsheet.note.style import Style
from calcsheet.resources import FONTS, PACKAGE, TEMPLATES
from calcsheet.web import (
    bars,
    cages,
    capacity,
    chart,
    downloads,
    files,
    forces,
    issued,
    member,
    paste,
    statuses,
)
from calcsheet.web.form import Data, form
from calcsheet.web.guard import Guard
from calcsheet.web.sent import Query, answer_or_faults, fault_data
from calcsheet.web.streaming import Download, DownloadResponse

LARGEST_REQUEST = limits.FILE_BYTES * 3 // 2  # uploads come in base64
ACTIONS: dict[str, Callable[[bytes, Renderer], Data]] = {
    "working": member.unfolded,
    "survey": statuses.survey,
    "statuses": statuses.statuses,
    "paste": paste.pasted,
    "design": bars.picked_bars,
    "save": files.saved,
    "table": forces.described,
    "rows": forces.taken_rows,
    "cage": cages.drawing,
    "reissue": issued.compared,
}
# Those that also take the address's parameters.
QUERIED: dict[str, Callable[[bytes, Renderer, Query], Data]] = {
    "result": member.result,
    "chart": chart.chart,
    "open": files.opened,
}
DOWNLOADS: dict[str, Download] = {
    "pick": bars.pick,
    "capacity": capacity.capacity,
    "note": downloads.note,
    "workbook": downloads.workbook,
    "bars": downloads.bars,
    "cages": cages.shared,
}


def application(start: Data, port: int) -> ASGIApp:
    """`start` is the answer of /api/start."""
    routes = [
        Route("/", lambda _: HTMLResponse((TEMPLATES / "web" / "page.html").read_bytes())),
        Route("/page.css", _style_sheet),
        Route("/{name:path}.js", _script),
        Route("/fonts/{face}", _font),
        Route("/api/start", lambda _: JSONResponse(start)),
        Route("/api/form", lambda request: JSONResponse(_form(_printer(request)))),
        Route("/api/{action}", _act, methods=["POST"]),
    ]
    return Guard(Starlette(routes=routes), port)


_form = cache(form)


def _printer(request: Request) -> Renderer:
    lang = request.query_params.get("lang", "")
    return renderer(Style(lang if lang in bundled_languages() else "en"))


def _style_sheet(request: Request) -> Response:
    sources = {face: f"/fonts/{face}" for face in FACES}
    return Response(
        _printer(request).render("web/page.css", faces=FACES, sources=sources), media_type="text/css"
    )


@cache
def _scripts() -> dict[str, Path]:
    folder = PACKAGE / "web" / "static"
    return {path.relative_to(folder).with_suffix("").as_posix(): path for path in folder.rglob("*.js")}


async def _script(request: Request) -> Response:
    """A page asks for dozens of small scripts at once, and reading one is quicker than a thread for it."""
    # The name is looked up and never joined to the folder, so it cannot lead out of it.
    if request.path_params["name"] not in _scripts():
        raise HTTPException(404)
    return Response(_scripts()[request.path_params["name"]].read_bytes(), media_type="text/javascript")


def _font(request: Request) -> Response:
    if request.path_params["face"] not in FACES:
        raise HTTPException(404)
    return FileResponse(FONTS / FACES[request.path_params["face"]].file, media_type="font/ttf")


async def _act(request: Request) -> Response:
    action, printer = request.path_params["action"], _printer(request)
    if action not in (*ACTIONS, *QUERIED, *DOWNLOADS):
        raise HTTPException(404)
    content = bytearray()
    try:
        async for chunk in request.stream():
            content += chunk
            if len(content) > LARGEST_REQUEST:
                fault = Fault("file_too_large", {"most": limits.FILE_BYTES // limits.MEGABYTE})
                return JSONResponse({"faults": fault_data([fault], printer.style.lang)}, 413)
    except ClientDisconnect:
        return Response(status_code=400)
    if action in DOWNLOADS:
        query = {**request.query_params, "lang": printer.style.lang}
        return DownloadResponse(DOWNLOADS[action], bytes(content), query)
    if action in QUERIED:
        work = partial(QUERIED[action], bytes(content), printer, request.query_params)
    else:
        work = partial(ACTIONS[action], bytes(content), printer)
    answer = await run_in_threadpool(answer_or_faults, work, printer.style.lang)
    return Response(json.dumps(answer), media_type="application/json")
