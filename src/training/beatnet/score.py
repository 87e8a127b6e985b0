"""A piece that is being composed: its metre, chords and notes, and its sound."""

import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

import mido
import numpy as np

DRUMS = 9  # the MIDI channel
MILLISECONDS_PER_QUARTER = 500  # at MIDI's default tempo, so that a tick is a millisecond

T = TypeVar("T")
Chord = tuple[int, str]  # root and quality


@dataclass(frozen=True)
class Note:
    """Its start and end are in beats, without swing."""

    start: float
    end: float
    channel: int
    pitch: int
    velocity: float
    late_seconds: float = 0.0


@dataclass
class Score:
    rng: np.random.Generator
    beats_per_bar: int
    steps_per_beat: int
    bpm: float
    swing: float  # how late every second step is, in steps
    chords: list[Chord]  # one for each beat
    pickup: int  # beats that are left out of the first bar
    silence_seconds: float
    notes: list[Note] = field(default_factory=list)
    programs: dict[int, int] = field(default_factory=dict)

    @property
    def steps_per_bar(self) -> int:
        return self.beats_per_bar * self.steps_per_beat

    @property
    def bars(self) -> int:
        return len(self.chords) // self.beats_per_bar

    def chance(self, probability: float) -> bool:
        return self.rng.random() < probability

    def pick(self, choices: Sequence[T]) -> T:
        return choices[int(self.rng.integers(len(choices)))]

    def chord(self, beat: float) -> Chord:
        return self.chords[min(int(beat), len(self.chords) - 1)]

    def next_change(self, beat: float) -> int:
        """The first later beat that has another chord, or the end."""
        later = range(int(beat) + 1, len(self.chords))
        return next((b for b in later if self.chords[b] != self.chord(beat)), len(self.chords))

    def seconds(self, beat: float) -> float:
        steps = beat * self.steps_per_beat
        swung = (steps + self.swing * (1 - abs(steps % 2 - 1))) / self.steps_per_beat
        return self.silence_seconds + (swung - self.pickup) * 60 / self.bpm

    def beat_rows(self) -> str:
        beats = range(self.pickup, len(self.chords))
        return "".join(f"{self.seconds(b):.4f}\t{b % self.beats_per_bar + 1}\n" for b in beats)

    def midi(self) -> mido.MidiFile:
        events: list[tuple[int, int, int, int]] = []
        struck: dict[tuple[int, int], float] = {}
        for note in sorted(self.notes, key=lambda note: -note.start):
            start = max(0.0, self.seconds(note.start) + note.late_seconds)
            again = struck.get((note.channel, note.pitch), np.inf)
            end = min(max(self.seconds(note.end), start + 0.015), again - 0.002)
            if self.pickup <= note.start < len(self.chords) and end > start + 0.002:
                struck[note.channel, note.pitch] = start
                velocity = int(np.clip(note.velocity * self.rng.normal(1, 0.08), 12, 127))
                events.append((round(1000 * start), velocity, note.channel, note.pitch))
                events.append((round(1000 * end), 0, note.channel, note.pitch))
        track = mido.MidiTrack(
            mido.Message("program_change", channel=channel, program=program)
            for channel, program in self.programs.items()
        )
        now = 0
        for tick, velocity, channel, pitch in sorted(events):
            fields = {"channel": channel, "note": pitch, "velocity": velocity}
            track.append(mido.Message("note_on", time=tick - now, skip_checks=True, **fields))
            now = tick
        return mido.MidiFile(ticks_per_beat=MILLISECONDS_PER_QUARTER, tracks=[track])

    def render(self, sound_font: Path, target: Path) -> None:
        """Write the sound as FLAC. Needs the fluidsynth program."""
        options = "-ni -q -R 0 -C 0 -g 0.4 -r 22050 -T flac -o synth.dynamic-sample-loading=1"
        with tempfile.TemporaryDirectory(dir=target.parent) as folder:
            midi, sound = Path(folder) / "piece.mid", Path(folder) / "piece.flac"
            self.midi().save(midi)
            command = ["fluidsynth", *options.split(), "-F", *map(str, (sound, sound_font, midi))]
            subprocess.run(command, check=True, capture_output=True)
            sound.replace(target)
