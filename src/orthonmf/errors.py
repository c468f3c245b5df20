"""The error that is the user's to fix."""


class InputError(ValueError):
    """Bad data or a bad setting. The message is one line that names the file or key and the cause.

    Commands print it without a traceback.
    """
