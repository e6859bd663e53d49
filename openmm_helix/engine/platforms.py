"""Choosing an OpenMM platform."""

from functools import cache

import openmm

from ..errors import InputError

_MENDS = {
    "CUDA": "It needs an NVIDIA GPU with its driver, and this package's `cuda` extra.",
    "HIP": "It needs an AMD GPU with ROCm, and this package's `hip` extra.",
    "OPENCL": "It needs an OpenCL driver for your device.",
}


def _installed() -> dict[str, openmm.Platform]:
    platforms = map(openmm.Platform.getPlatform, range(openmm.Platform.getNumPlatforms()))
    return {platform.getName().upper(): platform for platform in platforms}


@cache
def _works(key: str) -> bool:
    """A platform's plugin may load on a machine that has no device for it."""
    system = openmm.System()
    system.addParticle(1.0)
    try:
        openmm.Context(system, openmm.VerletIntegrator(0.001), _installed()[key])
    except openmm.OpenMMException:
        return False
    return True


def find_platform(name: str | None) -> openmm.Platform:
    """The platform of that name, in any case; by default CUDA or HIP if one works, else the CPU.

    OpenCL is taken only by name, since it may be a slow emulation on the CPU.
    """
    installed = _installed()
    wanted = ("CUDA", "HIP", "CPU", "REFERENCE") if name is None else (str(name).upper(),)
    for key in wanted:
        if key in installed and _works(key):
            return installed[key]
    others = ", ".join(platform.getName() for key, platform in installed.items() if key not in wanted)
    mend = _MENDS.get(wanted[0], "")
    raise InputError(f"The platform {name} is not available here. Choose from: {others}. {mend}".strip())
