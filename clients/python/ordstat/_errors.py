"""What the functions raise, and warn of."""


class InputError(ValueError):
    """An argument or a table that the method cannot take."""

    __module__ = "ordstat"


class JavaError(RuntimeError):
    """Java is missing, has ended or has failed."""

    __module__ = "ordstat"


class OrdstatWarning(UserWarning):
    """A reason why a result may not be right, or what was left out."""

    __module__ = "ordstat"
