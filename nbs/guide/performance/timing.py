"""Measuring tools shared by the benchmark notebooks. They are not part of the package."""

import os
import platform
import subprocess
import sys
import time
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path


def best_time(call: Callable[[], object], budget: float = 2.0) -> float:
    """The fastest run of `call`, in seconds, among as many as fit in `budget` seconds after one to warm up."""
    times: list[float] = []
    while len(times) < 2 or sum(times[1:]) < budget:
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return min(times[1:])


def in_new_process(setup: str, statement: str, **environment: str) -> tuple[float, float]:
    """The seconds that `statement` takes in a new Python after `setup`, and that process's peak memory in MB.

    The peak is read from Linux's own record for the process, and includes the interpreter and the libraries.
    """
    program = (
        f"import time, warnings; warnings.simplefilter('ignore')\n{setup}\n"
        f"start = time.perf_counter()\n{statement}\nseconds = time.perf_counter() - start\n"
        "print(seconds, open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"
    )
    output = subprocess.check_output([sys.executable, "-c", program], env=os.environ | environment, text=True)
    seconds, kilobytes = output.split()[-2:]
    return float(seconds), int(kilobytes) * 1024 / 1e6


def machine(*packages: str) -> str:
    """The processor, and the versions of Python, the numerical libraries and `packages`."""
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    model = next((line.partition(": ")[2] for line in lines if line.startswith("model name")), platform.machine())
    vectors = ", AVX-512" if any("avx512f" in line for line in lines) else ""
    versions = ", ".join(f"{name} {version(name)}" for name in ("numpy", "numba", "pandas", *packages))
    return f"{model}{vectors}, {os.cpu_count()} cores; Python {platform.python_version()}, {versions}"
