package org.chordbench.analysis.chromanet;

import static org.assertj.core.api.Assertions.assertThat;

import org.chordbench.dsp.Vectors;
import org.junit.jupiter.api.Test;

class PoolingTest {
  private static final float[][] TWO_SURE_REPEATS = {{0.95f, 0.05f}, {0.9f, 0.1f}};

  @Test
  void aDoubtfulFrameTakesTheChordOfItsRepeats() {
    assertThat(
            Vectors.argMax(
                Pooling.pool(new float[] {0.4f, 0.6f}, TWO_SURE_REPEATS, Pooling.DEFAULTS)))
        .isZero();
  }

  @Test
  void aFrameThatClearlyDiffersKeepsItsOwnChord() {
    assertThat(
            Vectors.argMax(
                Pooling.pool(new float[] {0.05f, 0.95f}, TWO_SURE_REPEATS, Pooling.DEFAULTS)))
        .isOne();
  }
}
