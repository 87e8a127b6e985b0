package org.chordbench.transcription;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class TimelineTest {
  private final Timeline<String> gapped =
      new Timeline<>(List.of(new Span<>(1, 2, "a"), new Span<>(2, 4, "a"), new Span<>(5, 6, "a")));

  @Test
  void aSpanHoldsAtItsStartButNotAtItsEnd() {
    assertThat(List.of(0.5, 1.0, 2.0, 4.0, 5.9, 6.0))
        .map(gapped::indexAt)
        .containsExactly(-1, 0, 1, -1, 2, -1);
  }

  @Test
  void refusesOverlapsAndSpansWithoutLength() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Timeline<>(List.of(new Span<>(0, 2, "a"), new Span<>(1, 3, "b"))));
    assertThatIllegalArgumentException().isThrownBy(() -> new Span<>(1, 1, "a"));
    assertThatIllegalArgumentException().isThrownBy(() -> new Span<>(0, Double.NaN, "a"));
    assertThat(Timeline.between(new double[] {0, 0, 1}, List.of("a", "b")))
        .isEqualTo(Timeline.of(0, 1, "b"));
  }

  @Test
  void slicingCutsTheSpansAtBothEnds() {
    assertThat(gapped.slice(3, 5.5).spans())
        .containsExactly(new Span<>(3, 4, "a"), new Span<>(5, 5.5, "a"));
    assertThat(gapped.slice(3, 3).spans()).isEmpty();
  }

  @Test
  void overwritingTheMiddleOfASpanLeavesBothEnds() {
    assertThat(Timeline.of(0, 3, "a").overwrite(new Span<>(1, 2, "b")))
        .isEqualTo(Timeline.between(new double[] {0, 1, 2, 3}, List.of("a", "b", "a")));
  }

  @Test
  void mergingNeverBridgesAGap() {
    assertThat(gapped.merge(String::equals).spans())
        .containsExactly(new Span<>(1, 4, "a"), new Span<>(5, 6, "a"));
  }

  @Test
  void coveringFillsGapsAndCutsTheExcess() {
    assertThat(gapped.cover(4.5, "-"))
        .isEqualTo(Timeline.between(new double[] {0, 1, 2, 4, 4.5}, List.of("-", "a", "a", "-")));
  }
}
