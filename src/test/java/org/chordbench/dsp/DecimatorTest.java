package org.chordbench.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimatorTest {
  @Test
  void keepsALowToneInPlace() {
    assertThat(middle(Decimator.halve(Signal.of(tone(0.1, 20_000))).toArray()))
        .containsExactly(middle(tone(0.2, 10_000)), within(2e-3f));
  }

  @Test
  void removesAToneThatWouldAlias() {
    assertThat(middle(Decimator.halve(Signal.of(tone(0.35, 20_000))).toArray()))
        .containsExactly(middle(new float[10_000]), within(1e-3f));
  }

  @Test
  void anyStretchThatIsFilteredAsItIsReadEqualsThatOfTheKeptResult() {
    Signal source = Signal.of(tone(0.013, 40_001));
    Signal kept = Decimator.halve(Decimator.halve(source));
    Signal filtered = new Decimator(new Decimator(source));
    Random random = new Random(1);

    for (int trial = 0; trial < 100; trial++) {
      int start = random.nextInt(-2000, kept.length() + 2000);
      int count = random.nextInt(9000);
      assertThat(filtered.read(start, count)).isEqualTo(kept.read(start, count));
    }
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
