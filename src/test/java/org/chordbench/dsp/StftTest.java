package org.chordbench.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.chordbench.core.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StftTest {
  @ParameterizedTest
  @ValueSource(ints = {16, 64, 128, 256})
  void equalsTheDefinitionInsideAndBeyondTheSignal(int block) {
    int hop = 7;
    Random random = new Random(1);
    float[] signal = new float[600];
    for (int i = 0; i < signal.length; i++) {
      signal[i] = (float) random.nextGaussian();
    }

    float[][] frames =
        new Stft(block, hop, -block / 2)
            .transform(Signal.of(signal), 150, float[]::clone, Progress.NONE);

    for (int frame = 0; frame < frames.length; frame++) {
      assertThat(frames[frame])
          .containsExactly(direct(signal, frame * hop - block / 2, block), within(1e-3f));
    }
  }

  private static float[] direct(float[] signal, int start, int block) {
    float[] magnitudes = new float[block / 2 + 1];
    for (int bin = 0; bin < magnitudes.length; bin++) {
      double real = 0;
      double imaginary = 0;
      for (int i = Math.max(0, -start); i < Math.min(block, signal.length - start); i++) {
        double value = signal[start + i] * Math.pow(Math.sin(Math.PI * i / block), 2);
        real += value * Math.cos(2 * Math.PI * bin * i / block);
        imaginary += value * Math.sin(2 * Math.PI * bin * i / block);
      }
      magnitudes[bin] = (float) Math.hypot(real, imaginary);
    }
    return magnitudes;
  }
}
