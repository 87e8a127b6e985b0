"""Make a corpus of solo guitar from the progressions of another. Needs FluidSynth.

A lone guitar sounds unlike the other corpora: no bass instrument, voicings that a hand can reach,
notes that ring on, and colour tones that no chart mentions. Run: python -m chromanet.strum -h
"""

import argparse
import itertools
import subprocess
import tempfile
from pathlib import Path

import mido
import numpy as np
import soundfile

from common.guitar import SEVENTHS, Shape, voice
from common.labels import NO_ROOT, QUALITIES, Floats, encode_chord, progression

SEED = 1
NAMES = ("C", "Db", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B")
DEGREES = ("1", "b2", "2", "b3", "3", "4", "b5", "5", "b6", "6", "b7", "7")
PROGRAMS = (24, 24, 25, 25, 25, 26, 27, 28)
PIECES = {"train": 200, "validation": 24}
BEATS = 96
TICKS_PER_SECOND = 960

Note = tuple[float, int, int]  # start in beats, pitch, velocity


def play(grip: Shape, style: str, hits: Floats, rng: np.random.Generator) -> list[Note]:
    """One chord's notes, at the given times in beats."""
    notes: list[Note] = []
    for count, beat in enumerate(hits):
        if style == "pick":
            pitches = [grip[0] if count % 4 == 0 else int(rng.choice(grip[1:]))]
            pitches += [grip[-1]] * (rng.random() < 0.3)
        elif style == "bass" and beat % 1 == 0 and count % 2 == 0:
            fifth = grip[0] + (-5 if grip[0] >= 45 else 7)
            pitches = [fifth if beat % 4 == 2 and count and rng.random() < 0.6 else grip[0]]
        elif style == "bass":
            pitches = list(grip[1:])
        else:
            pitches = list(grip if beat % 1 == 0 or count == 0 else grip[:0:-1])
        if count and rng.random() < 0.1:  # a passing note on top
            pitches[-1] = max(pitches) + int(rng.choice([-2, -1, 2, 2]))
        spread = rng.uniform(0.005, 0.03)
        start = beat + rng.normal(0, 0.02)
        for order, pitch in enumerate(pitches):
            notes.append((start + order * spread, pitch, int(rng.integers(50, 105))))
    return notes


def arrange(
    labels: list[str], rng: np.random.Generator
) -> tuple[list[tuple[float, float, int, int]], list[tuple[int, int, str]]]:
    """Notes as (start, end, pitch, velocity) and chords as (start, end, label), in beats."""
    style = str(rng.choice(["strum", "strum", "pick", "bass", "stab"]))
    jazz = rng.random() < 0.45
    shift = int(rng.integers(12))
    density = {"pick": 0.9, "stab": 0.35}.get(style, rng.uniform(0.4, 0.9))
    pattern = rng.random(8) < density
    swing = 0.16 * (rng.random() < 0.3)
    enriched: dict[str, str] = {}
    notes: list[tuple[float, float, int, int]] = []
    chords: list[tuple[int, int, str]] = []
    start = 0
    for label, run in itertools.groupby(labels):
        end = start + len(list(run))
        root, index, bass = encode_chord(label)
        if root == NO_ROOT or index < 0:
            chords.append((start, end, "N"))
        else:
            quality = list(QUALITIES)[index]
            if jazz and quality in SEVENTHS:
                quality = enriched.setdefault(label, str(rng.choice(SEVENTHS[quality])))
            root, bass = (root + shift) % 12, (bass + shift) % 12
            if bass == root and rng.random() < 0.12:
                bass = (root + int(rng.choice(QUALITIES[quality][1:3]))) % 12
            degree = DEGREES[(bass - root) % 12]
            chords.append((start, end, f"{NAMES[root]}:{quality}/{degree}"))
            for bar in range(start, end, 4):
                eighths = np.arange(2 * bar, 2 * min(end, bar + 4))
                struck = pattern[eighths % 8] ^ (rng.random(len(eighths)) < 0.1)
                struck[0] |= style != "stab" or not struck[:2].any()
                hits = eighths[struck] / 2 + swing * (eighths[struck] % 2)
                grip = voice(root, quality, bass, 0.45 if jazz else 0.1, rng)
                ring = rng.uniform(0.3, 1.2) if style == "stab" else 4
                for at, pitch, velocity in play(grip, style, hits, rng):
                    stop = min(at + ring, min(end, bar + 4) - rng.uniform(0, 0.15))
                    notes.append((max(at, 0), max(stop, at + 0.1), pitch, velocity))
        start = end
    return notes, chords


def write_piece(source: Path, stem: Path, font: Path, rng: np.random.Generator) -> None:
    notes, chords = arrange(progression(source, BEATS, rng), rng)
    beat_seconds = 60 / rng.uniform(70, 180)
    events = []
    for start, end, pitch, velocity in notes:
        again = [other[0] for other in notes if other[2] == pitch and other[0] > start]
        events += [
            (start, pitch, velocity),
            (max(min([end, *again]) - 0.004, start + 0.002), pitch, 0),
        ]
    track = mido.MidiTrack([mido.Message("program_change", program=int(rng.choice(PROGRAMS)))])
    track.append(mido.Message("control_change", control=91, value=int(rng.integers(110))))
    reached = 0
    for beat, pitch, velocity in sorted(events):
        tick = round(beat * beat_seconds * TICKS_PER_SECOND)
        track.append(mido.Message("note_on", note=pitch, velocity=velocity, time=tick - reached))
        reached = tick
    with tempfile.TemporaryDirectory() as folder:
        midi = Path(folder) / "piece.mid"
        mido.MidiFile(ticks_per_beat=TICKS_PER_SECOND // 2, tracks=[track]).save(midi)
        options = ["-ni", "-q", "-r", "22050", "-T", "flac", "-o", "synth.dynamic-sample-loading=1"]
        command = ["fluidsynth", *options, "-F", f"{stem}.flac", str(font), str(midi)]
        subprocess.run(command, check=True, capture_output=True)
    rows = (f"{a * beat_seconds:.4f}\t{b * beat_seconds:.4f}\t{label}\n" for a, b, label in chords)
    stem.with_suffix(".lab").write_text("".join(rows))


def write_noise(stem: Path, rng: np.random.Generator) -> None:
    """Coloured noise, steady or in bursts, which has no chord."""
    seconds, rate = 30, 22050
    spectrum = np.fft.rfft(rng.normal(size=seconds * rate))
    noise = np.fft.irfft(spectrum * (np.arange(len(spectrum)) + 1000.0) ** -rng.uniform(0, 1))
    since_burst = np.arange(len(noise)) / rate % rng.uniform(0.2, 0.8)
    noise *= np.exp(-since_burst * rng.choice([0, 0, 10, 30]))
    soundfile.write(f"{stem}.flac", 0.5 * noise / np.abs(noise).max(), rate)
    stem.with_suffix(".lab").write_text(f"0\t{seconds}\tN\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", type=Path, help="a corpus with .lab and .beats files")
    parser.add_argument("target", type=Path)
    parser.add_argument("fonts", type=Path, nargs="+", help="General MIDI sound fonts")
    options = parser.parse_args()
    rng = np.random.default_rng(SEED)
    for split, count in PIECES.items():
        folder = options.target / split
        folder.mkdir(parents=True, exist_ok=True)
        beat_files = sorted((options.source / split).glob("*.beats"))
        for number, index in enumerate(rng.permutation(len(beat_files))[:count]):
            source = beat_files[index].with_suffix(".lab")
            write_piece(
                source, folder / source.stem, options.fonts[number % len(options.fonts)], rng
            )
        for number in range(count // 16):
            write_noise(folder / f"noise-{number}", np.random.default_rng([SEED, count, number]))


if __name__ == "__main__":
    main()
