package org.chordbench.analysis.rhythm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BarModelTest {
  private static final BarModel MODEL = new BarModel(8, 4, 3);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1234 1234 1234 12",
        "4 1234 1234 1234",
        "3 123 123 123 123 1",
        "1234 1234 12 1234 1234",
        "1234 1234 1234 1234 1234 1234 123 123 123 123 123 123 123 123 123 123"
      })
  void countsClearDownbeatsAsTheyWerePlayed(String bars) {
    int[] played = positions(bars);

    assertThat(MODEL.positions(evidence(played))).containsExactly(played);
  }

  @Test
  void oneAccentOnTheWrongBeatDoesNotBreakTheCount() {
    int[] played = positions("1234 1234 1234 1234");
    double[] evidence = evidence(played);
    evidence[7] = evidence[8];
    evidence[8] = evidence[9];

    assertThat(MODEL.positions(evidence)).containsExactly(played);
  }

  @Property(tries = 200, seed = "1")
  void everyBeatFollowsTheOneBeforeOrStartsABar(
      @ForAll @Size(min = 1, max = 40) @DoubleRange(min = -20, max = 20) double[] evidence) {
    int[] positions = MODEL.positions(evidence);

    assertThat(Arrays.stream(positions))
        .hasSize(evidence.length)
        .allSatisfy(position -> assertThat(position).isBetween(1, 4));
    for (int beat = 1; beat < positions.length; beat++) {
      assertThat(positions[beat]).isIn(1, positions[beat - 1] + 1);
    }
  }

  private static int[] positions(String bars) {
    return bars.replace(" ", "").chars().map(digit -> digit - '0').toArray();
  }

  private static double[] evidence(int[] positions) {
    return Arrays.stream(positions).mapToDouble(position -> position == 1 ? 4.5 : -1.5).toArray();
  }
}
