package org.chordbench.transcription.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chordbench.transcription.Charts.chord;
import static org.chordbench.transcription.Charts.song;

import java.util.List;
import java.util.OptionalDouble;
import org.chordbench.transcription.ChordMark;
import org.chordbench.transcription.Span;
import org.chordbench.transcription.Timeline;
import org.chordbench.transcription.Transcription;
import org.junit.jupiter.api.Test;

class ReviewTest {
  private final Transcription song =
      song("C C C C")
          .withChords(
              Timeline.between(new double[] {0, 2, 4, 6, 8}, List.of(0.5, 0.99, 0.2, 0.4))
                  .map(
                      sure ->
                          new ChordMark(chord("C"), OptionalDouble.of(sure), List.of(), false)));

  @Test
  void visitsTheLeastCertainFirstAndComesBackToSkippedChords() {
    assertThat(Review.next(song).map(Span::startSeconds)).contains(4.0);
    assertThat(List.of(5.0, 7.0, 1.0, 3.0))
        .map(seconds -> Review.next(song, seconds).orElseThrow().startSeconds())
        .containsExactly(6.0, 0.0, 4.0, 4.0);
  }

  @Test
  void confirmingOrChangingAChordTakesItOffTheCount() {
    assertThat(Review.remaining(song)).isEqualTo(3);
    Transcription reviewed = ChordEdits.set(ChordEdits.confirm(song, 4, 8), 0, 2, chord("G"));
    assertThat(Review.remaining(reviewed)).isZero();
    assertThat(Review.next(reviewed, 1)).isEmpty();
  }

  @Test
  void ofChordsWithoutConfidenceOnlyUnknownOnesNeedReview() {
    assertThat(Review.queue(song("C X N"))).map(Span::startSeconds).containsExactly(2.0);
  }
}
