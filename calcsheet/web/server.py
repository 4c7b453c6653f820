"""Listening, on this machine alone."""

import logging
import signal
import socket
import threading
import webbrowser
from collections.abc import Iterator
from contextlib import contextmanager

import uvicorn

from calcsheet.errors import failure
from calcsheet.web.form import Data
from calcsheet.web.routes import application

LOOPBACK = "127.0.0.1"


@contextmanager
def listening(port: int) -> Iterator[tuple[socket.socket, str]]:
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        raise failure(
            "port_busy", port=str(port), reason=(error.strerror or "").partition(" (")[0]
        ) from error
    with listener:
        yield listener, f"http://{LOOPBACK}:{listener.getsockname()[1]}/"


def run(listener: socket.socket, start: Data, browse: str | None) -> None:
    app = application(start, listener.getsockname()[1])
    if browse:
        # The socket already queues connections; a browser that runs in the terminal would block this thread.
        threading.Thread(target=webbrowser.open, args=(browse,), daemon=True).start()
    config = uvicorn.Config(app, log_level="error", lifespan="off", ws="none", timeout_graceful_shutdown=2)
    server = uvicorn.Server(config)
    # A request that the stop cuts short is no error.
    logging.getLogger("uvicorn.error").addFilter(lambda _: not server.should_exit)
    try:
        server.run(sockets=[listener])
    except KeyboardInterrupt:  # the usual way to stop it
        # Python now waits for such a request's thread, and another Ctrl+C would print a traceback.
        signal.signal(signal.SIGINT, signal.SIG_DFL)
