package org.chordbench.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class DecimatorTest {
  @Test
  void keepsALowToneInPlace() {
    assertThat(middle(Decimator.halve(tone(0.1, 20_000))))
        .containsExactly(middle(tone(0.2, 10_000)), within(2e-3f));
  }

  @Test
  void removesAToneThatWouldAlias() {
    assertThat(middle(Decimator.halve(tone(0.35, 20_000))))
        .containsExactly(middle(new float[10_000]), within(1e-3f));
  }

  private static float[] tone(double cyclesPerSample, int length) {
    float[] samples = new float[length];
    for (int i = 0; i < length; i++) {
      samples[i] = (float) Math.sin(2 * Math.PI * cyclesPerSample * i);
    }
    return samples;
  }

  private static float[] middle(float[] samples) {
    return Arrays.copyOfRange(samples, 50, samples.length - 50);
  }
}
