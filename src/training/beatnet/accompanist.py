"""A player of chords, on a guitar or in a guitarist's way on another instrument."""

import numpy as np

from beatnet import figures
from beatnet.score import DRUMS, Chord, Note, Score
from common.guitar import STRINGS, Shape, voice

MUTED_GUITAR, FRET_NOISE = 28, 120
SCRATCH_CHANNEL, FRET_CHANNEL = 7, 8
SLAPS = (37, 42, 44, 69, 70)  # drum sounds that pass for a hand on the strings
TOUCHES = ("strum", "strum", "strum", "pluck", "pluck", "pluck", "pick", "pick", "power", "riff")


class Accompanist:
    """Has habits of its own: a touch, what the hand does between strokes, and loose timing."""

    def __init__(self, score: Score, channel: int, program: int, level: float) -> None:
        rng = score.rng
        self.score, self.channel, self.level = score, channel, level
        score.programs |= {channel: program, SCRATCH_CHANNEL: MUTED_GUITAR}
        score.programs[FRET_CHANNEL] = FRET_NOISE
        self.touch = score.pick(TOUCHES)
        self.thumb = score.chance({"pluck": 0.65, "pick": 0.7}.get(self.touch, 0.2))
        self.filler = score.pick(("", "", "", "scratch", "scratch", "soft", "soft"))
        self.filled = rng.uniform(0.25, 1)
        self.slap = score.pick(SLAPS)
        self.backbeat = score.pick(("", "", "", "accent", "slap"))
        self.spread_seconds = rng.uniform(0.003, 0.016) * (1 if self.touch == "strum" else 0.25)
        self.loose_seconds = rng.uniform(0.004, 0.02)
        self.pushes = score.pick((0.1, 0.6, 0.95))
        cycle = 2 * score.steps_per_bar
        self.short = rng.random(cycle) < score.pick((0, 0, 0, 0.3, 0.6, 1))
        self.accents = np.exp(rng.normal(0, rng.uniform(0.03, 0.2), cycle))
        self.accents[:: score.steps_per_beat] *= rng.uniform(0.92, 1.25)
        self.strings = rng.integers(1, 6, cycle)
        self.grips: dict[Chord, Shape] = {}

    def play(self) -> None:
        score = self.score
        freedom = score.pick((0, 0.05, 0.1, 0.25, 0.6))
        struck = figures.performance(score, figures.figure(score), freedom)
        self.meet_changes(struck)
        bass = np.resize(figures.bass_figure(score), len(struck)) & self.thumb
        lag = 0.0
        for step in range(len(struck)):
            lag = 0.9 * lag + score.rng.normal(0, 0.3 * self.loose_seconds)
            late = lag + score.rng.normal(0, self.loose_seconds / 2)
            if bass[step]:
                self.play_bass(step, late)
            if self.backbeat == "slap" and self.on_backbeat(step):
                self.scratch(step, 1.0, late)
            elif struck[step]:
                self.strike(step, step + 1 + int(np.argmax([*struck[step + 1 :], True])), late)
            elif self.filler and score.chance(self.filled):
                self.fill(step, late)

    def meet_changes(self, struck: figures.Figure) -> None:
        """Most new chords are struck, unless the step before has brought them early."""
        score = self.score
        for beat in range(len(score.chords)):
            step = beat * score.steps_per_beat
            if beat == 0 or (score.chords[beat] != score.chords[beat - 1] and not struck[step - 1]):
                struck[step] |= score.chance(0.75)

    def on_backbeat(self, step: int) -> bool:
        beat, rest = divmod(step % self.score.steps_per_bar, self.score.steps_per_beat)
        return rest == 0 and beat % 2 == 1

    def grip(self, beat: float) -> Shape:
        root, quality = chord = self.score.chord(beat)
        if chord not in self.grips or self.score.chance(0.01):
            self.grips[chord] = voice(root, quality, root, 0.2, self.score.rng)
        return self.grips[chord]

    def strike(self, step: int, following: int, late: float) -> None:
        score, place = self.score, step % len(self.short)
        start, until = step / score.steps_per_beat, following / score.steps_per_beat
        change = score.next_change(start)
        early = change - start <= 0.5 and score.chance(self.pushes if until > change else 0.1)
        heard = change if early else start
        end = min(score.next_change(heard), heard + 4) - score.rng.uniform(0, 0.2)
        if self.short[place]:
            end = start + score.rng.uniform(0.4, 1) / score.steps_per_beat
        elif self.filler == "scratch" or self.touch in ("pluck", "power", "riff"):
            end = min(end, until - score.rng.uniform(0, 0.2))
        pitches = self.pitches(step, self.grip(heard))
        if self.touch == "strum" and not early and change - start <= 0.5 and score.chance(0.3):
            pitches = list(STRINGS[:2:-1])  # The hand has left for the next chord.
        accent = 1.25 if self.backbeat == "accent" and self.on_backbeat(step) else 1
        self.sound(pitches, start, end, accent * self.accents[place], late)

    def pitches(self, step: int, grip: Shape) -> list[int]:
        string = self.strings[step % len(self.strings)]
        if self.touch == "power":
            return [grip[0], grip[0] + 7, grip[0] + 12][: 2 + string % 2]
        if self.touch == "riff" and string > 2:
            return [grip[0] + self.score.pick((0, 0, 3, 5, 7, 10, 12))]
        if self.touch == "pick":
            first = step % self.score.steps_per_bar == 0 and not self.thumb
            return [grip[0] if first else grip[1 + string % (len(grip) - 1)]]
        if self.touch == "strum" and step % 2 == 1:
            return list(grip[:0:-1][:4])
        return list(grip[1:] if self.thumb or string == 5 else grip)

    def play_bass(self, step: int, late: float) -> None:
        score = self.score
        start, pitch = step / score.steps_per_beat, self.grip(step / score.steps_per_beat)[0]
        if 2 * (step % score.steps_per_bar) >= score.steps_per_bar and self.strings[0] > 2:
            pitch += -5 if pitch >= 45 else 7
        self.sound([pitch], start, min(start + 2, score.next_change(start)) - 0.1, 1.05, late)

    def fill(self, step: int, late: float) -> None:
        """What the hand does on a step that the figure leaves out."""
        score, start = self.score, step / self.score.steps_per_beat
        if self.filler == "scratch":
            self.scratch(step, score.rng.uniform(0.4, 0.9), late)
        elif not self.short.all():
            pitches = self.pitches(step, self.grip(start))[: score.pick((1, 2, 3))]
            self.sound(pitches, start, min(start + 1, score.next_change(start)), 0.6, late)
        elif score.chance(0.1):
            score.notes.append(Note(start, start + 0.3, FRET_CHANNEL, 60, 0.6 * self.level, late))

    def scratch(self, step: int, strength: float, late: float) -> None:
        start, velocity = step / self.score.steps_per_beat, strength * self.level
        self.score.notes.append(Note(start, start + 0.1, DRUMS, self.slap, 0.7 * velocity, late))
        for order, pitch in enumerate(self.score.rng.integers(42, 68, 3)):
            delay = late + order * self.spread_seconds
            self.score.notes.append(
                Note(start, start, SCRATCH_CHANNEL, int(pitch), velocity, delay)
            )

    def sound(
        self, pitches: list[int], start: float, end: float, strength: float, late: float
    ) -> None:
        velocity = self.level * strength * self.score.rng.normal(1, 0.08)
        for order, pitch in enumerate(pitches):
            delay = late + (order - len(pitches) / 2) * self.spread_seconds
            self.score.notes.append(Note(start, end, self.channel, pitch, velocity, delay))
