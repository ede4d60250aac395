"""Starts Java, and exchanges messages with it."""

import atexit
import contextlib
import errno
import io
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import threading
from pathlib import Path
from typing import Any, Optional

import numpy as np

from ._errors import JavaError

_PROTOCOL = b"ordstat/1 "
_FOLDER = Path(__file__).resolve().parent / "java"
_OPTIONS = ("ORDSTAT_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS",
            "_JAVA_OPTIONS")
_NEEDS_JAVA = (
    "ordstat needs Java 17 or newer, on the PATH or in JAVA_HOME, but {}. "
    "Install it, as with `apt install default-jre-headless`, "
    "`conda install openjdk` or from https://adoptium.net.")
_MISSING_LOGICAL = -2 ** 31


def _settings() -> list[str]:
    names = (*_OPTIONS, "JAVA_HOME", "ORDSTAT_PLUGINS")
    return [os.environ.get(name, "") for name in names]


def _find_java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = (home and shutil.which("java", path=os.path.join(home, "bin"))
            or shutil.which("java"))
    if not java:
        raise JavaError(_NEEDS_JAVA.format("there is none"))
    return java


class _Server:
    def __init__(self) -> None:
        self.settings = _settings()
        self.java = _find_java()
        # Java refuses two collectors, so the user's takes the place of ours.
        chosen = re.search(r"-XX:\+Use\w+GC", " ".join(self.settings))
        collector = [] if chosen else ["-XX:+UseSerialGC", "-Xmn32m"]
        # A file, since a pipe that nobody reads would fill.
        self.log = tempfile.TemporaryFile()
        self.process = subprocess.Popen(
            [self.java, f"@{_FOLDER / 'java.options'}", *collector,
             *os.environ.get("ORDSTAT_JAVA_OPTS", "").split(),
             "-cp", str(_FOLDER / "*"), "org.ordstat.cli.Main", "serve"],
            bufsize=0, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            stderr=self.log,
            # Java can open a file with a non-ASCII name only in such a locale.
            env={**os.environ, "LC_ALL": "C.UTF-8"},
            # Ctrl-C at the prompt must not reach it.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0))
        self.requests: Any = self.process.stdin
        self.raw_answers: Any = self.process.stdout
        self.answers = io.BufferedReader(self.raw_answers)
        self.stray = b""
        self.ready = False

    def exchange(self, head: dict[str, Any], arrays: list[Any]) -> Any:
        text = json.dumps(head).encode()
        size = sum(array.nbytes for array in arrays)
        try:
            while not self.ready:
                self.ready = self._line() == "ready"
            self._write(_PROTOCOL + b"%d %d\n" % (len(text), size) + text)
            for array in arrays:
                self._write(array)
            line = self._line()
            while not line[0].isdigit():
                if line.startswith("notice "):
                    print(line.removeprefix("notice "), file=sys.stderr)
                line = self._line()
            answer = self._read("u1", int(line.split()[0])).tobytes()
            return self._decode(json.loads(answer))
        except (EOFError, OSError) as fault:
            # On Windows a dead pipe is EINVAL. An alarm's error is not ours.
            if isinstance(fault, OSError) and fault.errno not in (
                    errno.EPIPE, errno.EINVAL):
                raise
            raise JavaError(self._cause()) from None

    def _write(self, data: Any) -> None:
        rest = memoryview(data).cast("B") if len(data) else b""
        while rest:
            rest = rest[self.requests.write(rest):]

    def _line(self) -> str:
        while line := self.answers.readline():
            _, found, words = line.partition(_PROTOCOL)
            if found:
                return words.decode().strip()
            self.stray = (self.stray + line)[-1000:]
        raise EOFError

    def _read(self, dtype: str, count: int) -> Any:
        array = np.empty(count, dtype)
        if count and self.answers.readinto(array.data) < array.nbytes:
            raise EOFError
        return array

    def _decode(self, node: Any) -> Any:
        if isinstance(node, dict):
            return {key: self._decode(item) for key, item in node.items()}
        if not isinstance(node, list):
            return node
        kind, *shape = node
        if kind == "text":
            return shape[0]
        if kind == "list":
            return [self._decode(item) for item in shape[0]]
        if not shape:
            return self._read("<f8", 1).item()
        if kind == "double":
            return self._read("<f8", int(np.prod(shape))).reshape(shape)
        if kind == "date":
            seconds = self._read("<f8", shape[0])
            return np.rint(seconds * 1e6).astype("M8[us]")
        whole = self._read("<i4", shape[0])
        if kind == "integer":
            return whole.astype(np.int64)
        truths, missing = whole == 1, whole == _MISSING_LOGICAL
        if missing.any():
            truths = truths.view(np.ma.MaskedArray)
            truths.mask = missing
        return truths

    def _cause(self) -> str:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.process.wait(5)
        status = self.process.returncode
        if not self.ready:
            said = subprocess.run([self.java, "-version"], capture_output=True,
                                  text=True, errors="replace").stderr
            version = re.search(r'version "(?:1\.)?(\d+)', said)
            if version and int(version[1]) < 17:
                return _NEEDS_JAVA.format(f"{self.java} is Java {version[1]}")
        self.log.seek(max(0, self.log.seek(0, os.SEEK_END) - 2000))
        lines = (self.stray + self.log.read()).decode(errors="replace")
        ending = (f"was killed by signal {-status}" if status and status < 0
                  else f"ended with status {status}")
        return "\n".join([
            f"Java {ending}. The next call starts it anew.",
            *(line for line in lines.splitlines() if "incubator mod" not in line)
        ])

    def release(self) -> None:
        """Closes this process's ends of the pipes."""
        for stream in (self.requests, self.raw_answers, self.log):
            stream.close()

    def close(self) -> None:
        # Asked to end, Java removes the files that it has only begun.
        self.process.terminate()
        try:
            self.process.wait(2)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()
        self.release()


_lock = threading.RLock()
_server: Optional[_Server] = None
# The parent's, in a forked child. They are kept so that none is finalised.
_inherited: list[_Server] = []


def exchange(head: dict[str, Any], arrays: list[Any]) -> Any:
    """Sends one request, and returns its answer."""
    global _server
    with _lock:
        if _server and (_server.process.poll() is not None
                        or _server.settings != _settings()):
            _discard()
        try:
            _server = _server or _Server()
        except OSError as fault:
            raise JavaError(f"Java cannot be started: {fault}") from None
        try:
            return _server.exchange(head, arrays)
        except BaseException:
            # An interrupt leaves work running and a message half read.
            _discard()
            raise


def stop() -> None:
    """Ends Java and frees its memory. The next call starts it anew."""
    with _lock:
        _discard()


@atexit.register
def _discard() -> None:
    global _server
    server, _server = _server, None
    if server:
        server.close()


def _leave_to_parent() -> None:
    global _lock, _server
    _lock = threading.RLock()
    if _server:
        _server.release()
        _inherited.append(_server)
        _server = None


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_leave_to_parent)
