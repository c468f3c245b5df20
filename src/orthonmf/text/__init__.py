"""Documents → words → counts → weights. Nothing here opens a user's file."""
