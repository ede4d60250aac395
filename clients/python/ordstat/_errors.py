"""What the functions raise, and warn of."""

from typing import Optional


class InputError(ValueError):
    """An argument or a table that the method cannot take."""

    __module__ = "ordstat"


class JavaError(RuntimeError):
    """Java is missing, has ended or has failed."""

    __module__ = "ordstat"


class OrdstatWarning(UserWarning):
    """A doubt: a reason why a result may not be right.

    `kind` names it for a program, and `remedy` is the argument that removes
    it, or None.
    """

    __module__ = "ordstat"

    def __init__(self, message: str = "", kind: str = "",
                 remedy: Optional[str] = None) -> None:
        super().__init__(message)
        self.kind = kind
        self.remedy = remedy
