"""The parts beside the chords: bass, drums and a tune."""

import numpy as np

from beatnet import figures
from beatnet.score import DRUMS, Note, Score
from common.labels import QUALITIES

BASS_CHANNEL, TUNE_CHANNEL = 2, 3
KICK, SNARE, RIM, CLOSED_HAT, CRASH, RIDE, TAMBOURINE, SHAKER = 36, 38, 37, 42, 49, 51, 54, 70
TOMS = (SNARE, SNARE, 43, 45, 47, 48)


def bass(score: Score) -> None:
    score.programs[BASS_CHANNEL] = score.pick((32, 33, 34, 35, 38))
    first = score.pick((figures.bass_figure, figures.figure))(score)
    struck = figures.performance(score, first, score.pick((0, 0.05)))
    starts = np.flatnonzero(struck) / score.steps_per_beat
    wandering, ring = score.pick((0, 0.2, 0.7)), score.rng.uniform(0.6, 1)
    for start, following in zip(starts, [*starts[1:], len(score.chords)], strict=True):
        early = score.next_change(start) < min(following, start + 0.6)
        root, quality = score.chord(start + 0.5 * early)
        away = start % score.beats_per_bar > 0 and score.chance(wandering)
        pitch = 29 + (root + away * score.pick(QUALITIES[quality]) - 29) % 12
        score.notes.append(Note(start, start + ring * (following - start), BASS_CHANNEL, pitch, 95))


def drums(score: Score) -> None:
    """A groove that may change or rest with each phrase, with fills and crashes between them."""
    score.programs[DRUMS] = score.pick((0, 8, 16, 24, 25, 32, 40))
    count, beat = score.steps_per_bar, score.steps_per_beat
    level, phrase = score.rng.uniform(65, 120), score.pick((4, 4, 8))
    sounds = groove(score)
    for first in range(0, score.bars, phrase):
        sounds = groove(score) if score.chance(0.3) else sounds
        if score.chance(0.12):
            continue
        steps = np.arange(first * count, (first + phrase) * count)
        fill = steps[-1] + 1 - beat * score.pick((0, 0, 1, 2))
        hits = [(steps[0] - int(score.chance(0.15)), CRASH, 0.9)] * score.chance(0.5)
        hits += [(s, score.pick(TOMS), 0.9) for s in steps[steps >= fill] if score.chance(0.7)]
        for pitch, weights in sounds.items():
            hits += [(s, pitch, weights[s % len(weights)]) for s in steps[steps < fill]]
        score.notes += [
            Note(s / beat, s / beat + 0.2, DRUMS, pitch, level * weight, score.rng.normal(0, 0.004))
            for s, pitch, weight in hits
            if weight
        ]


def groove(score: Score) -> dict[int, list[float]]:
    """How hard each drum is hit on each step of two bars."""
    steps, beat = np.arange(2 * score.steps_per_bar), score.steps_per_beat
    in_bar = steps % score.steps_per_bar
    backbeat = np.isin(in_bar, (beat, (2 if score.beats_per_bar == 3 else 3) * beat))
    snare = figures.figure(score) & (in_bar > 0) if score.chance(0.12) else backbeat
    kick = score.pick((figures.bass_figure, figures.syncopated))(score) & ~backbeat
    kick |= (steps % beat == 0) & score.chance(0.15)
    every = score.pick((1, 1, beat) if beat < 4 else (1, 2, 2, 2, 4))
    cymbal = figures.idiom(score) if score.chance(0.2) else steps % every == 0
    if beat == 3 and score.beats_per_bar == 4:
        cymbal &= steps % 3 != 1
    ghosts = (score.rng.random(len(steps)) < score.pick((0, 0, 0.15))) * 0.4
    lean = np.where(steps % beat == 0, 0.7, score.rng.uniform(0.45, 0.8))
    return {
        KICK: list(1.0 * kick),
        score.pick((SNARE, SNARE, 40, RIM, 39)): list(np.maximum(snare, ghosts)),
        score.pick((CLOSED_HAT, CLOSED_HAT, RIDE, TAMBOURINE, SHAKER, 46)): list(cymbal * lean),
    }


def tune(score: Score, program: int) -> None:
    """Phrases of two bars that come in around a bar line, and leave time to breathe."""
    rng = score.rng
    score.programs[TUNE_CHANNEL] = program
    level, loose, pitch = rng.uniform(80, 125), rng.uniform(0.008, 0.04), score.pick((55, 62, 69))
    struck, entry = figures.syncopated(score), score.pick((-1, -0.5, 0, 0, 0.5, 1))
    for first in range(0, len(score.chords), 2 * score.beats_per_bar):
        struck = figures.syncopated(score) if score.chance(0.5) else struck
        steps = np.arange(int(entry * score.steps_per_beat), rng.uniform(0.55, 0.9) * len(struck))
        starts = first + steps[struck[steps.astype(int)]] / score.steps_per_beat
        for start, end in zip(starts, [*starts[1:], *(starts[-1:] + 1)], strict=True):
            root, quality = score.chord(max(0, start + 0.5))
            tones = (*QUALITIES[quality], 2, 5, 9) if score.chance(0.4) else QUALITIES[quality]
            near = [p for p in range(pitch - 4, pitch + 5) if (p - root) % 12 in tones]
            pitch = score.pick([p for p in near if 50 <= p <= 79] or [pitch])
            score.notes.append(Note(start, end, TUNE_CHANNEL, pitch, level, rng.normal(0, loose)))


def wander(score: Score, program: int) -> None:
    """Notes and chords at random times."""
    score.programs[0] = program
    start, gap = 0.0, score.rng.uniform(0.3, 3)
    while start < len(score.chords):
        root, quality = score.chord(start)
        pitches = [p for p in range(45, 75) if (p - root) % 12 in QUALITIES[quality]]
        for pitch in score.rng.permutation(pitches)[: score.pick((1, 1, 3))]:
            score.notes.append(Note(start, start + 3 * gap, 0, int(pitch), 85))
        start += score.rng.exponential(gap)
