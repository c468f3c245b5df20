"""Compiled loops over tall, thin matrices from `layout.padded`. They know no update rule."""
