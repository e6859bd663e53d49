"""The commands."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from .. import __version__
from ..errors import SimulationError
from ..models import DEFAULT_MODEL, find_model
from ..workflows.common.peptides import create_models
from . import options as o
from .predict import predict
from .terminal import Terminal

if TYPE_CHECKING:
    from ..models.protocol import Model
    from ..workflows.common.result import Analysis, Comparison, FoldResult, MeltResult, MilestoneResult
    from ..workflows.predict.store import StoredPrediction

_OWN_OPTIONS = ("peptide", "model", "model_options", "chain", "residues", "structure_model", "out")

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
    """Whether a peptide forms a helix, up to what temperature and how fast, with error bars."""


app.command()(predict)


@app.command()
@o.with_model_options
def melt(
    peptide: o.Peptide,
    model: o.ModelName = DEFAULT_MODEL,
    out: o.Out = None,
    temperatures: o.Temperatures = None,
    seed: o.Seed = None,
    chain: o.Chain = None,
    residues: o.Residues = None,
    structure_model: o.StructureModel = None,
    steps: o.Steps = None,
    max_time: o.MaxTime = None,
    precision: o.Precision = None,
    sampler: o.Sampler = None,
    walkers: o.Walkers = None,
    workers: o.Workers = None,
    engine: o.EngineName = None,
    platform: o.Platform = None,
    dynamics: o.DynamicsName = None,
    friction: o.Friction = None,
    time_step: o.TimeStep = None,
    acceptance: o.Acceptance = None,
    equilibration: o.Equilibration = None,
    start: o.MeltStart = None,
    measured: o.Measured = None,
    observables: o.Observables = None,
    **model_options: o.Text,
) -> None:
    """Sample equilibrium over temperatures: melting curve, heat capacity, transition."""
    given: dict[str, Any] = dict(locals())
    models = _models(given)
    from ..workflows.compare.start import compare
    from ..workflows.melt.start import melt

    keywords = _workflow_options(given)
    with Terminal() as terminal:
        result: MeltResult | Comparison
        if len(models) == 1:
            result = melt(*models.values(), out=out, progress=terminal, **keywords)
        else:
            folder = f"melt-{Path(peptide).stem}" if out is None else out
            result = compare(models, out=folder, progress=terminal, **keywords)
    _tell(result)


@app.command()
@o.with_model_options
def fold(
    peptide: o.Peptide,
    model: o.ModelName = DEFAULT_MODEL,
    out: o.Out = None,
    temperature: o.FoldTemperature = None,
    temperatures: o.Temperatures = None,
    start: o.Start = None,
    target: o.Target = None,
    observables: o.Observables = None,
    seed: o.Seed = None,
    chain: o.Chain = None,
    residues: o.Residues = None,
    structure_model: o.StructureModel = None,
    trajectories: o.TrajectoryCount = None,
    limit: o.Limit = None,
    duration: o.Duration = None,
    steps: o.FoldSteps = None,
    max_time: o.MaxTime = None,
    precision: o.FoldPrecision = None,
    equilibration: o.FoldEquilibration = None,
    interval: o.Interval = None,
    workers: o.Workers = None,
    engine: o.EngineName = None,
    platform: o.Platform = None,
    dynamics: o.FoldDynamics = None,
    friction: o.Friction = None,
    time_step: o.TimeStep = None,
    **model_options: o.Text,
) -> None:
    """Run many trajectories after a jump in temperature: folding and relaxation times, pathways, traps."""
    given: dict[str, Any] = dict(locals())
    models = _models(given)
    from ..workflows.fold.start import fold

    _run_each(fold, models, given)


@app.command()
@o.with_model_options
def milestone(
    peptide: o.Peptide,
    model: o.MilestoneModel = "explicit",
    out: o.Out = None,
    temperature: o.OneTemperature = None,
    scheme: o.Scheme = None,
    folded: o.Folded = None,
    unfolded: o.Unfolded = None,
    native: o.Native = None,
    torsions: o.Torsions = None,
    seed: o.Seed = None,
    chain: o.Chain = None,
    residues: o.Residues = None,
    structure_model: o.StructureModel = None,
    anchors_from: o.AnchorsFrom = None,
    top: o.AnchorsTop = None,
    radius: o.Radius = None,
    shift: o.Shift = None,
    shortest_stay: o.ShortestStay = None,
    exploration: o.Exploration = None,
    equilibration: o.Steering = None,
    searches: o.Searches = None,
    spacing: o.Spacing = None,
    per_milestone: o.PerMilestone = None,
    exact: o.Exact = None,
    trajectories: o.ForwardCount = None,
    limit: o.Limit = None,
    steps: o.AllSteps = None,
    max_time: o.MaxTime = None,
    precision: o.FoldPrecision = None,
    interval: o.Interval = None,
    workers: o.Workers = None,
    engine: o.EngineName = None,
    platform: o.Platform = None,
    dynamics: o.MilestoneDynamics = None,
    friction: o.Friction = None,
    time_step: o.TimeStep = None,
    **model_options: o.Text,
) -> None:
    """Milestoning: folding and unfolding times, free energies and paths from short trajectories."""
    given: dict[str, Any] = dict(locals())
    models = _models(given)
    from ..workflows.milestone.start import milestone

    _run_each(milestone, models, given)


@app.command()
@o.with_model_options
def prepare(
    peptide: o.Peptide,
    model: o.ModelName = DEFAULT_MODEL,
    out: o.Out = None,
    conformation: o.Conformation = None,
    format: o.Format = None,
    seed: o.Seed = None,
    chain: o.Chain = None,
    residues: o.Residues = None,
    structure_model: o.StructureModel = None,
    **model_options: o.Text,
) -> None:
    """Write start.pdb, and where they can hold the model system.xml and GROMACS files, for a workflow of your own."""
    models = _models(locals())
    from ..report.sentences import chains_in_words
    from ..workflows.prepare import OUTPUTS, prepare

    for chosen, folder in zip(models.values(), _folders("prepare", peptide, models, out, *OUTPUTS), strict=True):
        result = prepare(chosen, out=folder, conformation=conformation, seed=seed, format=format)  # type: ignore[arg-type]
        data = result.data
        print(f"{data['model']} model: {chains_in_words(data['sequences'], ', ')}", *data["remarks"], sep="\n")
        print(f"Wrote {', '.join(data['files'])} ({data['conformation']}, {data['atoms']} atoms) to {result.folder}")


@app.command()
def analyze(
    trajectories: o.Trajectories,
    top: o.Top = None,
    reference: o.Reference = None,
    out: o.Out = None,
    temperature: o.Temperature = None,
    frame_time: o.FrameTime = None,
    chain: o.Chain = None,
    residues: o.Residues = None,
    structure_model: o.StructureModel = None,
    core: o.Core = None,
    distances: o.Distances = None,
    maps: o.Maps = None,
    states: o.States = None,
    cluster_cutoff: o.ClusterCutoff = "2",
    observables: o.Observables = None,
    energies: o.EnergyFiles = None,
    temperatures: o.Thermostats = None,
    exchanges: o.Exchanges = None,
    pressure: o.Pressure = None,
) -> None:
    """Helicity, landscapes, clusters, times and NMR and CD observables from any engine's trajectory."""
    keywords: dict[str, Any] = {**locals(), "distances": distances or (), "maps": maps or ()}
    from ..workflows.analyze.start import analyze

    with Terminal() as terminal:
        result = analyze(progress=terminal, **keywords)
    _tell(result)


@app.command()
def resume(
    folder: o.Folder,
    steps: o.Steps = None,
    max_time: o.MaxTime = None,
    precision: o.Precision = None,
    trajectories: o.TrajectoryCount = None,
    limit: o.Limit = None,
    workers: o.Workers = None,
    platform: o.Platform = None,
    allow_pickle: o.AllowPickle = False,
) -> None:
    """Go on with a run, or with a larger budget extend it."""
    keywords: dict[str, Any] = dict(locals())
    from ..workflows.stored import resume

    with Terminal() as terminal:
        result = resume(progress=terminal, **keywords)
    _tell(result)


@app.command()
def report(folder: o.Folder) -> None:
    """Write the results and the page again from what is stored, also during a run."""
    from ..workflows.stored import write_report

    _tell(write_report(folder))


@app.command()
def check(platform: o.CheckedPlatform = None) -> None:
    """Test whether this machine's platforms, devices and ranks give right answers, and how fast."""
    from ..workflows.check.start import check

    with Terminal() as terminal:
        lines, passed = check(platform, terminal)
    print(*lines, sep="\n")
    if not passed:
        raise SimulationError("A check has failed. Do not trust runs on that device. Put this table in a bug report.")


def _models(given: dict[str, Any]) -> dict[str, "Model"]:
    """From a command's arguments."""
    entry = find_model(given["model"])
    choice = {"chain": given["chain"], "residues": given["residues"], "model": given["structure_model"]}
    keywords = o.model_keywords(entry, given["model_options"])
    return create_models(given["peptide"], entry, keywords, choice, Terminal().say)


def _folders(command: str, peptide: str, models: dict[str, "Model"], out: o.Text, *outputs: str) -> list[Any]:
    """`out` for one model; for several, an unused folder for each inside it."""
    if len(models) == 1:
        return [out]
    from ..workflows.fasta_runs import unused_folders

    return unused_folders(_parent(command, peptide, out), models, *outputs)


def _parent(command: str, peptide: str, out: o.Text) -> Path:
    return Path(out or f"{command}-{Path(peptide).stem}")


def _workflow_options(given: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in given.items() if name not in _OWN_OPTIONS}


def _run_each(workflow: Callable[..., Any], models: dict[str, "Model"], given: dict[str, Any]) -> None:
    from ..workflows.fasta_runs import run_records

    options, parent = _workflow_options(given), _parent(workflow.__name__, given["peptide"], given["out"])
    with Terminal() as terminal:
        if len(models) == 1:
            result = workflow(*models.values(), out=given["out"], progress=terminal, **options)
        else:
            return run_records(workflow, models, parent, options, terminal, _tell)
    _tell(result)


def _tell(result: "MeltResult | Comparison | FoldResult | MilestoneResult | Analysis | StoredPrediction") -> None:
    from ..storage.folder import REPORT
    from ..workflows.fold import sentences as fold_sentences
    from ..workflows.melt import sentences
    from ..workflows.milestone import sentences as milestone_sentences

    print(result.summary)
    if beside := sentences.beside_predict(result.data):
        print(beside)
    if "ended_by" in result.data:
        words = {"fold": fold_sentences, "milestone": milestone_sentences}.get(result.data["command"], sentences)
        print(words.ending(result.data))
    for warning in result.warnings:
        print(f"Warning: {warning}")
    print(f"Report: {result.folder / REPORT}")
