"""The page that shows a clustering."""
