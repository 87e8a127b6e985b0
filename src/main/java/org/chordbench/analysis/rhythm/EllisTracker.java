package org.chordbench.analysis.rhythm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chordbench.audio.Recording;
import org.chordbench.core.Progress;

/**
 * The beat tracker of Ellis, "Beat Tracking by Dynamic Programming" (2007): an onset strength
 * envelope, one tempo for the whole recording, and the beats that best fit both.
 */
public final class EllisTracker {
  private static final double LIKELIEST_PERIOD_SECONDS = 0.5;
  private static final double PERIOD_SPREAD_OCTAVES = 0.9;
  private static final double SHORTEST_PERIOD_SECONDS = 0.25;
  private static final double LONGEST_PERIOD_SECONDS = 1.5;

  /** The paper's α: what a beat length that differs from the period costs. */
  private static final double TIGHTNESS = 680;

  private EllisTracker() {}

  /**
   * Beat times in seconds, rising. Silence and recordings too short for two beats have none; any
   * other sound gets beats, whether it has a pulse or not.
   */
  public static double[] beats(Recording recording, Progress progress) {
    float[] onsets = OnsetEnvelope.of(recording, progress);
    int period = period(onsets);
    if (period == 0) {
      return new double[0];
    }
    int[] frames = withoutSilentEnds(bestSequence(onsets, period), onsets);
    return frames.length < 2
        ? new double[0]
        : Arrays.stream(frames).mapToDouble(frame -> frame * OnsetEnvelope.HOP_SECONDS).toArray();
  }

  /** The lag, in frames, of the highest weighted autocorrelation; 0 if none is positive. */
  private static int period(float[] onsets) {
    int longest = (int) (LONGEST_PERIOD_SECONDS / OnsetEnvelope.HOP_SECONDS);
    int best = 0;
    double bestStrength = 0;
    for (int lag = (int) (SHORTEST_PERIOD_SECONDS / OnsetEnvelope.HOP_SECONDS);
        lag <= longest;
        lag++) {
      double correlation = 0;
      for (int i = lag; i < onsets.length; i++) {
        correlation += onsets[i] * onsets[i - lag];
      }
      double octaves =
          Math.log(lag * OnsetEnvelope.HOP_SECONDS / LIKELIEST_PERIOD_SECONDS) / Math.log(2);
      double strength = correlation * Math.exp(-0.5 * Math.pow(octaves / PERIOD_SPREAD_OCTAVES, 2));
      if (strength > bestStrength) {
        bestStrength = strength;
        best = lag;
      }
    }
    return best;
  }

  /** The frames that maximise the onset strength less the cost of uneven spacing. */
  private static int[] bestSequence(float[] onsets, int period) {
    double[] cost = new double[2 * period + 1];
    Arrays.setAll(cost, gap -> TIGHTNESS * Math.pow(Math.log((double) gap / period), 2));
    double[] score = new double[onsets.length];
    int[] previous = new int[onsets.length];
    int last = Math.max(0, onsets.length - period);
    for (int frame = 0; frame < onsets.length; frame++) {
      double best = frame < period ? 0 : Double.NEGATIVE_INFINITY;
      previous[frame] = -1;
      for (int gap = period / 2; gap <= Math.min(frame, 2 * period); gap++) {
        if (score[frame - gap] - cost[gap] > best) {
          best = score[frame - gap] - cost[gap];
          previous[frame] = frame - gap;
        }
      }
      score[frame] = best + onsets[frame];
      if (frame > last && score[frame] > score[last]) {
        last = frame;
      }
    }
    return IntStream.iterate(last, frame -> frame >= 0, frame -> previous[frame])
        .sorted()
        .toArray();
  }

  /** The sequence runs on through silence, so beats before and after all onsets are dropped. */
  private static int[] withoutSilentEnds(int[] frames, float[] onsets) {
    int from = 0;
    int to = frames.length;
    while (from < to && onsets[frames[from]] <= 0) {
      from++;
    }
    while (to > from && onsets[frames[to - 1]] <= 0) {
      to--;
    }
    return Arrays.copyOfRange(frames, from, to);
  }
}
