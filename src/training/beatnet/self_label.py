"""Beats for recordings that have none: the network's own, where they can be trusted."""

import numpy as np

from beatnet.corpus import FRAMES_PER_SECOND, Piece, change_counts, clear_phase
from beatnet.network import TEMPI
from common.labels import Floats

PART_FRAMES = 30 * FRAMES_PER_SECOND
CONTEXT_BEATS = 64  # on either side of a part, which help to count its bars


def steady_beats(activation: Floats, bpm: float) -> Floats:
    """The evenly spaced frames that fit the beat probabilities best, near a tempo."""
    centred = activation - activation.mean()
    rough = 60 * FRAMES_PER_SECOND / bpm
    lags = np.arange(int(0.93 * rough), int(1.07 * rough) + 2)
    period = lags[np.argmax([centred[lag:] @ centred[:-lag] for lag in lags])]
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


def fitted(beats: Floats) -> Floats:
    """The beats of a tempo that drifts evenly."""
    numbers = np.arange(len(beats))
    return np.polyval(np.polyfit(numbers, beats, 2), numbers)


def parts(piece: Piece, output: Floats) -> list[Piece]:
    """The 30 s parts whose beats are strong and steady, with no chords changing between them.

    The tempo is the whole recording's, and bars are counted beyond the part. So a hard passage
    gets its labels from the easy ones around it, which is what there is to learn.
    """
    beat, downbeat = 1 / (1 + np.exp(-output[:, :2].T))
    beats = steady_beats(beat, TEMPI[np.exp(output[:, 2:]).mean(axis=0).argmax()])
    votes = change_counts(beats, piece.changes) + downbeat[beats.astype(int)]
    found = []
    for start in range(0, len(beat) - PART_FRAMES, PART_FRAMES):
        first, last = np.searchsorted(beats, (start, start + PART_FRAMES))
        inside = beats[first:last]
        changes = piece.changes[(piece.changes > inside[0]) & (piece.changes < inside[-1])]
        phases = np.interp(changes, inside, np.arange(len(inside)))
        if (
            beat[inside.astype(int)].mean() > 0.35
            and np.std(inside - fitted(inside)) < 1.2
            and np.cos(2 * np.pi * phases).sum() >= 0
        ):
            before = min(CONTEXT_BEATS, first // 4 * 4)
            phase = clear_phase(votes[first - before : last + CONTEXT_BEATS])
            agreed = phase is not None and clear_phase(votes[first:last]) in (phase, None)
            times = (inside + fitted(inside)) / 2 - start
            frames = piece.frames[start : start + PART_FRAMES]
            found.append(Piece(frames, times, times[phase::4] if agreed else None, changes - start))
    return found
