"""The Lexington benchmarks with their metals, in docs/accuracy.md."""
import csv
import re
from typing import Any, NamedTuple, Sequence

import matplotlib.pyplot as plt
import numpy as np

from common import Json, error, run, save, write_table


class Benchmark(NamedTuple):
    name: str
    cavity: float  # cm
    settings: Sequence[str] = ()  # that make it from HII40


class Row(NamedTuple):
    quantity: str
    found: float
    median: float
    codes: list[float]
    cloudy: float | None


BENCHMARKS = [
    Benchmark("hii40", 3e18),
    Benchmark("hii20", 3e18, ["source.spectrum.temperature=2e4K", "source.photon_rate=1e49/s", "grid.radius=1e19cm"]),
    Benchmark("pn150", 1e17, [
        "source.spectrum.temperature=1.5e5K", "source.photon_rate=5.42e47/s", "grid.radius=5e17cm",
        "medium.density=3000cm^-3", "medium.abundances.carbon=3e-4", "medium.abundances.nitrogen=1e-4",
        "medium.abundances.oxygen=6e-4", "medium.abundances.neon=1.5e-4", "medium.abundances.sulphur=1.5e-5"])]


def blend(nebula: Json, quantity: str) -> float:
    """The sum over Hβ of the lines that a name such as "[O II] 7320+7330" or "[N II] 122um" stands for."""
    ion, names = re.sub(r"[][]", "", quantity).rsplit(" ", 1)
    unit, reach = (1e4, 0.01) if names.endswith("um") else (1, 0.003)
    wavelengths = [unit * float(name) for name in names.removesuffix("um").split("+") if name]
    return float(sum(line["ratio"] for line in nebula["lines"] if line["ion"] == ion and any(
        abs(line["wavelength_angstrom"] / wavelength - 1) < reach for wavelength in wavelengths)))


def measure(snapshot: Json, cavity: float, quantity: str) -> float:
    nebula, ray = snapshot["nebula"], snapshot["ray"]
    radius = np.array(ray["radius_cm"])
    if quantity.startswith(("L(", "R out")):
        return float(nebula["h_beta_erg_s"] if quantity[0] == "L" else ray["front_cm"]) / float(quantity.split()[-2])
    if quantity.startswith("T mean"):
        return float(nebula["mean_temperature_k"])
    if quantity.startswith("T inner"):
        return float(ray["temperature_k"][np.searchsorted(radius, cavity)])
    if quantity.startswith("He+"):
        weight = np.array(ray["electron_density_cm3"]) * np.array(ray["density_cm3"]) * radius**2
        return float(weight @ ray["he_ii_fraction"] / (weight @ ray["ionised_fraction"]))
    return blend(nebula, quantity)


def compare(benchmark: Benchmark) -> list[Row]:
    settings = [*benchmark.settings, f"medium.cavity={benchmark.cavity}cm"]
    snapshot = run("hii40-metals", settings=settings)["snapshots"][-1]
    with open(f"tests/fixtures/{benchmark.name}.csv") as file:
        published = list(csv.reader(file))[1:]
    # The command line gives no continuum. The engine's tests check the Balmer jump.
    return [Row(quantity, measure(snapshot, benchmark.cavity, quantity), float(median),
                [float(code) for code in codes if code], float(cloudy) if cloudy else None)
            for quantity, median, *codes, cloudy in published if not quantity.startswith("Balmer")]


def label(quantity: str) -> str:
    return quantity.replace("H beta", "Hβ").replace("um", " µm").replace("+/H+", "⁺/H⁺")


def plot(axes: Any, rows: list[Row]) -> None:
    for place, row in enumerate(rows):
        axes.plot([place] * len(row.codes), np.array(row.codes) / row.median, "_", color="0.55",
                  label=None if place else "Published codes")
    axes.plot([(row.cloudy or np.nan) / row.median for row in rows], "x", color="C1", label="Cloudy 25")
    axes.plot([row.found / row.median for row in rows], "o", color="C0", markersize=5, label="Ionfront")
    axes.axhline(1, color="black", linewidth=0.6, zorder=0)
    axes.set(yscale="log", ylabel="Over the published median")
    axes.set_xticks(range(len(rows)), [label(row.quantity) for row in rows], rotation=60, ha="right", fontsize=8)
    axes.set_yticks([0.5, 0.7, 1, 1.5, 2, 3], ["0.5", "0.7", "1", "1.5", "2", "3"])
    axes.minorticks_off()
    axes.legend(loc="upper left", ncols=3)


def tabulate(name: str, rows: list[Row]) -> None:
    def figure(value: float) -> str:
        return f"{value:.0f}" if value > 1e3 else f"{value:#.3g}"

    write_table(name, ["Quantity", "Ionfront", "Median", "Error", "Published range", "Cloudy 25"], [
        [label(row.quantity), figure(row.found), f"{row.median:g}", error(row.found, row.median, digits=0),
         f"{min(row.codes):g} to {max(row.codes):g}", f"{row.cloudy:g}" if row.cloudy else ""] for row in rows])


if __name__ == "__main__":
    compared = {benchmark.name: compare(benchmark) for benchmark in BENCHMARKS}
    for benchmark_name, benchmark_rows in compared.items():
        tabulate(benchmark_name, benchmark_rows)
    plot(plt.subplots(figsize=(9, 4.6), constrained_layout=True)[1], compared["hii40"])
    save("hii40")
