"""The commands."""

from typing import TYPE_CHECKING, Annotated, Any

import typer

from .. import __version__
from ..errors import InputError
from ..models import MODELS, find_model
from . import options as o
from .terminal import Terminal

if TYPE_CHECKING:
    from ..workflows.result import MeltResult

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"openmm-helix {__version__}")
        raise typer.Exit


@app.callback(context_settings={"help_option_names": ["-h", "--help"]})
def _top(
    version: Annotated[
        bool, typer.Option("--version", help="Show the version.", callback=_show_version, is_eager=True)
    ] = False,
) -> None:
    """Whether a peptide forms a helix, and up to what temperature, with error bars."""


@app.command()
@o.with_model_options
def melt(
    peptide: o.Peptide,
    model: o.ModelName = None,
    out: o.Out = None,
    temperatures: o.Temperatures = None,
    seed: o.Seed = None,
    steps: o.Steps = None,
    max_time: o.MaxTime = None,
    precision: o.Precision = None,
    walkers: o.Walkers = None,
    workers: o.Workers = None,
    engine: o.EngineName = None,
    platform: o.Platform = None,
    dynamics: o.DynamicsName = None,
    friction: o.Friction = None,
    time_step: o.TimeStep = None,
    **model_options: o.Text,
) -> None:
    """Sample equilibrium over temperatures: melting curve, heat capacity, transition."""
    if model is None:
        raise InputError(f"Choose a model with --model. There is: {', '.join(MODELS)}.")
    entry = find_model(model)
    chosen = entry.create(peptide, **o.model_keywords(entry, model_options))
    from ..workflows.melt import melt

    keywords: dict[str, Any] = {
        "out": out,
        "temperatures": temperatures,
        "seed": seed,
        "steps": steps,
        "max_time": max_time,
        "precision": precision,
        "walkers": walkers,
        "workers": workers,
        "engine": engine,
        "platform": platform,
        "dynamics": dynamics,
        "friction": friction,
        "time_step": time_step,
    }
    with Terminal() as terminal:
        result = melt(chosen, progress=terminal, **keywords)
    _tell(result)


@app.command()
def resume(
    folder: o.Folder,
    steps: o.Steps = None,
    max_time: o.MaxTime = None,
    precision: o.Precision = None,
    workers: o.Workers = None,
    platform: o.Platform = None,
) -> None:
    """Go on with a run, or with a larger budget extend it."""
    from ..workflows.melt import resume

    keywords: dict[str, Any] = {
        "steps": steps,
        "max_time": max_time,
        "precision": precision,
        "workers": workers,
    }
    with Terminal() as terminal:
        result = resume(folder, platform=platform, progress=terminal, **keywords)
    _tell(result)


@app.command()
def report(folder: o.Folder) -> None:
    """Write the results and the page again from what is stored, also during a run."""
    from ..workflows.melt import write_report

    _tell(write_report(folder))


def _tell(result: "MeltResult") -> None:
    from ..report.sentences import ending
    from ..storage.folder import REPORT

    print(result.summary, ending(result.data), *(f"Warning: {warning}" for warning in result.warnings), sep="\n")
    print(f"Report: {result.folder / REPORT}")
