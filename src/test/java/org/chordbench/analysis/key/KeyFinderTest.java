package org.chordbench.analysis.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chordbench.theory.Chord;
import org.chordbench.theory.Harte;
import org.chordbench.transcription.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyFinderTest {
  @ParameterizedTest
  @CsvSource({
    "F Bb C:7 F, F major",
    "A F#:min D E A, A major",
    "G Eb F G C D G, G major",
    "A:min F G A:min D:min E:7 A:min, A minor"
  })
  void namesTheKeyOfAProgression(String progression, String key) {
    assertThat(keys(progression)).containsExactly("0 " + key);
  }

  @Test
  void findsTheChordOnWhichASongMovesUpASemitone() {
    assertThat(keys("C F G C ".repeat(4) + "Db Gb Ab Db ".repeat(4)))
        .containsExactly("0 C major", "32 D♭ major");
  }

  @Test
  void inventsNoKeyForOneChordOrNone() {
    assertThat(keys("N C C:7 N")).isEmpty();
    assertThat(KeyFinder.fromChords(Timeline.empty()).spans()).isEmpty();
  }

  /** The start and name of each key, for chords of two seconds. */
  private static List<String> keys(String progression) {
    List<Chord> chords =
        Arrays.stream(progression.strip().split(" "))
            .map(label -> Harte.parse(label).orElseThrow())
            .toList();
    double[] edges = IntStream.rangeClosed(0, chords.size()).mapToDouble(i -> 2.0 * i).toArray();
    return KeyFinder.fromChords(Timeline.between(edges, chords)).spans().stream()
        .map(span -> Math.round(span.startSeconds()) + " " + span.value())
        .toList();
  }
}
