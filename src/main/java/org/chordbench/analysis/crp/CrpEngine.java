package org.chordbench.analysis.crp;

import java.util.List;
import org.chordbench.analysis.stage.Engine;

/** Glazyrin's system, as a chain of stages. */
public final class CrpEngine {
  public static final Engine ENGINE =
      new Engine(
          "crp",
          "Chord templates on CRP features smoothed by self-similarity (Glazyrin, 2013)",
          true,
          List.of(
              PeakTuning.STAGE,
              Beats.FLUX,
              Beats.TRACKED,
              Beats.GRID,
              Spectrogram.CONSTANT_Q,
              Spectrogram.MEDIAN,
              Spectrogram.REDUCED,
              SelfSimilarity.MATRIX,
              SelfSimilarity.SMOOTHED,
              Chroma.UNSMOOTHED,
              Chroma.SMOOTHED,
              Matching.SCORES,
              NoChord.STAGE,
              Matching.NEAREST,
              Matching.SAME_ROOT,
              Matching.CHORDS),
          run -> run.get(PeakTuning.STAGE).cents(),
          Matching.CHORDS);

  private CrpEngine() {}
}
