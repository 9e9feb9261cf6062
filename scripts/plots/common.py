"""Runs the command line, and writes figures and tables into docs/."""
import json
import re
import subprocess
from pathlib import Path
from typing import Any, Iterable, Sequence

import matplotlib.pyplot as plt
import numpy as np

PARSEC = 3.085677581491e18  # cm
KILOPARSEC = 1e3 * PARSEC
MEGAYEAR = 3.15576e13  # s

Json = dict[str, Any]

plt.switch_backend("agg")
plt.rcParams.update({"axes.spines.top": False, "axes.spines.right": False, "legend.frameon": False})


def run(scenario: str, times_myr: Iterable[float] = (), settings: Sequence[str] = (), ray: float = 0) -> Json:
    words = ["build/native/ionfront", "run", scenario, "--format", "json", "--ray", f"{ray}deg"]
    words += [word for time in times_myr for word in ("--at", f"{time}Myr")]
    words += [word for setting in settings for word in ("--set", setting)]
    result: Json = json.loads(subprocess.run(words, check=True, stdout=subprocess.PIPE).stdout)
    return result


def last(result: Json) -> Json:
    """The ray of the last snapshot."""
    ray: Json = result["snapshots"][-1]["ray"]
    return ray


def series(result: Json, key: str) -> Any:
    """One of the ray's values, through the snapshots. A missing front is NaN."""
    return np.array([snapshot["ray"][key] for snapshot in result["snapshots"]], dtype=float)


def radius_at(ray: Json, level: float) -> float:
    """Where the ionised fraction last falls through the level, in cm."""
    fraction = np.array(ray["ionised_fraction"])
    inner = int(np.flatnonzero(fraction >= level)[-1])
    return float(np.interp(level, fraction[[inner + 1, inner]], np.array(ray["radius_cm"])[[inner + 1, inner]]))


def error(found: float, expected: float, digits: int = 2) -> str:
    return f"{100 * (found / expected - 1):+.{digits}f}%".replace("-", "−")


def panels(count: int) -> Any:
    return plt.subplots(1, count, figsize=(3.7 * count + 1, 3.3), constrained_layout=True, squeeze=False)[1][0]


def save(name: str) -> None:
    plt.savefig(f"docs/figures/{name}.png", dpi=90, metadata={"Software": None})
    plt.close()


def write_table(name: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Replaces the table under the line <!-- name --> in docs/accuracy.md."""
    head, *body = ("| " + " | ".join(map(str, line)) + " |\n" for line in [header, *rows])
    table = head + "|---" * len(header) + "|\n" + "".join(body)
    path = Path("docs/accuracy.md")
    text, count = re.subn(rf"<!-- {name} -->\n(\|.*\n)*", lambda _: f"<!-- {name} -->\n{table}", path.read_text())
    if count != 1:
        raise ValueError(f"{path} needs one line <!-- {name} -->")
    path.write_text(text)
