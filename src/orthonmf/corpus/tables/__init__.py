"""Readers of delimited text, JSON and Parquet, and what they share with workbooks."""
