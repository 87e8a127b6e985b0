package org.chordbench.transcription.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chordbench.transcription.Charts.chord;
import static org.chordbench.transcription.Charts.song;

import java.util.List;
import java.util.OptionalDouble;
import org.chordbench.theory.Chord;
import org.chordbench.transcription.BeatGrid;
import org.chordbench.transcription.ChordMark;
import org.chordbench.transcription.ChordMark.Alternative;
import org.chordbench.transcription.Section;
import org.chordbench.transcription.Span;
import org.chordbench.transcription.Timeline;
import org.chordbench.transcription.Transcription;
import org.junit.jupiter.api.Test;

/** A bar lasts two seconds. The verse's fifth bar is an F, and so is the chorus's first. */
class FixOnceTest {
  private static final String VERSE = "C G A:min E:min F C D G ";
  private static final String CHORUS = "F Bb Eb Ab ";
  private static final Transcription LABELS = song((VERSE + CHORUS + VERSE + VERSE).strip());
  private static final Transcription SURE =
      LABELS.withChords(LABELS.chords().map(mark -> heard(mark.chord(), 0.99, "B")));

  @Test
  void aCorrectionGoesToTheSameBarOfEachVerseAndNotToTheChorus() {
    for (Transcription song : List.of(LABELS, SURE)) {
      for (String name : List.of("D:min", "F:maj7")) {
        assertThat(places(correct(song, 8, name), 8))
            .containsExactly(new Span<>(32, 34, chord(name)), new Span<>(48, 50, chord(name)));
      }
    }
  }

  @Test
  void halfABarGoesToTheSameHalf() {
    Transcription song = ChordEdits.set(SURE, 33, 34, chord("D:min"));

    assertThat(FixOnce.places(song, 33, 34).spans())
        .extracting(Span::startSeconds)
        .containsExactly(9.0, 49.0);
  }

  @Test
  void aRepeatThatWasHeardDifferentlyChangesOnlyIfTheEngineWasInDoubt() {
    Timeline<ChordMark> chords =
        SURE.chords()
            .overwrite(new Span<>(32, 34, heard(chord("Bb"), 0.6, "D:min")))
            .overwrite(new Span<>(48, 50, heard(chord("Bb"), 0.99, "B")));

    assertThat(places(correct(SURE.withChords(chords), 8, "D:min"), 8))
        .extracting(Span::startSeconds)
        .containsExactly(32.0);
  }

  @Test
  void aSecondThoughtReplacesCarriedChordsButNotAConfirmedOne() {
    Transcription song = correct(SURE, 8, "D:min");
    song = ChordEdits.confirm(FixOnce.apply(song, FixOnce.places(song, 8, 10)), 48, 50);

    for (String name : List.of("D:min7", "Bb")) {
      assertThat(places(correct(song, 8, name), 8))
          .containsExactly(new Span<>(32, 34, chord(name)));
    }
  }

  @Test
  void sectionsOfOneTypeMatchThoughTheMusicBeforeThemDiffers() {
    Transcription plain = song("E A B E C G A:min F Bb Eb Ab Db C G A:min F D");
    Transcription sectioned =
        plain.withSections(
            Timeline.of(8, 16, Section.of("A")).overwrite(new Span<>(24, 32, Section.of("A"))));

    assertThat(places(correct(plain, 10, "G:7"), 10)).isEmpty();
    assertThat(places(correct(sectioned, 10, "G:7"), 10))
        .containsExactly(new Span<>(26, 28, chord("G:7")));
  }

  @Test
  void withoutBeatsAPlaceStillCoversAWholeChord() {
    double[] edges = new double[LABELS.chords().size() + 1];
    for (int bar = 1; bar < edges.length; bar++) {
      edges[bar] = 2 * bar + (bar > 10 ? 0.31 + 0.04 * (bar % 3) : 0);
    }
    List<Chord> chords = LABELS.chords().spans().stream().map(s -> s.value().chord()).toList();
    Transcription song =
        Transcription.ofChords(Timeline.between(edges, chords)).withGrid(BeatGrid.NONE);

    assertThat(places(correct(song, 8, "D:min"), 8))
        .containsExactly(
            new Span<>(edges[16], edges[17], chord("D:min")),
            new Span<>(edges[24], edges[25], chord("D:min")));
  }

  @Test
  void aSelectionCarriesEachOfItsCorrections() {
    Transcription song = correct(correct(SURE, 8, "D:min"), 12, "D:7");

    assertThat(FixOnce.places(song, 0, 16).spans())
        .extracting(Span::startSeconds)
        .containsExactly(32.0, 36.0, 48.0, 52.0);
  }

  private static ChordMark heard(Chord chord, double chance, String other) {
    List<Alternative> ranked =
        List.of(new Alternative(chord, chance), new Alternative(chord(other), 1 - chance));
    return new ChordMark(chord, OptionalDouble.of(chance), ranked, false);
  }

  private static Transcription correct(Transcription song, double barSeconds, String name) {
    return ChordEdits.set(song, barSeconds, barSeconds + 2, chord(name));
  }

  private static List<Span<Chord>> places(Transcription song, double barSeconds) {
    return FixOnce.places(song, barSeconds, barSeconds + 2).spans();
  }
}
