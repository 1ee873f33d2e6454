"""A PostgreSQL and a Redis that belong to the test run, on free loopback ports."""

import os
import secrets
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path

import psycopg
import redis

from tests.processes import Process, free_port, missing


class RedisServer:
    """Keeps nothing on disk, so a restart loses every queued task."""

    def __init__(self, folder):
        self._program = shutil.which("redis-server") or missing("Redis")
        self._folder, self._port = folder, free_port()
        self.url = f"redis://127.0.0.1:{self._port}/0"

    def start(self):
        command = [self._program, "--bind", "127.0.0.1", "--port", self._port, "--save", ""]
        self._process = Process(command, self._folder / "redis.log", cwd=self._folder)
        self._process.wait_to_print("Ready to accept connections")

    def kill(self):
        self._process.kill()

    def queue_length(self, name):
        with redis.Redis.from_url(self.url) as client:
            return client.llen(name)


class PostgresServer:
    def __init__(self):
        installed = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
        initdb = shutil.which("initdb") or (installed[-1] if installed else missing("PostgreSQL"))
        self._programs = Path(initdb).resolve().parent
        self._port, self._password = free_port(), secrets.token_hex(16)
        # PostgreSQL refuses to run as root, and another user cannot enter pytest's folders.
        self._folder = Path(tempfile.mkdtemp(prefix="mdexam-postgres-"))
        self._options = {"cwd": self._folder}
        if os.geteuid() == 0:
            shutil.chown(self._folder, "nobody")
            self._options |= {"user": "nobody", "group": 65534, "extra_groups": []}

        (self._folder / "password").write_text(self._password)
        (self._folder / "password").chmod(0o644)
        flags = "-D data -U mdexam --pwfile=password -A scram-sha-256 -E UTF8 --no-locale --no-sync"
        made = subprocess.run(
            [self._programs / "initdb", *flags.split()], capture_output=True, **self._options
        )
        assert made.returncode == 0, made.stderr

    def start(self, *, durable=False):
        command = [self._programs / "postgres", "-D", "data", "-k", "", "-c", f"fsync={durable}"]
        command += ["-h", "127.0.0.1", "-p", self._port]
        self._process = Process(command, self._folder / "postgres.log", **self._options)
        self._process.wait_to_print("ready to accept connections")

    def stop(self):
        self._process.stop(signal.SIGINT)  # its "fast" shutdown, which waits for no client

    def crash(self):
        self._process.stop(signal.SIGQUIT)  # no checkpoint, so the next start replays its log

    def remove(self):
        self.stop()
        shutil.rmtree(self._folder)

    def new_database(self):
        """Create an empty database and return its URL."""
        server = f"postgresql://mdexam:{self._password}@127.0.0.1:{self._port}"
        name = f"test_{secrets.token_hex(6)}"
        with psycopg.connect(f"{server}/postgres", autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return f"{server}/{name}"
