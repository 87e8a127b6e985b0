package org.chordbench.dsp;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** What transforms that work block by block have in common. */
final class Blocks {
  private Blocks() {}

  /** An FFT that stays on its caller's thread. JTransforms' own would keep the JVM alive. */
  static FloatFFT_1D fft(int size) {
    ConcurrencyUtils.setNumberOfThreads(1);
    return new FloatFFT_1D(size);
  }

  /** Fills a block from {@code start} on, with 0 outside the signal's ends. */
  static void cut(float[] signal, int start, float[] block) {
    int from = Math.max(0, -start);
    int to = Math.min(block.length, signal.length - start);
    if (to - from < block.length) {
      Arrays.fill(block, 0);
    }
    if (to > from) {
      System.arraycopy(signal, start + from, block, from, to - from);
    }
  }
}
