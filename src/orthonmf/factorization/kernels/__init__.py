"""Compiled products and entrywise formulas on tall, thin matrices.

The kernels know no update rule. Every matrix that they take comes from `layout.padded`.
"""
