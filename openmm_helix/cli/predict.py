"""The `predict` command, which prints its answer and needs no folder."""

import sys
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..workflows.common.peptides import find_source
from . import options as o
from .terminal import Terminal


def predict(
    peptide: o.Peptides,
    temperature: o.BufferTemperature = None,
    ph: o.Ph = None,
    salt: o.Salt = None,
    out: o.PredictOut = None,
    scan: o.Scan = None,
    mutations: o.Mutations = False,
    keep: o.Keep = None,
    changes: o.Changes = None,
    measured: o.Measured = None,
    chain: o.Chain = None,
    residues: o.Residues = None,
    structure_model: o.StructureModel = None,
) -> None:
    """Helicity at a temperature, pH and salt, at once, from a model fitted to experiment; mutations ranked."""
    given = {"temperature": temperature, "ph": ph, "salt": salt, "out": out}
    keywords: dict[str, Any] = {name: value for name, value in given.items() if value is not None}
    asked: dict[str, Any] = {
        "scan": scan,
        "mutations": mutations,
        "keep": keep,
        "changes": changes,
        "measured": measured,
    }
    source = find_source(peptide, {"chain": chain, "residues": residues, "model": structure_model})
    if isinstance(source, Path):
        if any(value not in (None, False) for value in asked.values()):
            raise InputError(
                "--scan, --mutations, --keep, --changes and --measured are for one peptide. Give its sequence."
            )
        _many(source, keywords)
    else:
        _one(source, keywords | asked)


def _one(peptide: Any, keywords: dict[str, Any]) -> None:
    from ..workflows.predict import sentences, start

    with Terminal() as terminal:
        result = start.predict(peptide, progress=terminal, **keywords)
        data = result.data
    block = "█" if "█".encode(sys.stdout.encoding or "ascii", "ignore") else "#"
    print(*sentences.in_terminal(data, block), sep="\n")
    if result.warnings or result.folder:
        print()
    _close(result, sys.stdout)


def _many(path: Path, keywords: dict[str, Any]) -> None:
    from ..storage.files import csv_text
    from ..workflows.predict.many import predict_many

    with Terminal() as terminal:
        result = predict_many(path, progress=terminal, **keywords)
    if result.folder is None:  # the table alone goes to a pipe, and keeps its names in any locale
        sys.stdout.buffer.write(csv_text(list(result.table), zip(*result.table.values(), strict=True)).encode())
        sys.stdout.flush()
    stream = sys.stdout if result.folder else sys.stderr
    print(result.summary, file=stream)
    _close(result, stream)


def _close(result: Any, stream: Any) -> None:
    for warning in result.warnings:
        print(f"Warning: {warning}", file=stream)
    if result.folder:
        print(f"Report: {result.folder / 'report.html'}", file=stream)
