package org.chordbench.analysis.structure;

import java.util.Arrays;
import org.chordbench.dsp.Vectors;

/**
 * Two measures of how much the music changes at each bar line. The lines are beats, rising from 0
 * to the song's end, and the results are in deviations from the song's mean.
 */
final class Novelty {
  private static final int CONTRAST_BEATS = 16;
  private static final int TURNOVER_BARS = 4;
  private static final int FARTHEST_BARS = 200;

  /** Bars that correlate less than this are simply unlike. */
  private static final double UNLIKE = 0.3;

  private Novelty() {}

  /** The distance between the mean chroma before a line and after it. */
  static double[] contrast(int[] lines, float[][] chroma) {
    return peaks(Arrays.stream(lines).mapToDouble(beat -> contrast(chroma, beat)).toArray());
  }

  private static double contrast(float[][] chroma, int beat) {
    int reach = Math.min(CONTRAST_BEATS, Math.min(beat, chroma.length - beat));
    if (reach < CONTRAST_BEATS / 2) {
      return 0;
    }
    float[] difference = Vectors.mean(chroma, beat - reach, beat);
    Vectors.addScaled(difference, -1, Vectors.mean(chroma, beat, beat + reach));
    return Math.sqrt(Correlation.dot(difference, difference));
  }

  /** How many diagonals of the self-similarity matrix start or stop at a line, chosen or not. */
  static double[] turnover(int[] lines, Likeness likeness) {
    int bars = lines.length - 1;
    double[] squares = new double[lines.length];
    double[] sums = new double[lines.length];
    for (int lag = 2; lag < Math.min(bars, FARTHEST_BARS); lag++) {
      for (int bar = 0; bar + lag < bars; bar++) {
        int beats = Math.min(lines[bar + 1] - lines[bar], lines[bar + lag + 1] - lines[bar + lag]);
        sums[bar + 1] = sums[bar] + likeness.along(lines[bar], lines[bar + lag], beats);
      }
      for (int line = TURNOVER_BARS; line + lag + TURNOVER_BARS <= bars; line++) {
        double before = (sums[line] - sums[line - TURNOVER_BARS]) / TURNOVER_BARS;
        double after = (sums[line + TURNOVER_BARS] - sums[line]) / TURNOVER_BARS;
        double step = Math.max(UNLIKE, after) - Math.max(UNLIKE, before);
        squares[line] += step * step;
        squares[line + lag] += step * step;
      }
    }
    return peaks(Arrays.stream(squares).map(Math::sqrt).toArray());
  }

  /** Both measures are broad, so each line gives up a share of its neighbours. */
  private static double[] peaks(double[] values) {
    double[] broad = standardised(values);
    double[] sharp = new double[broad.length];
    for (int line = 1; line + 1 < broad.length; line++) {
      sharp[line] = broad[line] - (broad[line - 1] + broad[line + 1]) / 4;
    }
    return standardised(sharp);
  }

  static double[] standardised(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double variance = Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / values.length;
    // The floor keeps the flicker of unchanging sound from looking like evidence.
    return Arrays.stream(values).map(x -> (x - mean) / Math.sqrt(variance + 0.05)).toArray();
  }
}
