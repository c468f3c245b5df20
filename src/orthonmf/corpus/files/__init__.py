"""Path → bytes → text, within the limits on size."""
