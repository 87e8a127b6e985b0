package org.chordbench.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ViterbiTest {
  private static final int FRAMES = 6;
  private static final int STATES = 3;

  @Property(tries = 50, seed = "1")
  void findsAPathAsGoodAsTheBestOfAllPaths(@ForAll long seed) {
    Random random = new Random(seed);
    float[][] scores = new float[FRAMES][STATES];
    for (float[] frame : scores) {
      for (int state = 0; state < STATES; state++) {
        frame[state] = (float) random.nextGaussian();
      }
    }
    double[] costs = random.doubles(FRAMES, 0, 2).toArray();
    double best = Double.NEGATIVE_INFINITY;
    for (int code = 0; code < Math.pow(STATES, FRAMES); code++) {
      int[] path = new int[FRAMES];
      for (int frame = 0, rest = code; frame < FRAMES; frame++, rest /= STATES) {
        path[frame] = rest % STATES;
      }
      best = Math.max(best, total(path, scores, costs));
    }

    assertThat(total(Viterbi.switching(scores, frame -> costs[frame]), scores, costs))
        .isCloseTo(best, within(1e-4));
  }

  private static double total(int[] path, float[][] scores, double[] costs) {
    double total = scores[0][path[0]];
    for (int frame = 1; frame < path.length; frame++) {
      total += scores[frame][path[frame]] - (path[frame] == path[frame - 1] ? 0 : costs[frame]);
    }
    return total;
  }
}
