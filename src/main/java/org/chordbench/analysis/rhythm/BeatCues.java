package org.chordbench.analysis.rhythm;

import java.util.Arrays;
import java.util.List;
import org.chordbench.analysis.feature.Harmony;
import org.chordbench.analysis.feature.HarmonyNetwork;
import org.chordbench.analysis.stage.Context;
import org.chordbench.analysis.stage.Frames;
import org.chordbench.analysis.stage.Plot;
import org.chordbench.analysis.stage.Stage;
import org.chordbench.dsp.Vectors;

/**
 * What the beat network is told about the harmony: for each frame of the spectrogram, the
 * probabilities that a chord changes and that a bar starts. They show the pulse of a part that is
 * played off the beat.
 */
final class BeatCues {
  static final Stage<Frames> STAGE =
      Stage.of(
          "beat-cues",
          "Harmonic cues",
          BeatCues::compute,
          cues -> new Plot.Heatmap(cues, List.of("chord change", "new bar"), "probability", false));

  private BeatCues() {}

  private static Frames compute(Context context) {
    Frames spectrogram = context.get(BeatSpectrogram.STAGE);
    Harmony harmony = context.get(HarmonyNetwork.STAGE);
    float[][] cues = new float[spectrogram.count()][];
    Arrays.setAll(cues, frame -> at(harmony, spectrogram.centreSeconds(frame)));
    return spectrogram.withValues(cues);
  }

  private static float[] at(Harmony harmony, double seconds) {
    return new float[] {
      (float) Vectors.sigmoid(Curves.at(harmony.change(), 0, seconds)),
      (float) Vectors.sigmoid(Curves.at(harmony.downbeat(), 0, seconds))
    };
  }
}
