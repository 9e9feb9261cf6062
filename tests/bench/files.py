"""Time and peak memory of the command line on each kind of file, and on one ten times as long."""
import json
import os
import subprocess
import sys
import tempfile

import numpy as np
from astropy.io import fits

program = sys.argv[1]
random = np.random.default_rng(1)


def f_lambda(angstroms):
    return angstroms**-5.0 / np.expm1(np.minimum(3597 / angstroms, 600))


def spectrum(path, rows):
    angstroms = np.geomspace(50, 3000, rows)
    np.savetxt(path, np.c_[angstroms, f_lambda(angstroms)], header="lambda(A) F_lambda", fmt="%.8e")
    return [f"source.spectrum.file={path}"]


def bpass(path, rows):
    angstroms = np.arange(1.0, rows + 1)
    np.savetxt(path, np.c_[angstroms, np.tile(f_lambda(angstroms)[:, None], 51)], fmt="%15.7E")
    return [f"source.spectrum.{each}" for each in (f"file={path}", "axis=angstrom", "flux=f_lambda", "column=2")]


def as_map(path):
    return ["medium.features=" + json.dumps([{"type": "map", "file": path}])]


def grid(path, side):
    np.savetxt(path, random.uniform(0.5, 2, (side, side)), fmt="%.4f", delimiter=",")
    return as_map(path)


def points(path, side):
    y, x = np.mgrid[:side, :side].reshape(2, -1)
    np.savetxt(path, np.c_[x, y, random.uniform(0.5, 2, side * side)], fmt="%.6g", delimiter=",", header="x,y,value")
    return as_map(path)


def cube(path, side):
    fits.writeto(path, random.random((side,) * 3, dtype="f4") + 0.5, overwrite=True)
    return as_map(path)


def cost(settings):
    """Processor seconds, the least of three, and MB. GNU time, since a child of Python inherits its peak."""
    words = ["/usr/bin/time", "-f", "%U %S %M", program, "run", "iliev-1", "--at", "0"]
    words += [word for each in settings for word in ("--set", each)]
    runs = [subprocess.run(words, capture_output=True, text=True, check=True).stderr.split()[-3:] for _ in range(3)]
    return min(float(user) + float(system) for user, system, _ in runs), int(runs[0][2]) / 1e3


os.environ["OMP_NUM_THREADS"] = "1"
print("| File | Size | Time | Memory | A tenth of it takes |\n|---|---|---|---|---|")
with tempfile.TemporaryDirectory() as folder:
    file = f"{folder}/file"
    for name, write, short, long in [
        ("A spectrum of 2,000,000 rows", spectrum, 200_000, 2_000_000),
        ("BPASS, 100,000 rows by 52", bpass, 10_000, 100_000),
        ("A CSV map, 1400²", grid, 443, 1400),
        ("A list of x, y and value, 1400²", points, 443, 1400),
        ("A FITS cube, 512³", cube, 238, 512),
    ]:
        (short_time, short_memory), (time, memory) = cost(write(file, short)), cost(write(file, long))
        print(f"| {name} | {os.path.getsize(file) / 1e6:.0f} MB | {time:.1f} s | {memory:.0f} MB "
              f"| 1/{time / short_time:.1f} of the time, 1/{memory / short_memory:.1f} of the memory |", flush=True)
