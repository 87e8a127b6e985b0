"""Compose and render short pieces of the kinds that the corpora lack.

They are strummed or picked solo accompaniments with loose timing, rock bands under a syncopated
tune, ballads in 6/8, and notes without any pulse. Rendering needs the fluidsynth program.
"""

import random
import struct
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

PIECES = {"train": range(200), "validation": range(200, 220)}
SECONDS = 28
DRUM_CHANNEL = 9
KICK, SNARE, RIM, CLOSED_HAT, CRASH, RIDE, TAMBOURINE, SHAKER = 36, 38, 37, 42, 49, 51, 54, 70
TOMS = (SNARE, 43, 45, 47, 48)
GUITARS = (24, 25, 25, 25, 26, 27)
ACCOMPANISTS = (*GUITARS, 0, 0, 4, 16, 29, 30, 30, 105)
SINGERS = (52, 53, 54, 53, 40, 65, 66, 73, 22, 29, 85)
DEGREES = ((0, 4, 7), (2, 5, 9), (4, 7, 11), (5, 9, 0), (7, 11, 2), (9, 0, 4), (7, 11, 5))
NAMES = ("C", "Db", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B")
SCALE = (0, 2, 4, 5, 7, 9, 11)

# One character for each step of a bar: x strikes the chord, b plays its bass, m is a muted stroke.
# By beats in a bar and steps in a beat.
PATTERNS = {
    (4, 4): (
        "x...x.x...x.x.x. x...x...x...x... x.x.x.x.x.x.x.x. b...x...b...x.x. x..x..x.x.xxx.xx "
        "x...x.xx.xx.x.xx x.....x.....x... x..x..x...x..x.. b.x..x.bb..x..xb b...x.x.b.x...x. "
        "x.mxm.x.mx.mx.mm xmmxxmmxmxmmxmxm x.....x......... b.x.m.x.b.x.m.x. x..xm..x.xx.m.x. "
        "b.x.b.x.b.x.b.x. x.......x....... x...x.xxx.xxx.xx b..xm.x.b.x.m..x x...b.x.b.x...x."
    ),
    (4, 3): "x..x..x..x.. x..x.xx..x.x x....x...... b.xm.xb.xm.x x.xx.xx.xx.x b..x..b..x.m",
    (3, 4): "b...x...x... x...x.x.x.x. b.x.x.x.x.x. x...x...x.x. x.....x.x... b...x.x.x...",
    (2, 3): "xxxxxx bxxxxx bxxbxx x.xx.x xxxx.x bxxmxx",
}


@dataclass(frozen=True)
class Note:
    """A note whose start and length are in beats."""

    start: float
    length: float
    channel: int
    pitch: int
    velocity: float


class Piece:
    """One random piece, written part by part."""

    def __init__(self, rng: random.Random) -> None:
        self.rng = rng
        self.beats, self.steps = rng.choices(list(PATTERNS), (64, 12, 11, 13))[0]
        self.bpm = rng.uniform(44, 76) if self.beats == 2 else rng.triangular(62, 185, 108)
        self.bars = int(SECONDS * self.bpm / 60 / self.beats) + 1
        self.key = rng.randrange(12)
        hold = rng.choice((1, 1, 1, 2, 2, 4))
        chords = [rng.choice(DEGREES) for _ in range(self.bars)]
        self.chords = [chords[bar // hold] for bar in range(self.bars)]
        self.notes: list[Note] = []
        self.programs: dict[int, int] = {}

    def pitches(self, bar: int, lowest: int, span: int) -> list[int]:
        """The notes of a bar's chord within a range."""
        chord = self.chords[min(bar, self.bars - 1)]
        return [p for p in range(lowest, lowest + span) if (p - self.key) % 12 in chord]

    def root(self, bar: int, lowest: int) -> int:
        return lowest + (self.key + self.chords[bar][0] - lowest) % 12

    def pattern(self) -> str:
        """A bar's strokes, leaving out sixteenths that are too fast to play."""
        strokes = self.rng.choice(PATTERNS[self.beats, self.steps].split())
        if self.steps == 4 and self.bpm > 125:
            eighths = [p for p in PATTERNS[self.beats, 4].split() if set(p[1::2]) == {"."}]
            return self.rng.choice(eighths)
        return strokes

    def accompany(self, channel: int, program: int, level: float) -> None:
        rng = self.rng
        self.programs[channel] = program
        picked, ring, push = rng.random() < 0.25, rng.uniform(0.5, 1.3), rng.random() < 0.3
        spread, accent = rng.uniform(0.001, 0.011) * self.bpm / 60, rng.uniform(0, 0.3)
        patterns = [self.pattern(), self.pattern() if rng.random() < 0.4 else ""]
        for bar in range(self.bars):
            strokes = patterns[bar % 2] or patterns[0]
            hits = [i for i, s in enumerate(strokes) if rng.random() < (0.03 if s == "." else 0.94)]
            for step, following in zip(hits, [*hits[1:], len(strokes)], strict=False):
                start = bar * self.beats + step / self.steps + rng.gauss(0, spread)
                length = ring * (following - step) / self.steps
                early = push and step >= len(strokes) - 2
                pitches = self.pitches(bar + early, 45, 24)
                velocity = level * (1 - accent * (step % self.steps > 0))
                if strokes[step] == "b" or (picked and step == 0):
                    pitches, length = [self.root(bar, 40)], ring * 1.5
                elif strokes[step] in "m.":
                    length, velocity = 0.04, velocity * 0.8
                elif picked:
                    pitches, length = [rng.choice(pitches)], ring * 1.5
                elif step % 2 == 1 or (step % 4 == 2 and self.bpm > 105):
                    pitches = pitches[:1:-1]
                else:
                    pitches = [self.root(bar, 40), *pitches[1:]]
                for i, pitch in enumerate(pitches):
                    offset = (i - len(pitches) / 3) * spread
                    self.notes.append(Note(start + offset, length, channel, pitch, velocity))

    def bass(self) -> None:
        self.programs[2] = self.rng.choice((32, 33, 34, 35, 38))
        strokes = self.pattern()
        hits = [i for i, stroke in enumerate(strokes) if stroke in "xb"]
        for bar in range(self.bars):
            for step, following in zip(hits, [*hits[1:], len(strokes)], strict=True):
                start, length = step / self.steps, 0.9 * (following - step) / self.steps
                self.notes.append(Note(bar * self.beats + start, length, 2, self.root(bar, 29), 95))

    def drums(self) -> None:
        rng = self.rng
        self.programs[DRUM_CHANNEL] = rng.choice((0, 8, 16, 24, 25, 32, 40))
        count = self.beats * self.steps
        cymbal = rng.choice((CLOSED_HAT, CLOSED_HAT, CLOSED_HAT, RIDE, TAMBOURINE, SHAKER, 46))
        every = rng.choice((2, 2, 2, 4, 1 if self.bpm < 115 else 2)) if self.steps == 4 else 1
        backbeat = {self.steps * b for b in ((1, 2) if self.beats == 3 else (1, 3))}
        kicks = {0, *(s for s in range(count) if rng.random() < (0.3, 0.06)[s % 2])} - backbeat
        kicks |= set(range(0, count, self.steps * rng.choice((1, 2, 2, 2, 4))))
        snare, level = rng.choice((SNARE, SNARE, 40, RIM, 39)), rng.uniform(70, 120)
        for bar in range(rng.choice((0, 0, 2)), self.bars):
            fill = count - self.steps * rng.choice((0, 1, 2)) * (bar % 4 == 3)
            for step in range(count):
                shuffled = self.steps == 3 and self.beats == 4 and step % 3 == 1
                sounds = [
                    (cymbal, 0.7, step % every == 0 and not shuffled),
                    (KICK, 1.0, step in kicks),
                    (snare, 1.0, step in backbeat),
                    (CRASH, 0.9, step == 0 and bar % 4 == 0 and rng.random() < 0.5),
                    (rng.choice(TOMS), 0.9, step >= fill and rng.random() < 0.7),
                ]
                start = bar * self.beats + step / self.steps
                self.notes += [
                    Note(start, 0.2, DRUM_CHANNEL, pitch, level * weight)
                    for pitch, weight, plays in sounds
                    if plays
                ]

    def sing(self) -> None:
        rng = self.rng
        self.programs[3] = rng.choice(SINGERS)
        unit = 1 / 3 if self.steps == 3 else 0.25 if self.bpm < 100 else 0.5
        start, degree, level = 0.0, 38, rng.uniform(80, 125)
        while start < self.bars * self.beats:
            length = unit * rng.choice((1, 1, 1, 2, 2, 3, 5))
            degree = min(45, max(32, degree + rng.randint(-2, 2)))
            pitch = self.key + 12 * (degree // 7) + SCALE[degree % 7]
            if rng.random() < 0.8:
                self.notes.append(Note(start + rng.gauss(0, 0.05), length, 3, pitch, level))
            start += length

    def wander(self) -> None:
        """Notes and chords at random times."""
        self.programs[0] = self.rng.choice((*ACCOMPANISTS, *SINGERS, 48, 89))
        start, gap = 0.0, self.rng.uniform(0.3, 3)
        while start < self.bars * self.beats:
            pitches = self.pitches(int(start / self.beats), 45, 30)
            for pitch in self.rng.sample(pitches, self.rng.choice((1, 1, 3))):
                self.notes.append(Note(start, 3 * gap, 0, pitch, 85))
            start += self.rng.expovariate(1 / gap)

    def arrange(self) -> bool:
        """Write the parts, and tell whether they have a pulse."""
        rng, kind = self.rng, self.rng.random()
        if kind < 0.07:
            self.wander()
            return False
        solo = kind < 0.5
        self.accompany(0, rng.choice(GUITARS if solo else ACCOMPANISTS), rng.uniform(70, 105))
        if rng.random() < (0.3 if solo else 0.85):
            self.sing()
        if not solo:
            self.bass()
            self.accompany(1, rng.choice(ACCOMPANISTS), rng.uniform(50, 95))
            if rng.random() < 0.85:
                self.drums()
        return True

    def seconds(self, beat: float) -> float:
        return 0.3 + beat * 60 / self.bpm

    def label(self, bar: int) -> str:
        """A bar's row in the chord file."""
        root, third, _ = self.chords[bar]
        chord = f"{NAMES[(self.key + root) % 12]}:{'maj' if (third - root) % 12 == 4 else 'min'}"
        start, end = (self.seconds(edge * self.beats) for edge in (bar, bar + 1))
        return f"{start:.4f}\t{end:.4f}\t{chord}\n"

    def midi(self) -> bytes:
        """A type 0 file with one tick for each millisecond."""
        events = [(0, bytes((0xC0 | channel, p))) for channel, p in self.programs.items()]
        for note in self.notes:
            start = round(1000 * self.seconds(note.start) + self.rng.gauss(0, 3))
            end = start + max(15, round(60_000 * note.length / self.bpm))
            velocity = min(127, max(15, round(note.velocity * self.rng.gauss(1, 0.12))))
            events.append((max(1, start), bytes((0x90 | note.channel, note.pitch, velocity))))
            events.append((max(2, end), bytes((0x80 | note.channel, note.pitch, 0))))
        track, now = bytearray(), 0
        for tick, message in sorted(events):
            wait, now = tick - now, tick
            track += bytes((0x80 | wait >> 14, 0x80 | wait >> 7 & 0x7F, wait & 0x7F)) + message
        track += b"\x00\xff\x2f\x00"
        return struct.pack(">4sIHHH4sI", b"MThd", 6, 0, 1, 500, b"MTrk", len(track)) + track


def write(stem: Path, sound_font: Path, rng: random.Random) -> None:
    """Write STEM.flac, STEM.beats and STEM.lab."""
    piece = Piece(rng)
    beats = range(piece.bars * piece.beats if piece.arrange() else 0)
    rows = (f"{piece.seconds(beat):.4f}\t{beat % piece.beats + 1}\n" for beat in beats)
    stem.with_suffix(".beats").write_text("".join(rows))
    stem.with_suffix(".lab").write_text("".join(map(piece.label, range(piece.bars))))
    with tempfile.NamedTemporaryFile(suffix=".mid") as midi:
        midi.write(piece.midi())
        midi.flush()
        options = "-ni -q -R 0 -C 0 -g 0.4 -r 22050 -T flac -o synth.dynamic-sample-loading=1"
        files = ["-F", str(stem.with_suffix(".flac")), str(sound_font), midi.name]
        subprocess.run(["fluidsynth", *options.split(), *files], check=True, capture_output=True)


def write_corpus(destination: Path, sound_fonts: list[Path]) -> None:
    """Write the pieces that are not there yet."""
    for split, indices in PIECES.items():
        folder = destination / split
        folder.mkdir(parents=True, exist_ok=True)
        for index in indices:
            rng = random.Random(f"train {index}")
            if not (folder / f"{index:03}.flac").exists():
                write(folder / f"{index:03}", rng.choice(sound_fonts), rng)
