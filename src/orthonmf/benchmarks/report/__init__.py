"""The tables and figures of the benchmarks."""
