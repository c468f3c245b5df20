"""Files → documents. `read.py` shows the way, and `formats.py` lists the readers."""
