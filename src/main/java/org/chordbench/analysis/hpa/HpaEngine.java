package org.chordbench.analysis.hpa;

import java.util.List;
import org.chordbench.analysis.stage.Analysis;
import org.chordbench.analysis.stage.Engine;
import org.chordbench.analysis.stage.LabelLane;

/** The Harmony Progression Analyzer, as a chain of stages. */
public final class HpaEngine {
  public static final Engine ENGINE =
      new Engine(
          "hpa",
          "A trainable HMM of key, chord and bass on loudness chroma (Ni and others, 2012)",
          true,
          List.of(
              Separation.STAGE,
              ChromaTuning.STAGE,
              Loudness.SPECTRA,
              Loudness.LEVELS,
              Chromagram.FINE,
              Chromagram.EDGES,
              Chromagram.BY_BEAT,
              Emissions.STAGE,
              FirstPass.STAGE,
              Decoding.JOINT,
              Decoding.KEYS,
              Decoding.BASS,
              Decoding.CHORDS),
          run -> run.get(ChromaTuning.STAGE).cents(),
          Decoding.CHORDS,
          HpaEngine::lanes);

  private HpaEngine() {}

  /** The keys and the bass notes that were decoded with the chords. */
  private static List<LabelLane> lanes(Analysis.Run run) {
    Decoding.Path path = run.get(Decoding.JOINT);
    return List.of(new LabelLane("hpa key", path::keys), new LabelLane("hpa bass", path::basses));
  }
}
