"""The life of the Java process."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

import ordstat
from ordstat import _server

LONG = "ordstat.order.band(n=3000000, exact=True, threads=1)"


def square(x):
    return ordstat.order.cdf(upper=[x, x]).probability


def java_pid():
    assert square(0.5) == 0.25
    return _server._server.process.pid


def has_ended(pid, seconds=0):
    deadline = time.monotonic() + seconds
    while True:
        try:
            if "zombie" in Path(f"/proc/{pid}/status").read_text():
                return True
        except OSError:
            return True
        if time.monotonic() > deadline:
            return False
        time.sleep(0.05)


def python(script):
    # A shell's background job inherits an interrupt that is ignored.
    start = ("import signal\n"
             "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
             "import ordstat; ordstat.order.band(n=1)\n"
             "print(ordstat._server._server.process.pid, flush=True)\n")
    child = subprocess.Popen([sys.executable, "-c", start + script], text=True,
                             stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                             start_new_session=True)
    return child, int(child.stdout.readline())


def test_an_interrupt_stops_the_work():
    child, pid = python(f"try: {LONG}\nexcept KeyboardInterrupt:\n"
                        " print(ordstat.order.cdf(upper=0.5).probability)")
    time.sleep(0.5)
    os.killpg(child.pid, signal.SIGINT)
    assert child.communicate(timeout=30)[0] == "0.5\n"
    assert has_ended(pid)


def test_an_interrupt_at_the_prompt_leaves_java_warm():
    child, pid = python(
        "import os, signal, time\n"
        "try: os.killpg(0, signal.SIGINT); time.sleep(9)\n"
        "except KeyboardInterrupt: time.sleep(0.5); ordstat.order.band(n=1)\n"
        "print(ordstat._server._server.process.pid)")
    assert int(child.communicate(timeout=30)[0]) == pid
    assert has_ended(pid)


def test_java_ends_with_a_killed_interpreter():
    child, pid = python(LONG)
    time.sleep(0.5)
    child.kill()
    child.communicate()
    assert has_ended(pid, 10)


def test_a_killed_java_fails_one_call():
    pid = java_pid()
    threading.Timer(0.3, os.kill, [pid, signal.SIGKILL]).start()
    with pytest.raises(ordstat.JavaError, match="killed by signal 9"):
        eval(LONG)
    assert java_pid() != pid


def test_no_java_and_an_old_java(tmp_path, monkeypatch):
    ordstat.stop()
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(ordstat.JavaError, match="Java 17.*none. Install"):
        square(0.5)
    java = tmp_path / "java"
    java.write_text("#!/bin/sh\necho 'java version \"1.8.0_292\"' >&2; exit 1")
    java.chmod(0o755)
    with pytest.raises(ordstat.JavaError, match="is Java 8. Install"):
        square(0.5)


def test_a_talkative_java_does_no_harm(monkeypatch):
    monkeypatch.setenv("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC")
    monkeypatch.setenv("ORDSTAT_JAVA_OPTS", "-Xlog:gc*=debug,class+load "
                       "-Xlog:class+load:stderr -XX:+PrintCompilation")
    assert (ordstat.multitest.adjust([0.5] * 500_000).adjusted == 0.5).all()


def test_a_small_heap_says_what_to_do(monkeypatch):
    monkeypatch.setenv("ORDSTAT_JAVA_OPTS", "-Xmx48m")
    with pytest.raises(MemoryError, match="ORDSTAT_JAVA_OPTS=-Xmx"):
        ordstat.multitest.adjust({"p": np.zeros(8_000_000)})
    assert square(0.5) == 0.25


def test_threads_and_forked_children_do_not_mix():
    pid = java_pid()
    points = [k / 64 for k in range(1, 64)]
    with ThreadPoolExecutor(8) as threads:
        threaded = threads.map(square, points)
        with multiprocessing.get_context("fork").Pool(2) as pool:
            assert pool.map(square, points) == [x * x for x in points]
        assert list(threaded) == [x * x for x in points]
    assert java_pid() == pid


def test_pandas_is_optional():
    child, _ = python("import sys; assert 'pandas' not in sys.modules\n"
                      "sys.modules['pandas'] = None\n"
                      "print(ordstat.order.band(n=2).table['rank'])")
    assert child.communicate(timeout=30)[0] == "[1 2]\n"


def test_ten_thousand_calls_do_not_grow(monkeypatch):
    # Keeping 3 kB of each call would pass this heap. The quick compiler saves time.
    monkeypatch.setenv("ORDSTAT_JAVA_OPTS", "-Xmx32m -Xmn8m -XX:TieredStopAtLevel=1")
    values = np.linspace(0.01, 1, 100)

    def use(pid):
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        return (pages * os.sysconf("SC_PAGESIZE") / 2 ** 20,
                len(os.listdir(f"/proc/{pid}/fd")),
                len(os.listdir(f"/proc/{pid}/task")))

    pids = [os.getpid(), java_pid()]
    for count in range(10_000):
        ordstat.multitest.adjust(values)
        if count == 4_000:
            before = [use(pid) for pid in pids]
    assert java_pid() == pids[1]
    for pid, earlier, slack in zip(pids, before, [5, 50]):
        megabytes, files, threads = use(pid)
        assert megabytes < earlier[0] + slack
        assert files <= earlier[1] + 2 and threads <= earlier[2] + 4
