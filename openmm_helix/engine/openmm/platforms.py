"""Choosing an OpenMM platform."""

import itertools
import sys
from functools import cache
from typing import Any

import openmm

from ...cluster.launcher import has_gpu, local_rank, visible_gpus
from ...errors import InputError, SimulationError

_REMEDIES = {
    "CUDA": "It needs an NVIDIA GPU with its driver, and this package's `cuda` extra.",
    "HIP": "It needs an AMD GPU with ROCm, and this package's `hip` extra.",
    "OPENCL": "It needs an OpenCL driver for your device.",
}


def _installed() -> dict[str, openmm.Platform]:
    platforms = map(openmm.Platform.getPlatform, range(openmm.Platform.getNumPlatforms()))
    return {platform.getName().upper(): platform for platform in platforms}


def _smallest_context(key: str, properties: dict[str, str]) -> openmm.Context:
    system = openmm.System()
    system.addParticle(1.0)
    return openmm.Context(system, openmm.VerletIntegrator(0.001), _installed()[key], properties)


def _try(key: str, properties: dict[str, str]) -> openmm.Context | None:
    try:
        return _smallest_context(key, properties)
    except openmm.OpenMMException:
        return None


def _deal_device(key: str, rank: int) -> None:
    """Every later Context of this process gets that device. The ranks on a machine take the visible ones in turn."""
    platform, count = _installed()[key], len(visible_gpus())
    if key == "OPENCL" and (context := _try(key, {})):  # which numbers its devices within each driver
        driver = platform.getPropertyValue(context, "OpenCLPlatformIndex")
        platform.setPropertyDefaultValue("OpenCLPlatformIndex", driver)
    if key == "OPENCL" or not count:
        count = next((index + 1 for index in range(rank, 0, -1) if _try(key, {"DeviceIndex": str(index)})), 1)
    platform.setPropertyDefaultValue("DeviceIndex", str(rank % count))


@cache
def _fault(key: str, rank: int | None) -> str | None:
    """OpenMM's own words for why that platform does not work. Its plugin may load where there is no device."""
    if key not in _installed():
        failures = (each for each in openmm.Platform.getPluginLoadFailures() if key in each.upper())
        return next(failures, "its plugin is not installed")
    if rank is not None and key in _REMEDIES:
        _deal_device(key, rank)
    try:
        _smallest_context(key, {})
    except openmm.OpenMMException as error:
        return str(error)
    return None


def devices() -> list[tuple[str, dict[str, str]] | tuple[str, str]]:
    """Each platform with the properties for each of its devices, or with its fault. A rank has the one it was dealt."""
    found: list[Any] = []
    for key in dict.fromkeys([*_installed(), *_expected_gpus()]):
        name = _installed()[key].getName() if key in _installed() else key
        if fault := _fault(key, local_rank()):
            found += [(name, fault)] * (key in _expected_gpus() and bool(failed_gpus(None)))
        elif key not in _REMEDIES or local_rank() is not None:
            found.append((name, {}))
        else:
            driver = {}
            if key == "OPENCL":
                index = _installed()[key].getPropertyValue(_smallest_context(key, {}), "OpenCLPlatformIndex")
                driver = {"OpenCLPlatformIndex": index}
            # One that the scheduler named must work. Beyond those, the first that does not ends the list.
            named = len(visible_gpus()) * (key != "OPENCL")
            for choice in (driver | {"DeviceIndex": str(index)} for index in itertools.count()):
                if int(choice["DeviceIndex"]) >= named and not _try(key, choice):
                    break
                found.append((name, choice))
    return found


def _expected_gpus() -> list[str]:
    """The platforms for the GPUs that this process can see."""
    return [key for key in ("CUDA", "HIP") if has_gpu(key)]


def failed_gpus(name: str | None) -> tuple[str, ...]:
    """A warning, if no platform is named and a GPU is visible, but the CPU has to do the work."""
    if name is not None or any(_fault(key, local_rank()) is None for key in ("CUDA", "HIP")):
        return ()
    return tuple(
        f"A GPU is visible, but OpenMM's {key} platform fails, so this runs on the CPU, many times more slowly. "
        f"OpenMM says: {_fault(key, local_rank())}. {_REMEDIES[key]}"
        for key in _expected_gpus()
    )


@cache
def _warn_once(warnings: tuple[str, ...]) -> None:
    """On the stream itself, since a script may have no Progress, and a rank has none."""
    for warning in warnings:
        print(f"Warning: {warning}", file=sys.stderr, flush=True)


def device_in_words(name: str | None) -> str:
    """The one that this rank was dealt on that platform; nothing for a CPU, unless a GPU has failed."""
    platform = find_platform(name)
    if platform.getName().upper() not in _REMEDIES:
        return "but it runs on the CPU, since the GPU has failed" if failed_gpus(name) else ""
    return f"{platform.getName()} device {platform.getPropertyDefaultValue('DeviceIndex')}"


def find_platform(name: str | None) -> openmm.Platform:
    """The platform of that name, in any case; by default CUDA or HIP if one works, else the CPU.

    OpenCL is taken only by name, since it may be a slow emulation on the CPU.
    """
    installed = _installed()
    wanted = ("CUDA", "HIP", "CPU", "REFERENCE") if name is None else (str(name).upper(),)
    for key in wanted:
        if _fault(key, local_rank()) is None:
            _warn_once(failed_gpus(name))
            return installed[key]
    others = ", ".join(platform.getName() for key, platform in installed.items() if key not in wanted)
    remedy = f"{_REMEDIES[key]} OpenMM says: {_fault(key, local_rank())}" if key in _REMEDIES else ""
    raise InputError(f"The platform {name} is not available here. Choose from: {others}. {remedy}".strip())


def create_context(
    system: openmm.System, integrator: openmm.Integrator, platform: openmm.Platform, properties: dict[str, str]
) -> openmm.Context:
    """Platforms differ in the Systems that they take."""
    try:
        return openmm.Context(system, integrator, platform, properties)
    except openmm.OpenMMException as error:
        raise SimulationError(f"OpenMM's {platform.getName()} platform cannot run this System: {error}") from None
