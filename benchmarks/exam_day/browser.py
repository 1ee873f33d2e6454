"""As much of a browser as a server can tell: cookies, and up to six kept-alive connections.

It is written on bare streams because the generator shares the server's cores.
"""

import asyncio
import posixpath
import re
from collections.abc import Iterable
from typing import NamedTuple
from urllib.parse import urlencode

from django.utils.crypto import get_random_string

HOST = "127.0.0.1"
_LANES = 6
_TIMEOUT = 15  # the exam page's own
_NAMED = re.compile(r'(?:href|src)="(/static/[^"]+)"')
_IMPORTED = re.compile(r'^(?:import|export) (?:[^;"]* from )?"(\.[^"]+)"', re.MULTILINE)

_Connection = tuple[asyncio.StreamReader, asyncio.StreamWriter]


class ReplyError(Exception):
    """The server did not answer as it should."""


class Reply(NamedTuple):
    status: int
    headers: dict[str, str]
    body: bytes


class Browser:
    def __init__(self, port: int, session: str = "", timeout: float = _TIMEOUT) -> None:
        self._timeout = timeout
        self._port, self._token = port, get_random_string(32)
        self._common = (
            f"Host: {HOST}:{port}\r\nAccept-Encoding: gzip, br\r\n"
            f"Cookie: csrftoken={self._token}; sessionid={session}\r\n"
        )
        self._idle: list[_Connection] = []

    async def get(self, path: str) -> Reply:
        return await self._ask(f"GET {path} HTTP/1.1\r\n{self._common}\r\n".encode(), 200)

    async def post(self, path: str, content: str | dict[str, str], expect: int = 200) -> Reply:
        is_form = isinstance(content, dict)
        body = (urlencode(content) if isinstance(content, dict) else content).encode()
        head = (
            f"POST {path} HTTP/1.1\r\n{self._common}X-CSRFToken: {self._token}\r\n"
            f"Origin: http://{HOST}:{self._port}\r\nContent-Length: {len(body)}\r\n"
            f"Content-Type: {'application/x-www-form-urlencoded' if is_form else 'text/plain'}\r\n"
        )
        return await self._ask(f"{head}\r\n".encode() + body, expect)

    async def get_all(self, paths: Iterable[str]) -> None:
        waiting = iter(paths)

        async def lane() -> None:
            for path in waiting:
                await self.get(path)

        await asyncio.gather(*(lane() for _ in range(_LANES)))

    async def files_of(self, page: bytes) -> set[str]:
        """The static files that a page names, and the modules that those import."""
        found, waiting = set(), set(_NAMED.findall(page.decode()))
        while waiting:
            found.add(path := waiting.pop())
            if path.endswith(".js"):
                plain = f"GET {path} HTTP/1.1\r\nHost: {HOST}\r\n\r\n".encode()
                names = _IMPORTED.findall((await self._ask(plain, 200)).body.decode())
                waiting |= {posixpath.normpath(f"{path}/../{name}") for name in names} - found
        return found

    def close(self) -> None:
        while self._idle:
            self._idle.pop()[1].close()

    async def _ask(self, request: bytes, expect: int) -> Reply:
        async with asyncio.timeout(self._timeout):
            reply = await self._send(request)
        if reply.status != expect:
            raise ReplyError(f"status {reply.status}")
        return reply

    async def _send(self, request: bytes) -> Reply:
        while self._idle:
            try:
                return await self._exchange(self._idle.pop(), request)
            except (ConnectionError, asyncio.IncompleteReadError):
                pass  # the server closed it while it was idle, and a browser tries another
        return await self._exchange(await asyncio.open_connection(HOST, self._port), request)

    async def _exchange(self, connection: _Connection, request: bytes) -> Reply:
        reader, writer = connection
        try:
            if reader.at_eof():
                raise ConnectionResetError
            writer.write(request)
            first, *lines = (await reader.readuntil(b"\r\n\r\n"))[:-4].decode().split("\r\n")
            headers = {name.lower(): value for name, value in (x.split(": ", 1) for x in lines)}
            reply = Reply(int(first.split()[1]), headers, await _body(reader, headers))
        except BaseException:
            writer.close()
            raise
        self._idle.append(connection)
        return reply


async def _body(reader: asyncio.StreamReader, headers: dict[str, str]) -> bytes:
    if headers.get("transfer-encoding") != "chunked":
        return await reader.readexactly(int(headers.get("content-length", 0)))
    chunks = []
    while size := int(await reader.readline(), 16):
        chunks.append((await reader.readexactly(size + 2))[:-2])
    await reader.readline()
    return b"".join(chunks)
