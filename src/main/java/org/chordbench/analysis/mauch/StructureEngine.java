package org.chordbench.analysis.mauch;

import java.util.List;
import java.util.stream.Stream;
import org.chordbench.analysis.feature.NnlsChroma;
import org.chordbench.analysis.rhythm.Rhythm;
import org.chordbench.analysis.stage.Engine;
import org.chordbench.analysis.stage.Stage;
import org.chordbench.analysis.structure.Form;

/** Mauch, Noland and Dixon's system, as a chain of stages. */
public final class StructureEngine {
  public static final Engine ENGINE =
      new Engine(
          "structure",
          "Bayesian network on chroma averaged over repeated sections (Mauch et al., 2009)",
          false,
          Stream.of(
                  NnlsChroma.STAGES,
                  Rhythm.STAGES,
                  Form.STAGES,
                  List.<Stage<?>>of(
                      Averaging.STAGE, Emissions.STAGE, Decoding.STATES, Decoding.CHORDS))
              .flatMap(List::stream)
              .toList(),
          NnlsChroma::tuningCents,
          Decoding.CHORDS);

  private StructureEngine() {}
}
