"""A small HTTP server on loopback, for a test platform to answer through."""

import json
import threading
from dataclasses import dataclass, field
from email.message import Message
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit


@dataclass
class Request:
    method: str
    path: str
    query: dict
    headers: Message
    body: bytes

    @property
    def form(self):
        return self.query | dict(parse_qsl(self.body.decode()))

    @property
    def bearer(self):
        return self.headers.get("Authorization", "").removeprefix("Bearer ")


@dataclass
class Response:
    """The body is HTML if it is text, and otherwise JSON."""

    status: int = 200
    body: object = ""
    headers: dict = field(default_factory=dict)


class RefusalError(Exception):
    def __init__(self, status, why):
        super().__init__(why)
        self.status = status


def insist(condition, status, why):
    if not condition:
        raise RefusalError(status, why)


def posting_page(action, fields):
    inputs = "".join(
        f'<input type="hidden" name="{escape(name)}" value="{escape(value)}">'
        for name, value in fields.items()
    )
    form = f'<form method="post" action="{escape(action)}">{inputs}</form>'
    return Response(body=f"{form}<script>document.forms[0].submit()</script>")


class Server:
    """Calls `answer(request)` for each request. If that gives None, it hangs up."""

    def __init__(self, answer):
        self.answer, self.port, self._http = answer, 0, None

    def start(self):
        if self._http is None:
            self._http = ThreadingHTTPServer(("127.0.0.1", self.port), _Handler)
            self._http.answer, self.port = self.answer, self._http.server_port
            threading.Thread(target=self._http.serve_forever, args=(0.02,), daemon=True).start()

    def stop(self):
        if self._http is not None:
            self._http.shutdown()
            self._http.server_close()
            self._http = None


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        url = urlsplit(self.path)
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        request = Request(self.command, url.path, dict(parse_qsl(url.query)), self.headers, body)
        if (response := self.server.answer(request)) is None:
            return
        is_text = isinstance(response.body, str)
        content = (response.body if is_text else json.dumps(response.body)).encode()
        headers = {
            "Content-Type": "text/html; charset=utf-8" if is_text else "application/json",
            "Content-Length": str(len(content)),
        }
        try:
            self.send_response(response.status)
            for name, value in (headers | response.headers).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(content)
        except ConnectionError:
            pass  # the caller gave up waiting

    do_POST = do_PUT = do_GET

    def log_message(self, *_):
        pass
