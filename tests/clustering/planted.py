"""Invented texts with known subjects, as lists of words."""

import numpy as np
from scipy import sparse


def documents(sizes, length=8, common=0.3, seed=0):
    """Each subject has 15 words of its own. A share of every document is from 20 common ones."""
    rng = np.random.default_rng(seed)
    classes = np.repeat(np.arange(len(sizes)), sizes)

    def word(subject):
        return f"c{rng.integers(20)}" if rng.random() < common else f"s{subject}w{rng.integers(15)}"

    return [[word(subject) for _ in range(length)] for subject in classes], classes


def counted(texts):
    vocabulary = {word: i for i, word in enumerate(sorted({w for text in texts for w in text}))}
    cells = [(row, vocabulary[word]) for row, text in enumerate(texts) for word in text]
    shape = len(texts), len(vocabulary)
    return sparse.csr_array((np.ones(len(cells)), tuple(np.transpose(cells))), shape)
