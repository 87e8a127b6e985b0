package org.chordbench.analysis.hpa;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.chordbench.analysis.beatwise.BeatFrames;
import org.chordbench.analysis.beatwise.Levels;
import org.chordbench.analysis.rhythm.EllisTracker;
import org.chordbench.analysis.stage.Context;
import org.chordbench.analysis.stage.Frames;
import org.chordbench.analysis.stage.Parameter;
import org.chordbench.analysis.stage.Plot;
import org.chordbench.analysis.stage.Stage;
import org.chordbench.dsp.Medians;
import org.chordbench.dsp.Vectors;
import org.chordbench.transcription.Timeline;

/**
 * Equations 5 to 7: the loudness-based chromagrams, and their median between beats. A frame holds
 * twelve bass values from C and then twelve treble values, each from 0 to 1; silence is all 0.
 */
public final class Chromagram {
  public record Gate(
      @Parameter(
              doc = "Decibels below the mean level at which a frame is silent.",
              min = 10,
              max = 200)
          double silenceDb) {}

  public record Synchronisation(
      @Parameter(doc = "Whether frames are beats; off, they last 96 ms.") boolean enabled) {}

  private static final int BASS_PITCHES = 24;
  private static final double UNSYNCHRONISED_SECONDS = 0.096;

  static final Stage<Frames> FINE =
      Stage.of("lbc", "Loudness-based chroma", new Gate(40), Chromagram::fold, Chromagram::plot);

  static final Stage<double[]> EDGES =
      Stage.of(
          "ellis",
          "Ellis beats",
          new Synchronisation(true),
          Chromagram::edges,
          Chromagram::plotBeats);

  static final Stage<Frames> BY_BEAT =
      Stage.of("lbc-beats", "Chroma of each beat", Chromagram::synchronise, Chromagram::plot);

  private Chromagram() {}

  static float[] bass(float[] frame) {
    return Arrays.copyOfRange(frame, 0, 12);
  }

  static float[] treble(float[] frame) {
    return Arrays.copyOfRange(frame, 12, 24);
  }

  static boolean isSilent(float[] frame) {
    return frame[Vectors.argMax(frame)] == 0;
  }

  private static Frames fold(Context context, Gate gate) {
    float[][] spectra = context.get(Loudness.SPECTRA).frames().values();
    Frames levels = context.get(Loudness.LEVELS);
    double floor =
        BeatFrames.isClick(context)
            ? Double.POSITIVE_INFINITY
            : Math.pow(10, -gate.silenceDb() / 20);
    float[][] chroma = new float[levels.count()][];
    Arrays.setAll(
        chroma,
        i -> Levels.rootMeanSquare(spectra[i]) < floor ? new float[24] : fold(levels.values()[i]));
    return levels.withValues(chroma);
  }

  static float[] fold(float[] levels) {
    float[] chroma = new float[24];
    for (int pitch = 0; pitch < levels.length; pitch++) {
      chroma[(pitch < BASS_PITCHES ? 0 : 12) + (Loudness.LOWEST_PITCH + pitch) % 12] +=
          levels[pitch];
    }
    stretch(chroma, 0);
    stretch(chroma, 12);
    return chroma;
  }

  /** Equation 7, on the twelve values from {@code first}. */
  private static void stretch(float[] chroma, int first) {
    float least = chroma[first];
    float greatest = chroma[first];
    for (int i = first; i < first + 12; i++) {
      least = Math.min(least, chroma[i]);
      greatest = Math.max(greatest, chroma[i]);
    }
    for (int i = first; i < first + 12; i++) {
      chroma[i] = greatest > least ? (chroma[i] - least) / (greatest - least) : 0;
    }
  }

  private static double[] edges(Context context, Synchronisation synchronisation) {
    double duration = context.source().durationSeconds();
    if (!synchronisation.enabled()) {
      double[] edges = new double[(int) (duration / UNSYNCHRONISED_SECONDS) + 2];
      Arrays.setAll(edges, i -> Math.min(duration, i * UNSYNCHRONISED_SECONDS));
      return edges;
    }
    double[] beats =
        BeatFrames.given(context)
            .orElseGet(() -> EllisTracker.beats(context.recording(), context.progress()));
    return BeatFrames.covering(beats, duration);
  }

  private static Frames synchronise(Context context) {
    Frames fine = context.get(FINE);
    double[] edges = context.get(EDGES);
    float[][] beats = new float[edges.length - 1][];
    Arrays.setAll(
        beats,
        i -> Medians.across(fine.values(), fine.frameAt(edges[i]), fine.frameAt(edges[i + 1]) + 1));
    return new Frames(beats, edges);
  }

  private static Plot plot(Frames chroma) {
    List<String> names = Plot.pitchClassNames();
    return new Plot.Heatmap(
        chroma,
        Stream.concat(names.stream().map(name -> "bass " + name), names.stream()).toList(),
        "Loudness",
        false);
  }

  private static Plot plotBeats(double[] edges) {
    List<String> numbers =
        Stream.iterate(1, i -> i + 1).limit(edges.length - 1L).map(String::valueOf).toList();
    return new Plot.Labels(Timeline.between(edges, numbers));
  }
}
