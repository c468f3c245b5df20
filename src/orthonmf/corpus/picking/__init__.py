"""What a reader found → documents, with their ids and labels."""
