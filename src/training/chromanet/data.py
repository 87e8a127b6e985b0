"""Training examples: stretches of features at a random tempo, roughened, with their targets."""

from dataclasses import dataclass

import numpy as np

from chromanet.model import CHROMA, NOTES, WIDTH
from common.corpus import Piece
from common.labels import UNKNOWN, Floats, Ints, Track, read_chords, read_keys, read_rows

HOP_SECONDS = 512 / 11025
FIRST_CENTRE_SECONDS = 2048 / 11025
NOTE_COLUMNS = slice(CHROMA, CHROMA + NOTES)
SPECTRUM_COLUMNS = slice(CHROMA + NOTES, WIDTH)
EVENT_WIDTHS = (1.5, 1.5, 5.0)  # output frames over which a change, downbeat or section fades out


@dataclass(frozen=True)
class Song:
    features: Floats
    chords: Track
    keys: Track
    events: tuple[Floats, Floats, Floats]  # seconds of chord changes, downbeats and new sections

    @staticmethod
    def load(piece: Piece, with_downbeats: bool) -> "Song":
        chords = read_chords(piece.file(".lab"))
        beats = read_rows(piece.file(".beats")) if with_downbeats else []
        downbeats = np.array([float(row[0]) for row in beats if row[1] == "1"])
        sections = np.array([float(row[0]) for row in read_rows(piece.file(".letters.lab"))])
        features = piece.features()
        keys = read_keys(piece.file(".key.lab"))
        return Song(features, chords, keys, (chords.changes(), downbeats, sections))


@dataclass(frozen=True)
class Example:
    pairs: Floats
    classes: Ints  # root, quality, bass and key of each pair
    events: Floats  # from 0 to 1, or UNKNOWN


def read(song: Song, positions: Floats) -> Floats:
    """The features at fractional frame positions, with zeros for those that a chroma file lacks."""
    below = np.minimum(positions.astype(int), len(song.features) - 1)
    above = np.minimum(below + 1, len(song.features) - 1)
    part = (positions - below).astype(np.float32)[:, None]
    frames = np.zeros((len(positions), WIDTH), np.float32)
    mixed = (1 - part) * song.features[below] + part * song.features[above]
    frames[:, : mixed.shape[1]] = mixed
    return frames


def example(song: Song, frames: Floats, positions: Floats) -> Example:
    """Join an even number of frames, read at the given positions, with their targets."""
    seconds = FIRST_CENTRE_SECONDS + HOP_SECONDS * positions.reshape(-1, 2).mean(axis=1)
    step = 2 * HOP_SECONDS * (positions[1] - positions[0])
    events = np.full((len(seconds), 3), UNKNOWN, np.float32)
    for column, (times, width) in enumerate(zip(song.events, EVENT_WIDTHS, strict=True)):
        if len(times):
            distance = np.abs(seconds[:, None] - times).min(axis=1)
            events[:, column] = np.maximum(0, 1 - distance / (width * step))
    classes = np.concatenate([song.chords.at(seconds), song.keys.at(seconds)], axis=1)
    return Example(frames.reshape(-1, 2 * WIDTH), classes, events)


def whole(song: Song) -> Example:
    positions = np.arange(len(song.features) // 2 * 2, dtype=float)
    return example(song, read(song, positions), positions)


def draw(songs: list[Song], pairs: int, rng: np.random.Generator) -> Example:
    """A roughened stretch of a song. If the song is too short, another follows it."""
    song = songs[rng.integers(len(songs))]
    speed = np.exp(rng.uniform(-0.25, 0.25))
    count = max(1, min(pairs, int(len(song.features) / speed) // 2))
    slack = max(0.0, len(song.features) - 2 * count * speed)
    start = np.clip(rng.uniform(-0.15, 1.15), 0, 1) * slack  # so that both ends are seen enough
    positions = start + speed * np.arange(2 * count)
    frames = read(song, positions)
    if song.features.shape[1] == WIDTH:
        roughen_audio(frames, rng)
    roughen_chroma(frames, songs[rng.integers(len(songs))], rng)
    first = example(song, frames, positions)
    if count == pairs:
        return first
    rest = draw(songs, pairs - count, rng)
    return Example(
        np.concatenate([first.pairs, rest.pairs]),
        np.concatenate([first.classes, rest.classes]),
        np.concatenate([first.events, rest.events]),
    )


def roughen_audio(frames: Floats, rng: np.random.Generator) -> None:
    """Stand in for other instruments, rooms and microphones, or hide the audio's own features."""
    if rng.random() < 0.15:
        frames[:, CHROMA:] = 0
        return
    curve = np.interp(np.arange(NOTES), np.linspace(0, NOTES, 7), rng.normal(0, 0.5, 7))
    magnitudes = np.expm1(frames[:, SPECTRUM_COLUMNS]) * np.exp(curve + rng.normal(0, 0.4))
    floor = (
        magnitudes.mean(axis=1, keepdims=True) * rng.uniform(0, 0.4) * np.linspace(2, 0.3, NOTES)
    )
    noise = floor * rng.standard_exponential(magnitudes.shape, dtype=np.float32)
    frames[:, SPECTRUM_COLUMNS] = np.log1p(magnitudes + noise)
    frames[:, NOTE_COLUMNS] *= np.exp(rng.normal(0, 0.2, NOTES))
    if rng.random() < 0.25:
        frames[:, SPECTRUM_COLUMNS] = 0


def roughen_chroma(frames: Floats, other: Song, rng: np.random.Generator) -> None:
    """Let another song leak in, change the balance, and drop short stretches."""
    if rng.random() < 0.5:
        positions = (rng.integers(len(other.features)) + np.arange(len(frames))) % len(
            other.features
        )
        leak = other.features[positions, : CHROMA + NOTES].astype(np.float32)
        if leak.shape[1] > CHROMA and not frames[:, NOTE_COLUMNS].any():
            leak = leak[:, :CHROMA]
        sounding = frames[:, :CHROMA].any(axis=1, keepdims=True)
        share = rng.uniform(0, 0.35)
        width = leak.shape[1]
        frames[:, :width] = (1 - share / 2) * frames[:, :width] + share * leak * sounding
    frames[:, :CHROMA] *= np.exp(
        np.repeat(rng.normal(0, 0.12, 2), 12) + rng.normal(0, 0.08, CHROMA)
    )
    for start in rng.integers(len(frames), size=rng.integers(len(frames) // 100 + 1)):
        rows = slice(start, start + rng.integers(4, 30))
        columns = slice(0, 12) if rng.random() < 0.5 else slice(12, CHROMA)
        frames[rows, columns] = frames[rows, columns].mean()
