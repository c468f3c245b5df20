"""The error that is the user's to fix."""


class InputError(ValueError):
    """Bad data or a bad setting. The message is one line that names the file or key and the cause.

    Commands print it without a traceback.

    Examples
    --------
    >>> from orthonmf import InputError, factorize
    >>> try:
    ...     factorize([[1, 2], [3, -4]], 1)
    ... except InputError as error:
    ...     print(error)
    A contains a negative entry (-4)
    """
