package org.chordbench.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NnlsTest {
  @Property(tries = 50, seed = "1")
  void recoversTheWeightsOfAMixtureFromAnyStart(@ForAll long seed) {
    Random random = new Random(seed);
    float[][] atoms = new float[6][40];
    float[] weights = new float[atoms.length];
    float[] start = new float[atoms.length];
    float[] mixture = new float[40];
    for (int atom = 0; atom < atoms.length; atom++) {
      weights[atom] = Math.max(0, (float) random.nextGaussian());
      start[atom] = random.nextFloat();
      for (int row = 0; row < mixture.length; row++) {
        atoms[atom][row] = (float) random.nextGaussian();
        mixture[row] += weights[atom] * atoms[atom][row];
      }
    }
    boolean[] all = new boolean[atoms.length];
    Arrays.fill(all, true);

    assertThat(new Nnls(atoms, 1e-5f).solve(mixture, all, start))
        .containsExactly(weights, within(1e-3f));
  }

  @Example
  void givesNoWeightBelowZeroOrToAnAtomThatIsNotAllowed() {
    Nnls solver = new Nnls(new float[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, 1e-5f);

    assertThat(
            solver.solve(new float[] {2, -1, 3}, new boolean[] {true, true, false}, new float[3]))
        .containsExactly(2, 0, 0);
  }
}
