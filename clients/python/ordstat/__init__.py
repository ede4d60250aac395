"""Exact and distribution-free statistics.

Each command of ordstat is a function in the module of its group::

    ordstat.multitest.adjust(p_values, method="bh").adjusted

The first call starts Java, which stays until Python ends. Positions count
from 0.
"""

from ._commands import *  # noqa: F401, F403
from ._errors import InputError as InputError  # noqa: F401
from ._errors import JavaError as JavaError  # noqa: F401
from ._errors import OrdstatWarning as OrdstatWarning  # noqa: F401
from ._result import Result as Result  # noqa: F401
from ._server import stop as stop  # noqa: F401
