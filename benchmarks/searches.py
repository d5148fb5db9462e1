#!/usr/bin/env python3
"""Compares the searches on a campaign over several seeds, and prints a Markdown table.

    benchmarks/searches.py CAMPAIGN_FOLDER [--seeds 10] [--evaluations 1216] [--work DIR]

With --work, finished searches are kept there and not run again.
"""

import argparse
import csv
import itertools
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

LAUNCHER = Path(__file__).resolve().parent.parent / "thalweg"
BASELINE = "cwatm"
ALGORITHMS = [BASELINE, "nsga2", "cmaes", "dds", "sceua", "de", "ga"]
EARLY_MARKS = [200, 500]


def best_so_far(options, algorithm, seed):
    """The best KGE' after each evaluation of one search."""
    out = options.work / f"{algorithm}_{seed}"
    if not (out / "summary.json").exists():
        command = [options.launcher, "calibrate", options.campaign / "settings.txt", "--out", out]
        command += ["--algorithm", algorithm, "--seed", seed, "--evaluations", options.evaluations]
        command += ["--threads", options.threads, "--set", "bestrun=False", "--resume"]
        print(algorithm, "seed", seed, file=sys.stderr)
        done = subprocess.run(list(map(str, command)), capture_output=True, text=True)
        if done.returncode:
            sys.exit(done.stderr)
    with open(out / "evaluations.csv", newline="", encoding="utf-8") as table:
        scores = [float(row["kge"] or "-inf") for row in csv.DictReader(table)]
    return list(itertools.accumulate(scores, max))


def runs_to_reach(curve, score):
    return next((run + 1 for run, best in enumerate(curve) if best >= score), float("inf"))


def compare(options):
    seeds = range(1, options.seeds + 1)
    algorithms = dict.fromkeys([BASELINE, *options.algorithms])
    curves = {name: [best_so_far(options, name, seed) for seed in seeds] for name in algorithms}
    baseline = statistics.median(curve[-1] for curve in curves[BASELINE])
    marks = [mark for mark in EARLY_MARKS if mark < options.evaluations] + [options.evaluations]
    header = ["Search", *(f"After {mark}" for mark in marks), "Worst", "Best", f"Runs to {baseline:.3f}"]
    print("|", " | ".join(header), "|\n" + "|---" * len(header) + "|")
    for name, runs in curves.items():
        finals = [curve[-1] for curve in runs]
        medians = [statistics.median(curve[mark - 1] for curve in runs) for mark in marks]
        needed = statistics.median(runs_to_reach(curve, baseline) for curve in runs)
        cells = [f"{score:.4f}" for score in [*medians, min(finals), max(finals)]]
        print(f"| `{name}` |", " | ".join(cells), "|", f"{needed:.0f}".replace("inf", "–"), "|")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("campaign", type=Path, help="a folder with a settings.txt")
    parser.add_argument("--algorithms", nargs="+", default=ALGORITHMS)
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--evaluations", type=int, default=1216)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--work", type=Path, help="where to keep the results")
    parser.add_argument("--launcher", type=Path, default=LAUNCHER)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        options.work = options.work or Path(scratch)
        compare(options)


if __name__ == "__main__":
    main()
