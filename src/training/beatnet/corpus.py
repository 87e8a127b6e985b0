"""The network's input with its beats."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from common import corpus
from common.labels import Floats, read_rows

FRAMES_PER_SECOND = 50
STAGES = ("beat-spectrogram", "beat-cues")


@dataclass(frozen=True)
class Piece:
    """Mel bands and cues as the product computes them. Times are in frames.

    `downbeats` is None where bar lines are unknown. `changes` holds the chord changes.
    """

    frames: Floats
    beats: Floats
    downbeats: Floats | None
    changes: Floats


def load(folder: Path, split: str, cache: Path, labels: str = ".beats") -> list[Piece]:
    """Every piece of one split of a corpus that has a file with this ending."""
    pieces = []
    for piece in corpus.pieces(folder, split, cache, "structure", *STAGES, labels=labels):
        rows = np.array(read_rows(piece.file(".beats")), dtype=float).reshape(-1, 2)
        beats = FRAMES_PER_SECOND * rows[:, 0]
        starts = [float(row[0]) for row in read_rows(piece.file(".lab"))]
        changes = FRAMES_PER_SECOND * np.array(starts[1:])
        pieces.append(Piece(piece.features(), beats, beats[rows[:, 1] == 1], changes))
    return pieces


def change_counts(beats: Floats, changes: Floats) -> Floats:
    """How many chord changes each beat is nearest to."""
    inside = changes[(changes > beats[0] - 10) & (changes < beats[-1] + 10)]
    nearest = np.rint(np.interp(inside, beats, np.arange(len(beats))) + 0.15).astype(int)
    return np.bincount(nearest, minlength=len(beats)).astype(float)


def clear_phase(votes: Floats) -> int | None:
    """The first downbeat in bars of four, if the beats' votes leave no doubt about it."""
    sums = np.bincount(np.arange(len(votes)) % 4, votes, minlength=4)
    second, best = np.sort(sums)[-2:]
    return int(sums.argmax()) if best >= max(4, 0.45 * sums.sum(), 1.5 * second) else None


def with_bars_from_chords(piece: Piece) -> Piece:
    """Bars of four where the chord changes leave no doubt about them, and none otherwise."""
    phase = clear_phase(change_counts(piece.beats, piece.changes))
    return replace(piece, downbeats=None if phase is None else piece.beats[phase::4])
