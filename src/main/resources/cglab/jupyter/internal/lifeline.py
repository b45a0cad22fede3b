"""Ties a script and its kernels to the JVM that started it, however that ends."""

import atexit
import contextlib
import os
import shutil
import threading
from collections.abc import Callable
from pathlib import Path
from typing import NoReturn

import psutil

HERE = Path(__file__).parent


def hold(on_release: Callable[[], object]) -> None:
    """Calls on_release once standard input closes, as it does even after kill -9."""

    def wait() -> None:
        while os.read(0, 1024):
            pass
        on_release()

    atexit.register(clean_up)
    threading.Thread(target=wait, daemon=True).start()


def clean_up() -> None:
    shutil.rmtree(HERE, ignore_errors=True)


def abort() -> NoReturn:
    """Ends now. Kernels have sessions of their own, so Ctrl-C does not reach them."""
    for child in psutil.Process().children(recursive=True):
        with contextlib.suppress(psutil.Error):
            child.kill()
    clean_up()
    os._exit(130)
