"""Pure functions of arrays. Those in `__all__` are public, and work on anyone's data; see docs/analysis.md."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
