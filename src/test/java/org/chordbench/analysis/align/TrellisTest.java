package org.chordbench.analysis.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.chordbench.core.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrellisTest {
  private static final int FRAMES = 300;

  /** Unused states make the graph too large to keep every frame, so checkpoints come into play. */
  @ParameterizedTest
  @ValueSource(ints = {2, 20_000})
  void oneChangeAtAnUnknownTimeIsAsLikelyAtEachFrame(int states) {
    Trellis trellis = new Trellis(states);
    int hub = trellis.addHub();
    trellis.connect(0, 0, 1, false);
    trellis.connect(0, hub, 1, true);
    trellis.connect(hub, 1, 1, false);
    trellis.connect(1, 1, 1, false);
    double[] start = new double[states];
    start[0] = 1;
    double[] changed = new double[FRAMES];

    trellis.smooth(
        start, new EndsChanged(), Progress.NONE, (frame, byState) -> changed[frame] = byState[1]);

    for (int frame = 0; frame < FRAMES; frame++) {
      assertThat(changed[frame]).isCloseTo(frame / (FRAMES - 1.0), within(1e-9));
    }
  }

  /** Says nothing but that the last frame is not in the first state. */
  private static final class EndsChanged implements Trellis.Observations {
    @Override
    public int frames() {
      return FRAMES;
    }

    @Override
    public void likelihoods(int frame, double[] byState) {
      byState[0] = frame == FRAMES - 1 ? 0 : 1;
      byState[1] = 1;
    }

    @Override
    public double changeOdds(int frame) {
      return 0.5;
    }
  }
}
