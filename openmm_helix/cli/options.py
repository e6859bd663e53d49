"""The options that commands share, and those that models bring."""

import inspect
from collections.abc import Callable
from typing import Annotated, Any

import typer

from ..errors import InputError
from ..models import DEFAULT_MODEL, MODELS
from ..models.entry import ModelEntry


def _option(panel: str, metavar: str, text: str, *names: str) -> Any:
    return typer.Option(*names, help=text, metavar=metavar, rich_help_panel=panel, show_default=False)


# Values stay text here. The workflows read them, so that Python callers get the same checks.
Text = str | None
Folder = Annotated[str, typer.Argument(metavar="DIR", help="The output folder of a run.", show_default=False)]
Peptide = Annotated[
    str,
    typer.Argument(
        metavar="PEPTIDE",
        help="A sequence such as Ac-(AAQAA)3-NH2, a FASTA file or a structure file.",
        show_default=False,
    ),
]
ModelName = Annotated[str, _option("Options", "NAME", f"{', '.join(MODELS)}. Default: {DEFAULT_MODEL}.", "--model")]
Out = Annotated[
    Text, _option("Options", "DIR", "Output folder. Default: named after the command and its input.", "--out", "-o")
]
Temperatures = Annotated[
    Text, _option("Options", "LIST", "280,300 or low:high:count, in the model's unit or as 300K or 27C.")
]
Seed = Annotated[Text, _option("Options", "N", "Makes the run repeatable. Default: a new one, printed.")]
Chain = Annotated[Text, _option("From a structure", "ID", "The chain's label, or its number from 1.")]
Residues = Annotated[Text, _option("From a structure", "A-B", "A range in the file's own numbering, such as 41-56.")]
StructureModel = Annotated[Text, _option("From a structure", "N", "Which of the file's models. Default: the first.")]
Conformation = Annotated[
    Text, _option("Options", "NAME", "helix, extended or random. Default: the file's, or else helix.")
]
Steps = Annotated[Text, _option("Budget", "N", "Steps for each walker in all, such as 1e6.")]
MaxTime = Annotated[Text, _option("Budget", "TIME", "Time to sample, such as 90s, 5m or 2h.")]
Precision = Annotated[
    Text, _option("Budget", "X", "Stop when the error on helicity is under this. Default: the model's.")
]
Sampler = Annotated[
    Text, _option("Engine", "NAME", "exchange (of replicas), tempering, independent or rest2. Default: the model's.")
]
Walkers = Annotated[Text, _option("Engine", "N", "Walkers in all, rounded to whole ladders.")]
Workers = Annotated[Text, _option("Engine", "N", "Cores to use. Default: all that the process may.")]
EngineName = Annotated[Text, _option("Engine", "NAME", "vector (the default on a CPU) or openmm.")]
Platform = Annotated[Text, _option("Engine", "NAME", "OpenMM platform: CUDA, HIP, OpenCL, CPU or Reference.")]
DynamicsName = Annotated[
    Text,
    _option(
        "Engine",
        "NAME",
        "torsion: blocks or paper. calpha: langevin or brownian. explicit: heavy, langevin, respa or hmc.",
    ),
]
Friction = Annotated[Text, _option("Engine", "X", "Friction, per the model's unit of time.")]
TimeStep = Annotated[Text, _option("Engine", "X", "Time step, in the model's unit of time (ps for explicit).")]
Acceptance = Annotated[Text, _option("Engine", "X", "Space the temperatures by trial runs for this rate, such as 0.3.")]
Equilibration = Annotated[Text, _option("Budget", "TIME", "In water, before sampling, such as 50ps. Default: 200ps.")]
MeltStart = Annotated[Text, _option("Options", "NAME", "ensemble: in water, from the conformers of a torsion run.")]
Measured = Annotated[
    Text, _option("Options", "FILE", "Your helicity or theta222 against temperature or pH, to compare.")
]
Observables = Annotated[
    list[str] | None,
    _option(
        "Measures",
        "NAME=...",
        "Your own distance(A, B), torsion(A, B, C, D) or rmsd(A), of selections like 'residue 3 and name CA'; "
        "may be repeated.",
        "--observable",
    ),
]
AllowPickle = Annotated[bool, _option("Options", "", "Load a PythonForce, which can run any code.", "--allow-pickle")]
CheckedPlatform = Annotated[Text, _option("Options", "NAME", "Only this OpenMM platform. Default: all.")]
Format = Annotated[Text, _option("Options", "NAME", "openmm, gromacs or amber. Default: the first two, if exact.")]

FoldTemperature = Annotated[Text, _option("Options", "T", "After the jump, in the model's unit or as 300K or 27C.")]
Start = Annotated[Text, _option("Options", "START", "coil (the default), helix, structure, or a temperature.")]
Target = Annotated[Text, _option("Options", "RULE", "Such as 'helicity>=0.8' or 'rmsd<2'. Default: the model's.")]
TrajectoryCount = Annotated[Text, _option("Budget", "N", "Trajectories in all, at each temperature.")]
Limit = Annotated[Text, _option("Budget", "TIME", "The longest trajectory, such as 2.4us, or in moves or events.")]
Duration = Annotated[Text, _option("Budget", "TIME", "Run each for just this long, and fit the relaxation.")]
FoldSteps = Annotated[Text, _option("Budget", "N", "The limit, in steps.")]
FoldPrecision = Annotated[Text, _option("Budget", "X", "Add trajectories until the relative error is under this.")]
FoldEquilibration = Annotated[Text, _option("Budget", "TIME", "Of each start, before the jump. Default: the model's.")]
Interval = Annotated[Text, _option("Engine", "TIME", "Between observations of a trajectory. Default: the model's.")]
FoldDynamics = Annotated[Text, _option("Engine", "NAME", "calpha: brownian or langevin. explicit: langevin or respa.")]

MilestoneModel = Annotated[str, _option("Options", "NAME", "explicit (the default) or calpha.", "--model")]
OneTemperature = Annotated[Text, _option("Options", "T", "In the model's unit, or as 300K or 27C.")]
Scheme = Annotated[Text, _option("Options", "NAME", "splitting (the default under a thermostat) or directional.")]
Folded = Annotated[Text, _option("States", "N", "Sites within 30° of the first anchor when folded. Default: all.")]
Unfolded = Annotated[Text, _option("States", "N", "Sites over 100° from it when unfolded. Default: the model's.")]
Native = Annotated[Text, _option("States", "ANGLES", "The first anchor: helix (the default), structure, or degrees.")]
Torsions = Annotated[Text, _option("States", "LIST", "Your own, by atoms from 0, such as '4,6,8,14;6,8,14,16'.")]
AnchorsFrom = Annotated[Text, _option("Anchors", "FILE", "A trajectory to cluster. Default: an exploration.")]
AnchorsTop = Annotated[Text, _option("Anchors", "FILE", "Its topology, unless it holds this model's own atoms.")]
Radius = Annotated[Text, _option("Anchors", "RAD", "Of the clusters in torsion space. Default: the model's.")]
Shift = Annotated[Text, _option("Anchors", "RAD", "Δ of the milestones. Default: the distance to the nearest anchor.")]
ShortestStay = Annotated[Text, _option("Anchors", "TIME", "Drop anchors that are left sooner. Default: 100fs.")]
Exploration = Annotated[Text, _option("Anchors", "TIME", "Of each exploring walker, at each temperature.")]
Steering = Annotated[Text, _option("Anchors", "TIME", "To settle at the first anchor, and to steer to each other.")]
Searches = Annotated[Text, _option("Milestones", "N", "Trajectories from each anchor that look for milestones.")]
Spacing = Annotated[Text, _option("Milestones", "TIME", "Between two samples on a milestone.")]
PerMilestone = Annotated[Text, _option("Milestones", "N", "Trajectories from each new milestone.")]
Exact = Annotated[
    bool | None, _option("Milestones", "", "Start where trajectories ended, and iterate.", "--exact/--no-exact")
]
ForwardCount = Annotated[Text, _option("Budget", "N", "Forward trajectories in all.")]
AllSteps = Annotated[Text, _option("Budget", "N", "Steps of all trajectories together, such as 1e9.")]
MilestoneDynamics = Annotated[Text, _option("Engine", "NAME", "explicit: nve (the default in water) or langevin.")]
Trajectories = Annotated[
    list[str],
    typer.Argument(
        metavar="TRAJECTORY...",
        help="Files that MDTraj reads, as one run or with --energies one a temperature; or the folder of a melt or "
        "of a ReplicaExchangeReporter.",
        show_default=False,
    ),
]
Top = Annotated[Text, _option("Options", "FILE", "The topology: .pdb, .gro, .cif, .prmtop or .psf.")]
Reference = Annotated[Text, _option("Options", "FILE", "The native structure, for RMSD, contacts and bonds.")]
Temperature = Annotated[Text, _option("Options", "T", "That of the trajectory, or the one to reweight a melt to.")]
FrameTime = Annotated[Text, _option("Options", "TIME", "Between frames, such as 10ps. Default: the files' own.")]
EnergyFiles = Annotated[
    list[str] | None,
    _option("Several temperatures", "FILES", "An .xvg, mdout or CSV for each trajectory: a,b,c or a quoted pattern."),
]
Thermostats = Annotated[Text, _option("Several temperatures", "LIST", "In the order of the trajectories or states.")]
Exchanges = Annotated[Text, _option("Several temperatures", "FILE", "GROMACS's md.log, or none if there were none.")]
Pressure = Annotated[Text, _option("Several temperatures", "BAR", "For pV, where the files do not tell it.")]
Core = Annotated[Text, _option("Measures", "LIST", "Residues whose side chains are the core, such as 43,45,52,54.")]
Distances = Annotated[
    list[str] | None, _option("Measures", "A,B", "Such as 1,5 or 9:CG,16:CZ; may be repeated.", "--distance")
]
Maps = Annotated[
    list[str] | None, _option("Measures", "X,Y", "A free-energy map, such as rmsd,pc1; may be repeated.", "--map")
]
States = Annotated[
    Text, _option("Measures", "X,U,F", "For folding times: a measure, unfolded and folded, as rmsd,6,2.")
]
ClusterCutoff = Annotated[str, _option("Measures", "X", "Cα RMSD in Å from a cluster's centre. Default: 2.")]

Peptides = Annotated[
    str,
    typer.Argument(
        metavar="PEPTIDE",
        help="A sequence such as Ac-(AAQAA)3-NH2, a FASTA file, a CSV or TSV table, or a structure file.",
        show_default=False,
    ),
]
BufferTemperature = Annotated[Text, _option("Options", "T", "In K, or as 25C. Default: 298.15.")]
Ph = Annotated[Text, _option("Options", "X", "Default: 7.")]
Salt = Annotated[Text, _option("Options", "X", "The ionic strength in mol/L, or as 150mM. Default: 0.1.")]
PredictOut = Annotated[Text, _option("Options", "DIR", "Also write a report, tables and results.json.", "--out", "-o")]
Scan = Annotated[Text, _option("One peptide", "NAME", "A curve against temperature, ph or salt.")]
Mutations = Annotated[bool, _option("One peptide", "", "Rank all single substitutions and caps.", "--mutations")]
Keep = Annotated[
    Text,
    _option("One peptide", "LIST", "Search for better sequences that keep these, as 3,7-10; N and C are the ends."),
]
Changes = Annotated[Text, _option("One peptide", "N", "Search with up to this many changes. Default with --keep: 3.")]


def with_model_options(command: Callable[..., None]) -> Callable[..., None]:
    """Turn the command's `**keywords` into one flag for each option of each model."""
    signature = inspect.signature(command)
    parameters = [p for p in signature.parameters.values() if p.kind is not p.VAR_KEYWORD]
    for name in dict.fromkeys(name for entry in MODELS.values() for name in entry.options):
        owners = {entry.name: entry.options[name] for entry in MODELS.values() if name in entry.options}
        option = next(iter(owners.values()))
        text = " ".join(f"{model}: {each.help}" for model, each in owners.items()) if len(owners) > 1 else option.help
        flag = _option(f"Model {' or '.join(owners)}", option.metavar or "|".join(option.choices), text)
        annotation: Any = Annotated[Text, flag]
        parameters.append(inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=annotation))
    command.__signature__ = signature.replace(parameters=parameters)  # type: ignore[attr-defined]
    command.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return command


def model_keywords(entry: ModelEntry, given: dict[str, Text]) -> dict[str, Any]:
    keywords = {}
    for name, word in given.items():
        if word is not None:
            flag = f"--{name.replace('_', '-')}"
            if name not in entry.options:
                raise InputError(f"The {entry.name} model has no option {flag}. Leave it out, or change --model.")
            keywords[name] = entry.options[name].read(flag, word)
    return keywords
