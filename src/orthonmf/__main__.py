"""`python -m orthonmf`."""

import sys

from orthonmf.cli import main

if __name__ == "__main__":
    sys.exit(main())
