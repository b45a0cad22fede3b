"""Runs CG_DESCENT 6.8 (PyPI's pycgdescent) for the benchmark, in a process of its own.

Requests and replies are little-endian doubles on standard input and output. A request is
(kind, n, memory, iteration limit). CgDescent.java is the other end.
"""

import sys
import time

import numpy as np
import pycgdescent
from numpy.typing import NDArray

Vector = NDArray[np.float64]

SOLVE, TIME = 0, 1
VALUE, GRADIENT, BOTH, DONE = 0, 1, 2, 3


def receive(count: int) -> Vector:
    return np.frombuffer(sys.stdin.buffer.read(8 * count), dtype="<f8")


def send(head: list[float], tail: Vector | None = None) -> None:
    sys.stdout.buffer.write(np.array(head, dtype="<f8").tobytes())
    if tail is not None:
        sys.stdout.buffer.write(tail.astype("<f8").tobytes())
    sys.stdout.buffer.flush()


def solve(n: int, options: dict[str, int]) -> None:
    """Minimises a function that the other end evaluates."""

    def ask(kind: int, x: Vector, g: Vector | None = None) -> float:
        send([kind], x)
        value = float(receive(1)[0])
        if g is not None:
            g[:] = receive(n)
        return value

    def gradient(g: Vector, x: Vector) -> None:
        ask(GRADIENT, x, g)

    result = pycgdescent.minimize(
        lambda x: ask(VALUE, x),
        receive(n).copy(),
        jac=gradient,
        funjac=lambda g, x: ask(BOTH, x, g),
        tol=1e-6,
        options=options,
    )
    send([DONE], result.x)
    send([result.nit])


def time_quadratic(n: int, options: dict[str, int]) -> None:
    """Sends the seconds spent outside the callbacks on a diagonal quadratic, and the iterations."""
    diagonal = receive(n)
    scratch = np.empty(n)
    inside = 0.0

    def both(g: Vector, x: Vector) -> float:
        nonlocal inside
        begin = time.perf_counter()
        np.multiply(diagonal, x, out=g)
        value = 0.5 * float(np.dot(g, x))
        inside += time.perf_counter() - begin
        return value

    def gradient(g: Vector, x: Vector) -> None:
        both(g, x)

    start = np.ones(n)
    begin = time.perf_counter()
    result = pycgdescent.minimize(
        lambda x: both(scratch, x), start, jac=gradient, funjac=both, tol=1e-300, options=options
    )
    send([time.perf_counter() - begin - inside, result.nit])


def main() -> None:
    while len(request := receive(4)) == 4:
        kind, n, memory, limit = (int(number) for number in request)
        run = solve if kind == SOLVE else time_quadratic
        run(n, {"memory": memory, "maxit": limit})


if __name__ == "__main__":
    main()
