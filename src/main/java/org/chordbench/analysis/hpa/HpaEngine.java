package org.chordbench.analysis.hpa;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chordbench.analysis.stage.Analysis;
import org.chordbench.analysis.stage.Engine;
import org.chordbench.transcription.Timeline;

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
          Decoding.CHORDS);

  private HpaEngine() {}

  /** The keys and the bass notes that were decoded with the chords, in order, by lane name. */
  public static Map<String, Timeline<String>> lanes(Analysis.Run run) {
    Map<String, Timeline<String>> lanes = new LinkedHashMap<>();
    lanes.put("hpa key", run.get(Decoding.KEYS));
    lanes.put("hpa bass", run.get(Decoding.BASS));
    return lanes;
  }
}
