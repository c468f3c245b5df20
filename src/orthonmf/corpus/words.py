"""Where orthonmf 1.0 had these. Programs and pickles of that time still name this module."""

from orthonmf.text.words import Tokenization, WordCounts, count_words

__all__ = ["Tokenization", "WordCounts", "count_words"]
