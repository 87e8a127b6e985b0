"""Writes the two sample pieces, with their true labels, into this script's folder.

Usage: python compose.py SOUND_FONT
Needs mido, and the programs fluidsynth and ffmpeg.
"""

import random
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import mido

TICKS_PER_BEAT = 480
TAIL_SECONDS = 1.0
LETTERS = {"C": 0, "D": 2, "E": 4, "F": 5, "G": 7, "A": 9, "B": 11}
QUALITIES = {
    "maj": (0, 4, 7),
    "min": (0, 3, 7),
    "7": (0, 4, 7, 10),
    "maj7": (0, 4, 7, 11),
    "min7": (0, 3, 7, 10),
    "sus4": (0, 5, 7),
}
INVERSIONS = {"": 0, "3": 4, "5": 7}
LEAD, BASS, KEYS, GUITAR, STRINGS, DRUMS = 0, 1, 2, 3, 4, 9
KICK, SNARE, HI_HAT, CRASH, RIDE = 36, 38, 42, 49, 51


@dataclass(frozen=True)
class Note:
    channel: int
    pitch: int
    start_beat: float
    beats: float
    velocity: int


@dataclass(frozen=True)
class Section:
    """Bars lie between '|'. Chords share their bar evenly; a melody note is 'pitch:beats'."""

    name: str
    chords: str
    melody: str = ""


@dataclass(frozen=True)
class Chord:
    label: str
    start_beat: int
    beats: int
    section: str

    def tones(self, lowest: int) -> list[int]:
        """The chord in close position, in the octave from a MIDI pitch upwards."""
        root, quality = self.label.partition("/")[0].split(":")
        return sorted(above(lowest, pitch_class(root) + step) for step in QUALITIES[quality])

    def bass(self, lowest: int) -> int:
        root = pitch_class(self.label.split(":")[0])
        return above(lowest, root + INVERSIONS[self.label.partition("/")[2]])


@dataclass(frozen=True)
class Piece:
    stem: str
    title: str
    key: str
    bpm: int
    beats_per_bar: int
    tuning_cents: int
    programs: dict[int, int]
    form: list[Section]
    accompany: Callable[[Chord], Iterator[Note]]

    def sections(self) -> Iterator[tuple[int, int, Section]]:
        """Each section with its first beat and its end."""
        start = 0
        for section in self.form:
            end = start + self.beats_per_bar * len(section.chords.split("|"))
            yield start, end, section
            start = end

    def chords(self) -> Iterator[Chord]:
        for beat, _, section in self.sections():
            for bar in section.chords.split("|"):
                beats = self.beats_per_bar // len(bar.split())
                for label in bar.split():
                    yield Chord(label, beat, beats, section.name)
                    beat += beats

    def notes(self) -> Iterator[Note]:
        for chord in self.chords():
            yield from self.accompany(chord)
        for start, _, section in self.sections():
            beat = float(start)
            for word in section.melody.replace("|", " ").split():
                name, beats = word.split(":")
                if name != "r":
                    pitch = pitch_class(name[:-1]) + 12 * (int(name[-1]) + 1)
                    yield Note(LEAD, pitch, beat, 0.95 * float(beats), 78)
                beat += float(beats)

    def seconds(self, beat: float) -> float:
        return beat * 60 / self.bpm


def pitch_class(name: str) -> int:
    return LETTERS[name[0]] + name[1:].count("#") - name[1:].count("b")


def above(lowest: int, pitch: int) -> int:
    return lowest + (pitch - lowest) % 12


def band(chord: Chord) -> Iterator[Note]:
    """Piano, bass, guitar and drums. The guitar picks the verses and strums the choruses."""
    start, chorus = chord.start_beat, chord.section == "Chorus"
    if chord.section == "Outro":
        yield from (Note(DRUMS, drum, start, 1, 90) for drum in (KICK, CRASH))
        yield Note(BASS, chord.bass(33), start, chord.beats, 92)
        for channel, lowest in (KEYS, 55), (GUITAR, 50), (STRINGS, 60):
            yield from (Note(channel, tone, start, chord.beats, 66) for tone in chord.tones(lowest))
        return
    if chorus:
        yield from (Note(STRINGS, tone, start, chord.beats, 52) for tone in chord.tones(60))
    for half in range(start, start + chord.beats, 2):
        yield Note(BASS, chord.bass(33), half, 1.4, 94)
        yield Note(BASS, chord.bass(33), half + 1.5, 0.45, 78)
        yield from (Note(KEYS, tone, half, 1.9, 58 if half % 4 else 68) for tone in chord.tones(55))
        yield Note(DRUMS, KICK, half, 0.2, 84 if half % 4 else 100)
        yield Note(DRUMS, SNARE, half + 1, 0.2, 88 if chorus else 68)
    tones = chord.tones(52)
    for eighth in range(2 * chord.beats):
        at = start + eighth / 2
        yield Note(DRUMS, RIDE if chorus else HI_HAT, at, 0.2, 46 if eighth % 2 else 62)
        if not chorus:
            yield Note(GUITAR, tones[(0, 1, -1, -2)[eighth % 4]], at, 0.48, 58)
        elif eighth % 4 != 1:
            for string, tone in enumerate(tones[:: -1 if eighth % 2 else 1]):
                yield Note(GUITAR, tone, at + 0.02 * string, 0.42, 50 if eighth % 2 else 62)


def waltz(chord: Chord) -> Iterator[Note]:
    """The piano's bass on the first beat and its chord on the others, over quiet strings."""
    start = chord.start_beat
    yield Note(BASS, chord.bass(36), start, 2.8, 84)
    yield from (Note(STRINGS, tone, start, 2.95, 40) for tone in chord.tones(53))
    for beat, velocity in (1, 60), (2, 52):
        yield from (Note(KEYS, tone, start + beat, 0.7, velocity) for tone in chord.tones(55))


VERSE = Section(
    "Verse",
    "G:maj | D:maj/3 | E:min7 | C:maj7 | G:maj | B:min7 | A:min7 | D:7",
    "r:1 B4:.5 B4:.5 D5:1 B4:1 | A4:1.5 F#4:.5 A4:2 | r:1 G4:.5 A4:.5 B4:1 D5:1 |"
    "B4:1.5 G4:.5 E4:2 | r:1 B4:.5 B4:.5 D5:1 G5:1 | F#5:1.5 D5:.5 B4:2 |"
    "C5:1 B4:.5 A4:.5 E5:1 C5:1 | A4:3 r:1",
)
CHORUS = Section(
    "Chorus",
    "C:maj | D:maj | G:maj D:maj/3 | E:min | A:min7 | B:7 | E:min C:maj | D:sus4 D:7",
    "E5:1.5 E5:.5 G5:1 E5:1 | F#5:1.5 E5:.5 D5:2 | D5:1 B4:1 A4:1 D5:1 | B4:3 r:1 |"
    "C5:1.5 E5:.5 A5:1 G5:1 | F#5:1.5 D#5:.5 B4:2 | G5:1 E5:1 E5:1 C5:1 | D5:2 C5:1 A4:1",
)
INTRO = Section("Intro", "G:maj | C:maj7")
OUTRO = Section("Outro", "G:maj", "G4:4")
THEME = Section(
    "A",
    "Eb:maj | Eb:maj | Ab:maj | Eb:maj | C:min | F:min | Bb:7 | Bb:7 |"
    "Eb:maj | Eb:7 | Ab:maj | Ab:min | Eb:maj/5 | Bb:7 | Eb:maj | Eb:maj",
    "G4:2 Bb4:1 | Eb5:2 D5:.5 Eb5:.5 | C5:2 Eb5:1 | Bb4:3 | G4:1 C5:1 Eb5:1 | F5:2 C5:1 |"
    "D5:1.5 C5:.5 Bb4:1 | Ab4:2 r:1 | G4:2 Bb4:1 | Eb5:2 Db5:1 | C5:1 Eb5:1 Ab5:1 |"
    "Eb5:2 Cb5:1 | Bb4:1 Eb5:1 G5:1 | F5:2 D5:1 | Eb5:5 r:1",
)
MIDDLE = Section(
    "B",
    "C:min | G:7 | C:min | Ab:maj | F:7 | F:7 | Bb:maj | Bb:7",
    "G5:1.5 F5:.5 Eb5:1 | D5:2 B4:1 | C5:1 Eb5:1 G5:1 | Ab5:3 | A5:1.5 G5:.5 F5:1 |"
    "Eb5:2 C5:1 | D5:1 F5:1 D5:1 | Bb4:2 Ab4:1",
)
PIECES = [
    Piece(
        stem="band-song",
        title="Band Song in G",
        key="G:maj",
        bpm=112,
        beats_per_bar=4,
        tuning_cents=0,
        programs={LEAD: 65, BASS: 33, KEYS: 0, GUITAR: 25, STRINGS: 48},
        form=[INTRO, VERSE, CHORUS, VERSE, CHORUS, OUTRO],
        accompany=band,
    ),
    Piece(
        stem="waltz",
        title="Waltz in E-flat",
        key="Eb:maj",
        bpm=132,
        beats_per_bar=3,
        tuning_cents=-20,
        programs={LEAD: 71, BASS: 0, KEYS: 0, STRINGS: 48},
        form=[THEME, MIDDLE, THEME],
        accompany=waltz,
    ),
]


def write_midi(piece: Piece, file: Path) -> None:
    track = mido.MidiTrack([mido.MetaMessage("set_tempo", tempo=mido.bpm2tempo(piece.bpm))])
    bend = round(8192 * piece.tuning_cents / 200)  # The wheel's range is two semitones.
    for channel, program in piece.programs.items():
        pan = {KEYS: 44, GUITAR: 90, STRINGS: 76}.get(channel, 64)
        track.append(mido.Message("program_change", channel=channel, program=program))
        track.append(mido.Message("control_change", channel=channel, control=10, value=pan))
        track.append(mido.Message("pitchwheel", channel=channel, pitch=bend))
    touch = random.Random(1)
    events = []
    for note in piece.notes():
        on, off = (round(TICKS_PER_BEAT * (note.start_beat + at)) for at in (0, note.beats))
        events.append((on, note.velocity + touch.randint(-5, 5), note.channel, note.pitch))
        events.append((off, 0, note.channel, note.pitch))
    reached = 0
    for tick, velocity, channel, pitch in sorted(events):
        wait, reached = tick - reached, tick
        track.append(
            mido.Message("note_on", channel=channel, note=pitch, velocity=velocity, time=wait)
        )
    track.append(mido.MetaMessage("end_of_track", time=4 * TICKS_PER_BEAT))
    mido.MidiFile(ticks_per_beat=TICKS_PER_BEAT, tracks=[track]).save(file)


def render(piece: Piece, sound_font: Path, seconds: float, target: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        midi, wav = Path(folder, "piece.mid"), Path(folder, "piece.wav")
        write_midi(piece, midi)
        synthesise = ["fluidsynth", "-niq", "-g", "0.7", "-r", "44100", "-F", str(wav)]
        subprocess.run([*synthesise, str(sound_font), str(midi)], check=True)
        fade = f"afade=out:st={seconds - TAIL_SECONDS}:d={TAIL_SECONDS}"
        options = ["-t", str(seconds), "-af", fade, "-c:a", "libvorbis", "-q:a", "3", "-bitexact"]
        tags = ["-metadata", f"title={piece.title}", "-metadata", "artist=Chordbench samples"]
        encode = ["ffmpeg", "-v", "error", "-y", "-i", str(wav), *options, *tags, str(target)]
        subprocess.run(encode, check=True)


def write_spans(file: Path, spans: list[tuple[float, float, str]]) -> None:
    file.write_text("".join(f"{start:.4f}\t{end:.4f}\t{label}\n" for start, end, label in spans))


def write_piece(piece: Piece, sound_font: Path, folder: Path) -> None:
    beats = sum(chord.beats for chord in piece.chords())
    end = piece.seconds(beats)
    chords: list[tuple[float, float, str]] = []
    for chord in piece.chords():
        repeated = chords and chords[-1][2] == chord.label
        start = chords.pop()[0] if repeated else piece.seconds(chord.start_beat)
        chords.append((start, piece.seconds(chord.start_beat + chord.beats), chord.label))
    sections = [(piece.seconds(a), piece.seconds(b), part.name) for a, b, part in piece.sections()]
    write_spans(folder / f"{piece.stem}.lab", [*chords, (end, end + TAIL_SECONDS, "N")])
    write_spans(folder / f"{piece.stem}.key.lab", [(0, end, piece.key)])
    write_spans(folder / f"{piece.stem}.sections.lab", sections)
    rows = (f"{piece.seconds(i):.4f}\t{i % piece.beats_per_bar + 1}\n" for i in range(beats))
    (folder / f"{piece.stem}.beats").write_text("".join(rows))
    render(piece, sound_font, end + TAIL_SECONDS, folder / f"{piece.stem}.ogg")


def main() -> None:
    if len(sys.argv) != 2 or not Path(sys.argv[1]).is_file():
        sys.exit(__doc__)
    for piece in PIECES:
        write_piece(piece, Path(sys.argv[1]), Path(__file__).parent)


if __name__ == "__main__":
    main()
