"""Compose and render short pieces of the kinds that the corpora lack.

They are solo accompaniments that are syncopated and loosely timed, bands under a tune, ballads in
6/8, and notes without any pulse. Their chords are stretches of another corpus's progressions.
"""

from pathlib import Path

import numpy as np

from beatnet import parts
from beatnet.accompanist import Accompanist
from beatnet.score import Chord, Score
from common.guitar import SEVENTHS
from common.labels import NO_ROOT, QUALITIES, encode_chord, progression

PIECES = {"train": 1500, "validation": 150}
SECONDS = 30
GUITARS = (24, 24, 25, 25, 25, 25, 26, 27)
ACCOMPANISTS = (*GUITARS, 0, 0, 0, 4, 16, 29, 30, 30, 48, 105)
SINGERS = (52, 53, 54, 53, 40, 65, 66, 73, 22, 29, 85)

# Beats in a bar, steps in a beat; slowest, likeliest and fastest tempo; share of the pieces.
METRES = (
    (4, 2, (84, 128, 205), 0.40),
    (4, 4, (60, 96, 128), 0.34),
    (4, 3, (56, 90, 140), 0.05),
    (3, 2, (80, 125, 195), 0.10),
    (3, 4, (62, 85, 115), 0.03),
    (2, 3, (44, 58, 80), 0.08),
)
# The beats of a bar of four whose chords a shorter bar keeps.
KEPT_BEATS = {4: (0, 1, 2, 3), 3: (0, 0, 2), 2: (0, 2)}


def chords(source: Path, beats_per_bar: int, bars: int, rng: np.random.Generator) -> list[Chord]:
    """A chord for each beat: transposed, perhaps with sevenths, perhaps at half the pace."""
    labels = progression(source, 4 * bars, rng)
    shift, jazz, pace = int(rng.integers(12)), rng.random() < 0.3, rng.choice((1, 1, 1, 1, 2))
    found: dict[str, Chord] = {}
    for label in dict.fromkeys(labels):
        root, index, _ = encode_chord(label)
        quality = list(QUALITIES)[max(0, index)]
        if jazz and quality in SEVENTHS:
            quality = str(rng.choice(SEVENTHS[quality]))
        found[label] = ((root % NO_ROOT + shift) % 12, quality)
    beats = (4 * bar + beat for bar in range(bars) for beat in KEPT_BEATS[beats_per_bar])
    return [found[labels[beat // pace % len(labels)]] for beat in beats]


def blank_score(source: Path, rng: np.random.Generator) -> Score:
    beats, steps, tempi, _ = METRES[rng.choice(len(METRES), p=[each[-1] for each in METRES])]
    bpm = rng.triangular(*tempi)
    swung = rng.random() < {2: 0.35, 3: 0, 4: 0.15}[steps]
    return Score(
        rng,
        beats,
        steps,
        bpm,
        swing=rng.uniform(0.12, 0.4) * swung,
        chords=chords(source, beats, int(SECONDS * bpm / 60 / beats) + 1, rng),
        pickup=int(rng.integers(1, beats)) * (rng.random() < 0.2),
        silence_seconds=rng.choice((0.02, rng.uniform(0, 1))),
    )


def arrange(score: Score) -> str:
    """Write the parts, and tell the kind of piece."""
    kind, level = score.rng.random(), score.rng.uniform(70, 105)
    if kind < 0.04:
        parts.wander(score, score.pick((*ACCOMPANISTS, *SINGERS, 89)))
        return "free"
    if kind < 0.62:
        Accompanist(score, 0, score.pick((*GUITARS, 0)), level).play()
        if score.chance(0.25):
            parts.tune(score, score.pick(SINGERS))
        return "solo"
    Accompanist(score, 0, score.pick(ACCOMPANISTS), level).play()
    if score.chance(0.6):
        Accompanist(score, 1, score.pick(ACCOMPANISTS), level - 20).play()
    parts.bass(score)
    if score.chance(0.85):
        parts.tune(score, score.pick(SINGERS))
    if score.chance(0.85):
        parts.drums(score)
    return "band"


def in_four(song: Path) -> bool:
    """Whether nearly all of a song's bars have four beats."""
    positions = np.loadtxt(song, usecols=1)
    return bool(min(np.mean(positions == 1), np.mean(positions == 4)) > 0.24)


def write_corpus(progressions: Path, destination: Path, sound_fonts: list[Path]) -> None:
    """Write NUMBER-KIND.flac and .beats for the pieces that are not there yet."""
    for split, count in PIECES.items():
        folder = destination / split
        folder.mkdir(parents=True, exist_ok=True)
        songs = [song for song in sorted((progressions / split).glob("*.beats")) if in_four(song)]
        for number in range(count):
            if any(folder.glob(f"{number:04}-*.flac")):
                continue
            rng = np.random.default_rng([count, number])
            score = blank_score(songs[number % len(songs)].with_suffix(".lab"), rng)
            kind = arrange(score)
            stem = folder / f"{number:04}-{kind}"
            stem.with_suffix(".beats").write_text("" if kind == "free" else score.beat_rows())
            score.render(score.pick(sound_fonts), stem.with_suffix(".flac"))
