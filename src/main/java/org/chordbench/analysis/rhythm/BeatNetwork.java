package org.chordbench.analysis.rhythm;

import java.util.Arrays;
import java.util.List;
import org.chordbench.analysis.feature.OnnxModel;
import org.chordbench.analysis.stage.Context;
import org.chordbench.analysis.stage.Frames;
import org.chordbench.analysis.stage.Plot;
import org.chordbench.analysis.stage.Stage;
import org.chordbench.dsp.Vectors;

/** For each frame of the spectrogram, the logits that a beat and that a downbeat fall on it. */
final class BeatNetwork {
  static final int BEAT = 0;
  static final int DOWNBEAT = 1;
  static final String MODEL = "beatnet";

  private static final int WINDOW_FRAMES = 8000;

  /** More than the network sees to either side, so that windows leave no seams. */
  private static final int MARGIN_FRAMES = 340;

  static final Stage<Frames> STAGE =
      Stage.of("beat-network", "Beat probabilities", BeatNetwork::compute, BeatNetwork::plot);

  private BeatNetwork() {}

  private static Frames compute(Context context) {
    Frames spectrogram = context.get(BeatSpectrogram.STAGE);
    if (spectrogram.count() == 0) {
      return spectrogram;
    }
    return spectrogram.withValues(
        OnnxModel.shipped(MODEL)
            .runInWindows(spectrogram.values(), WINDOW_FRAMES, MARGIN_FRAMES, context.progress()));
  }

  private static Plot plot(Frames logits) {
    float[][] values = new float[logits.count()][];
    Arrays.setAll(
        values,
        frame ->
            new float[] {
              (float) Vectors.sigmoid(logits.values()[frame][BEAT]),
              (float) Vectors.sigmoid(logits.values()[frame][DOWNBEAT])
            });
    return new Plot.Heatmap(
        logits.withValues(values), List.of("beat", "downbeat"), "probability", false);
  }
}
