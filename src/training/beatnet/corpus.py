"""Spectrograms with their beats, and the labelling of recordings that have none."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from common import corpus
from common.labels import Floats, read_rows

FRAMES_PER_SECOND = 50


@dataclass(frozen=True)
class Piece:
    """A spectrogram as the product computes it. Times are in frames.

    `downbeats` is None where bar lines are unknown. `changes` holds the chord changes.
    """

    spectrogram: Floats
    beats: Floats
    downbeats: Floats | None
    changes: Floats


def load(folder: Path, split: str, cache: Path) -> list[Piece]:
    """Every piece of one split of a corpus."""
    pieces = []
    for piece in corpus.pieces(folder, split, cache, "structure", "beat-spectrogram"):
        rows = np.array(read_rows(piece.file(".beats")), dtype=float).reshape(-1, 2)
        beats = FRAMES_PER_SECOND * rows[:, 0]
        starts = [float(row[0]) for row in read_rows(piece.file(".lab"))]
        changes = FRAMES_PER_SECOND * np.array(starts[1:])
        spectrogram = np.load(piece.features).astype(np.float16)
        pieces.append(Piece(spectrogram, beats, beats[rows[:, 1] == 1], changes))
    return pieces


def with_bars_from_chords(piece: Piece) -> Piece:
    """Bars of four where the chord changes leave no doubt about them, and none otherwise."""
    if len(piece.changes) < 6:
        return replace(piece, downbeats=None)
    nearest = np.abs(piece.changes[:, None] - piece.beats).argmin(axis=1)
    counts = np.bincount(nearest % 4, minlength=4)
    phase = int(counts.argmax())
    clear = counts[phase] >= 0.5 * counts.sum() and counts[phase] >= 1.5 * np.sort(counts)[-2]
    return replace(piece, downbeats=piece.beats[phase::4] if clear else None)


def steady_beats(activation: Floats) -> Floats:
    """The evenly spaced frames that fit the beat probabilities best."""
    centred = activation - activation.mean()
    lags = np.arange(17, 51)
    strength = np.array([centred[lag:] @ centred[:-lag] for lag in lags])
    period = lags[(strength * np.exp(-0.5 * np.log2(lags / 28) ** 2)).argmax()]
    gaps = np.arange(period - 3, period + 4)
    cost = 0.15 * (gaps - period) ** 2
    score, previous = np.zeros(len(activation) + gaps[-1]), np.zeros(len(activation), dtype=int)
    for start in range(0, len(activation), gaps[0]):
        frames = np.arange(start, min(len(activation), start + gaps[0]))
        options = score[frames[:, None] - gaps] - cost
        score[frames] = activation[frames] + options.max(axis=1)
        previous[frames] = frames - gaps[options.argmax(axis=1)]
    beats = [int(score.argmax())]
    while previous[beats[-1]] >= 0:
        beats.append(previous[beats[-1]])
    return np.array(beats[::-1], dtype=float)


def self_labelled(piece: Piece, activation: Floats) -> list[Piece]:
    """The 30 s parts of a recording in which the network's own beats can be trusted.

    They must be strong and steady, and the chords must not change between them.
    """
    beats, length = steady_beats(activation), 30 * FRAMES_PER_SECOND
    parts = []
    for start in range(0, len(activation) - length, length):
        inside = beats[(beats >= start) & (beats < start + length)] - start
        changes = piece.changes[(piece.changes >= start) & (piece.changes < start + length)] - start
        line = np.polyval(np.polyfit(np.arange(len(inside)), inside, 2), np.arange(len(inside)))
        phases = np.interp(changes, inside, np.arange(len(inside)))
        if (
            activation[inside.astype(int) + start].mean() > 0.35
            and np.std(inside - line) < 1.2
            and np.cos(2 * np.pi * phases).sum() >= 0
        ):
            spectrogram = piece.spectrogram[start : start + length]
            parts.append(with_bars_from_chords(Piece(spectrogram, inside, None, changes)))
    return parts
