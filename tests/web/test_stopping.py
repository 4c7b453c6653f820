"""Ctrl+C in the terminal stops the server without a word."""

import os
import re
import signal
import socket
import subprocess
import sys

import httpx
import pytest

from tests.support.members import CORBEL

SERVE = [sys.executable, "-m", "calcsheet", "serve", "--no-browser", "--port", "0"]


@pytest.mark.skipif(sys.platform == "win32", reason="it signals a group of processes")
def test_an_interrupt_amid_requests_prints_nothing():
    with subprocess.Popen(
        SERVE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as server:
        host, port = re.search(r"(127\.0\.0\.1):(\d+)", server.stdout.readline()).groups()
        with socket.create_connection((host, int(port))) as unfinished:
            unfinished.sendall(
                f"POST /api/save HTTP/1.1\r\nHost: {host}:{port}\r\n"
                "Content-Type: application/json\r\nContent-Length: 9\r\n\r\n".encode()
            )
            address, body = f"http://{host}:{port}/api/workbook", {"members": [CORBEL]}
            with httpx.stream("POST", address, json=body, trust_env=False, timeout=60):
                os.killpg(server.pid, signal.SIGINT)  # the download's process is just starting
                assert (server.communicate(timeout=60)[1], server.returncode) == ("", 0)
