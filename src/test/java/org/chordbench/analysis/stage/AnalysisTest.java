package org.chordbench.analysis.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.chordbench.transcription.Timeline;
import org.junit.jupiter.api.Test;

public class AnalysisTest {
  public record Amount(@Parameter(doc = "An amount.", max = 100) int amount) {}

  private static final Plot NO_PLOT = new Plot.Labels(Timeline.empty());
  private static final Stage<Integer> FIRST =
      Stage.of("first", "First", new Amount(1), (context, p) -> p.amount(), value -> NO_PLOT);
  private static final Stage<Integer> SECOND =
      Stage.of(
          "second",
          "Second",
          new Amount(10),
          (context, p) -> context.get(FIRST) + p.amount(),
          value -> NO_PLOT);
  private static final Stage<Double> THIRD =
      Stage.of(
          "third",
          "Third",
          context -> context.get(SECOND) + context.given(Given.TUNING_CENTS).orElse(0.0),
          value -> NO_PLOT);

  private final Analysis analysis = new Analysis(new Source.Chroma(new float[0][]));
  private final List<String> ran = new ArrayList<>();

  @Test
  void aChangedParameterRecomputesOnlyItsStageAndWhatFollows() {
    assertThat(third(Settings.DEFAULTS, Given.NOTHING)).isEqualTo(11);
    assertThat(ran).containsExactly("first", "second", "third");

    assertThat(third(Settings.DEFAULTS.with(SECOND.settings().get(0), "20"), Given.NOTHING))
        .isEqualTo(21);
    assertThat(ran).containsExactly("second", "third");
  }

  @Test
  void aGivenFactRecomputesOnlyTheStagesThatAskedForIt() {
    third(Settings.DEFAULTS, Given.NOTHING);

    assertThat(third(Settings.DEFAULTS, Given.NOTHING.with(Given.TUNING_CENTS, 0.5)))
        .isEqualTo(11.5);
    assertThat(ran).containsExactly("third");
  }

  @Test
  void aCancelledRunKeepsTheStagesThatItFinished() {
    Analysis.Listener cancel =
        (stage, fraction) -> {
          if (stage.equals(SECOND) && fraction == 1) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> analysis.run(Settings.DEFAULTS, Given.NOTHING, cancel).get(THIRD))
        .isInstanceOf(CancellationException.class);

    assertThat(third(Settings.DEFAULTS, Given.NOTHING)).isEqualTo(11);
    assertThat(ran).containsExactly("second", "third");
  }

  @Test
  void aValueOutOfRangeIsRefusedWithTheRange() {
    assertThatThrownBy(() -> Settings.DEFAULTS.with(FIRST.settings().get(0), "101"))
        .hasMessage("first.amount must be a whole number from 0 to 100, not '101'");
  }

  private double third(Settings settings, Given given) {
    ran.clear();
    Analysis.Listener listener =
        (stage, fraction) -> {
          if (fraction == 1) {
            ran.add(stage.name());
          }
        };
    return analysis.run(settings, given, listener).get(THIRD);
  }
}
