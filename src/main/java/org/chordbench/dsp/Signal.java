package org.chordbench.dsp;

import org.chordbench.core.Parallel;
import org.chordbench.core.Progress;

/**
 * Samples that are read a stretch at a time, from any thread. They may be computed as they are
 * read, so that a long recording is not held again at every rate.
 */
public interface Signal {
  /** The samples that are read at once where all are needed. */
  int STRETCH = 1 << 14;

  int length();

  /** A new array of the samples from {@code start} on. They are 0 outside the signal's ends. */
  float[] read(int start, int count);

  static Signal of(float[] samples) {
    return new Signal() {
      @Override
      public int length() {
        return samples.length;
      }

      @Override
      public float[] read(int start, int count) {
        float[] stretch = new float[count];
        int from = Math.max(0, -start);
        int to = Math.min(count, samples.length - start);
        if (to > from) {
          System.arraycopy(samples, start + from, stretch, from, to - from);
        }
        return stretch;
      }
    };
  }

  default Signal times(float gain) {
    Signal plain = this;
    return new Signal() {
      @Override
      public int length() {
        return plain.length();
      }

      @Override
      public float[] read(int start, int count) {
        float[] stretch = plain.read(start, count);
        for (int i = 0; i < count; i++) {
          stretch[i] *= gain;
        }
        return stretch;
      }
    };
  }

  /** The mean power of a sample; 0 for no samples. */
  default double meanSquare() {
    double sum = 0;
    for (int start = 0; start < length(); start += STRETCH) {
      for (float sample : read(start, Math.min(STRETCH, length() - start))) {
        sum += sample * sample;
      }
    }
    return sum / Math.max(1, length());
  }

  default float[] toArray() {
    float[] all = new float[length()];
    Parallel.blocks(
        all.length,
        STRETCH,
        Progress.NONE,
        (from, to) -> System.arraycopy(read(from, to - from), 0, all, from, to - from));
    return all;
  }
}
