package org.chordbench.dsp;

import org.chordbench.core.Parallel;
import org.chordbench.core.Progress;

/** Halves a sample rate without delay, through a half-band low-pass filter. */
public final class Decimator {
  /** Non-zero taps on each side: flat up to about 0.8 of the new Nyquist frequency. */
  private static final int SIDE_TAPS = 14;

  private static final int BLOCK = 4096;
  private static final float[] TAPS = taps();

  private Decimator() {}

  /** Output sample {@code i} lies at input sample {@code 2i}. The signal is 0 outside its ends. */
  public static float[] halve(float[] signal) {
    float[] result = new float[(signal.length + 1) / 2];
    Parallel.blocks(
        result.length, BLOCK, Progress.NONE, (from, to) -> filter(signal, from, to, result));
    return result;
  }

  // The taps touch odd samples only. Copied out and shifted, they make loops that the JIT
  // vectorises.
  private static void filter(float[] signal, int from, int to, float[] result) {
    int count = to - from;
    float[] odd = new float[count + 2 * SIDE_TAPS];
    for (int i = 0; i < odd.length; i++) {
      int at = 2 * (from + i - SIDE_TAPS) + 1;
      odd[i] = at >= 0 && at < signal.length ? signal[at] : 0;
    }
    float[] sum = new float[count];
    for (int i = 0; i < count; i++) {
      sum[i] = 0.5f * signal[2 * (from + i)];
    }
    float[] before = new float[count];
    float[] after = new float[count];
    for (int tap = 0; tap < SIDE_TAPS; tap++) {
      System.arraycopy(odd, SIDE_TAPS - 1 - tap, before, 0, count);
      System.arraycopy(odd, SIDE_TAPS + tap, after, 0, count);
      accumulate(TAPS[tap], before, after, sum);
    }
    System.arraycopy(sum, 0, result, from, count);
  }

  private static void accumulate(float weight, float[] before, float[] after, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * (before[i] + after[i]);
    }
  }

  /** A sinc under a Blackman window, at the odd offsets 1, 3, 5 and so on. */
  private static float[] taps() {
    float[] taps = new float[SIDE_TAPS];
    for (int tap = 0; tap < SIDE_TAPS; tap++) {
      int offset = 2 * tap + 1;
      double phase = Math.PI * offset / (2 * SIDE_TAPS);
      double window = 0.42 + 0.5 * Math.cos(phase) + 0.08 * Math.cos(2 * phase);
      taps[tap] = (float) (window * Math.sin(Math.PI * offset / 2) / (Math.PI * offset));
    }
    return taps;
  }
}
