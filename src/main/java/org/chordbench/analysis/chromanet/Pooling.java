package org.chordbench.analysis.chromanet;

import java.util.Arrays;
import org.chordbench.analysis.feature.ChordPlots;
import org.chordbench.analysis.feature.Harmony;
import org.chordbench.analysis.feature.HarmonyNetwork;
import org.chordbench.analysis.stage.Context;
import org.chordbench.analysis.stage.Frames;
import org.chordbench.analysis.stage.Parameter;
import org.chordbench.analysis.stage.Stage;
import org.chordbench.analysis.structure.Repeats;
import org.chordbench.dsp.Vectors;

/**
 * Lets the instances of a section share their chord probabilities, so that they get the same chords
 * unless the audio clearly differs. Each frame is averaged with those at the same place in the
 * other instances, and these count for less the less they overlap with it.
 */
public final class Pooling {
  /** Parameters of the pooling. */
  public record Parameters(
      @Parameter(
              doc = "Weight of another instance that agrees fully. 0 turns pooling off.",
              max = 4)
          double weight,
      @Parameter(doc = "Power to which the overlap of two frames is raised to weigh them.", max = 8)
          double strictness) {}

  static final Parameters DEFAULTS = new Parameters(1, 1);

  static final Stage<Frames> STAGE =
      Stage.of(
          "pooling",
          "Chord scores over repeats",
          DEFAULTS,
          Pooling::compute,
          frames -> ChordPlots.chances(frames, Harmony.CHORDS));

  /** More instances than this, the nearest in time, would add nothing but work. */
  private static final int REACH_INSTANCES = 8;

  private Pooling() {}

  private static Frames compute(Context context, Parameters p) {
    Frames own = context.get(HarmonyNetwork.STAGE).chords().map(Vectors::softmax);
    if (p.weight() == 0 || own.count() == 0) {
      return own;
    }
    Repeats repeats = context.get(Repeats.STAGE);
    float[][] pooled = own.values().clone();
    for (Repeats.Type type : repeats.types()) {
      int[] starts = type.starts().stream().mapToInt(Integer::intValue).toArray();
      for (int i = 0; i < starts.length; i++) {
        int[] near =
            Arrays.copyOfRange(
                starts,
                Math.max(0, i - REACH_INSTANCES),
                Math.min(starts.length, i + REACH_INSTANCES + 1));
        poolInstance(own, repeats.chroma(), starts[i], type.lengthBeats(), near, p, pooled);
      }
    }
    return own.withValues(pooled);
  }

  private static void poolInstance(
      Frames own,
      Frames beats,
      int start,
      int length,
      int[] starts,
      Parameters p,
      float[][] pooled) {
    double[] edges = beats.edgeSeconds();
    for (int frame = own.frameAt(edges[start]) + 1;
        frame < own.frameAt(edges[start + length]);
        frame++) {
      double seconds = own.centreSeconds(frame);
      int beat = beats.frameAt(seconds);
      double share = (seconds - edges[beat]) / (edges[beat + 1] - edges[beat]);
      float[][] others =
          Arrays.stream(starts)
              .filter(other -> other != start)
              .map(other -> other + beat - start)
              .mapToObj(
                  at -> own.values()[own.frameAt(edges[at] + share * (edges[at + 1] - edges[at]))])
              .toArray(float[][]::new);
      pooled[frame] = pool(own.values()[frame], others, p);
    }
  }

  static float[] pool(float[] own, float[][] others, Parameters p) {
    float[] sum = own.clone();
    float total = 1;
    for (float[] other : others) {
      float weight = (float) (p.weight() * Math.pow(overlap(own, other), p.strictness()));
      Vectors.addScaled(sum, weight, other);
      total += weight;
    }
    for (int row = 0; row < sum.length; row++) {
      sum[row] /= total;
    }
    return sum;
  }

  /** The probability that two distributions have in common, from 0 to 1. */
  private static float overlap(float[] first, float[] second) {
    float distance = 0;
    for (int row = 0; row < first.length; row++) {
      distance += Math.abs(first[row] - second[row]);
    }
    return Math.max(0, 1 - distance / 2);
  }
}
