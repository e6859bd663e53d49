"""Choosing an OpenMM platform."""

from functools import cache

import openmm

from ...cluster.launcher import local_rank, visible_gpus
from ...errors import InputError

_REMEDIES = {
    "CUDA": "It needs an NVIDIA GPU with its driver, and this package's `cuda` extra.",
    "HIP": "It needs an AMD GPU with ROCm, and this package's `hip` extra.",
    "OPENCL": "It needs an OpenCL driver for your device.",
}


def _installed() -> dict[str, openmm.Platform]:
    platforms = map(openmm.Platform.getPlatform, range(openmm.Platform.getNumPlatforms()))
    return {platform.getName().upper(): platform for platform in platforms}


def _try(key: str, properties: dict[str, str]) -> openmm.Context | None:
    system = openmm.System()
    system.addParticle(1.0)
    try:
        return openmm.Context(system, openmm.VerletIntegrator(0.001), _installed()[key], properties)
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
def _works(key: str, rank: int | None) -> bool:
    """A platform's plugin may load on a machine that has no device for it."""
    if rank is not None and key in _REMEDIES:
        _deal_device(key, rank)
    return _try(key, {}) is not None


def device_in_words(name: str | None) -> str:
    """The one that this rank was dealt on that platform; nothing for a CPU."""
    platform = find_platform(name)
    if platform.getName().upper() not in _REMEDIES:
        return ""
    return f"{platform.getName()} device {platform.getPropertyDefaultValue('DeviceIndex')}"


def find_platform(name: str | None) -> openmm.Platform:
    """The platform of that name, in any case; by default CUDA or HIP if one works, else the CPU.

    OpenCL is taken only by name, since it may be a slow emulation on the CPU.
    """
    installed = _installed()
    wanted = ("CUDA", "HIP", "CPU", "REFERENCE") if name is None else (str(name).upper(),)
    for key in wanted:
        if key in installed and _works(key, local_rank()):
            return installed[key]
    others = ", ".join(platform.getName() for key, platform in installed.items() if key not in wanted)
    remedy = _REMEDIES.get(wanted[0], "")
    raise InputError(f"The platform {name} is not available here. Choose from: {others}. {remedy}".strip())
