"""Chords as a hand can hold them on a guitar."""

import itertools
from functools import cache

import numpy as np

from common.labels import QUALITIES

STRINGS = (40, 45, 50, 55, 59, 64)
SEVENTHS = {"maj": ("maj7", "7", "maj6"), "min": ("min7",), "dim": ("hdim7", "dim7")}
COLOURS = {
    "maj7": (2, 9),
    "7": (2, 9, 1, 3, 8),
    "min7": (2, 5),
    "maj6": (2,),
    "maj": (2,),
    "min": (2,),
}

Shape = tuple[int, ...]


@cache
def shapes(needed: frozenset[int], allowed: frozenset[int], bass: int) -> list[Shape]:
    """The pitches of every grip within four frets that has the needed notes over this bass."""
    found: set[Shape] = set()
    for position in range(1, 10):
        frets = [*([0] if position < 4 else []), *range(position, position + 4)]
        choices = [[s + f for f in frets if (s + f) % 12 in allowed] for s in STRINGS]
        for low in range(3):
            basses = [STRINGS[low] + f for f in frets if (STRINGS[low] + f) % 12 == bass]
            for first, last in itertools.product((low + 1, low + 2), (4, 5, 6)):
                for grip in itertools.product(basses, *choices[first:last]):
                    if len(grip) >= 3 and needed <= {pitch % 12 for pitch in grip}:
                        found.add(tuple(sorted(set(grip))))
    return sorted(found)


def voice(root: int, quality: str, bass: int, colour: float, rng: np.random.Generator) -> Shape:
    """A grip for a chord, perhaps with a colour tone, without its fifth, or over another note."""
    notes = set(QUALITIES[quality])
    if quality in COLOURS and rng.random() < colour:
        notes.add(int(rng.choice(COLOURS[quality])))
    optional = {7} if len(notes) > 3 else set()
    allowed = frozenset((root + note) % 12 for note in notes)
    needed = frozenset((root + note) % 12 for note in notes - optional)
    grips = shapes(needed, allowed, bass)
    if not grips:
        return tuple(sorted({40 + (bass - 4) % 12, *(52 + (note - 4) % 12 for note in needed)}))
    weights = np.array([len(grip) ** 2 * np.exp(-0.12 * grip[0]) for grip in grips])
    return grips[rng.choice(len(grips), p=weights / weights.sum())]
