package org.chordbench.analysis.cnn;

import java.util.List;
import org.chordbench.analysis.feature.NnlsChroma;
import org.chordbench.analysis.stage.Engine;

/** Gasser and Strasser's system, as a chain of stages. */
public final class CnnEngine {
  public static final Engine ENGINE =
      new Engine(
          "cnn",
          "A convolutional network with root, type and inversion heads (Gasser and Strasser, 2018)",
          true,
          List.of(
              NnlsChroma.TUNING,
              LogSpectrogram.STAGE,
              Heads.ROOT,
              Heads.DESCRIPTION,
              Heads.INVERSION,
              Decoding.SCORES,
              KeyPrior.STAGE,
              Decoding.CHORDS),
          NnlsChroma::tuningCents,
          Decoding.CHORDS);

  private CnnEngine() {}
}
