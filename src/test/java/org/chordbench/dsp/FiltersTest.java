package org.chordbench.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.chordbench.core.Progress;
import org.jtransforms.dct.FloatDCT_1D;
import org.junit.jupiter.api.Test;

class FiltersTest {
  private static float[] sine(double cyclesPerSample, int length) {
    float[] samples = new float[length];
    for (int i = 0; i < length; i++) {
      samples[i] = (float) Math.sin(2 * Math.PI * cyclesPerSample * i);
    }
    return samples;
  }

  private static float[] middle(float[] samples) {
    return Arrays.copyOfRange(samples, samples.length / 10, samples.length * 9 / 10);
  }

  @Test
  void lifteringEqualsAFullTransformWithItsFirstCoefficientsZeroed() {
    Random random = new Random(1);
    float[] column = new float[144];
    for (int i = 0; i < column.length; i++) {
      column[i] = random.nextFloat();
    }
    float[] expected = column.clone();
    FloatDCT_1D library = new FloatDCT_1D(column.length);
    library.forward(expected, true);
    Arrays.fill(expected, 0, 15, 0);
    library.inverse(expected, true);

    assertThat(new Dct(144, 15).withoutLowest(column)).containsExactly(expected, within(1e-4f));
  }

  /** The signal is long enough to be split between tasks, whose seam must not show. */
  @Test
  void separationKeepsASteadyToneAndDropsClicks() {
    float[] tone = sine(0.05, 80_000);
    float[] mixed = tone.clone();
    for (int i = 1000; i < mixed.length; i += 2500) {
      mixed[i] += 2;
    }

    float[] harmonic = new Hpss(128, 0.3, 30).harmonic(Signal.of(mixed), Progress.NONE);

    assertThat(middle(harmonic)).containsExactly(middle(tone), within(0.4f));
  }

  @Test
  void theMedianOfAnEvenCountLiesBetweenTheMiddleTwo() {
    float[][] frames = {{9, 9}, {1, 5}, {100, 6}, {2, 7}, {4, 8}};

    assertThat(Medians.across(frames, 1, 5)).containsExactly(3f, 6.5f);
  }

  @Test
  void selectionAgreesWithSortingEvenAmongTies() {
    Random random = new Random(1);
    for (int length = 1; length < 40; length++) {
      float[] values = new float[length];
      for (int i = 0; i < length; i++) {
        values[i] = random.nextInt(8);
      }
      float[] sorted = values.clone();
      Arrays.sort(sorted);
      for (int rank = 0; rank < length; rank++) {
        assertThat(Medians.select(values, rank)).isEqualTo(sorted[rank]);
      }
    }
  }
}
