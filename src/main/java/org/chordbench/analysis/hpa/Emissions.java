package org.chordbench.analysis.hpa;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.chordbench.analysis.beatwise.Candidates;
import org.chordbench.analysis.stage.AnalysisException;
import org.chordbench.analysis.stage.Context;
import org.chordbench.analysis.stage.Frames;
import org.chordbench.analysis.stage.Given;
import org.chordbench.analysis.stage.Parameter;
import org.chordbench.analysis.stage.Plot;
import org.chordbench.analysis.stage.Stage;
import org.chordbench.core.FileException;
import org.chordbench.dsp.Vectors;

/** How well each chord explains a beat's treble chroma, and each bass note its bass chroma. */
public final class Emissions {
  /** The chords that the decoder chooses among. */
  public enum Chords {
    MAJMIN,
    FULL
  }

  public record Parameters(
      @Parameter(doc = "The paper's 25 major and minor chords, or its full 121.") Chords alphabet,
      @Parameter(doc = "The weight of the treble chroma's log density.", min = 0.05, max = 4)
          double trebleWeight,
      @Parameter(doc = "The weight of the bass chroma's log density; 0 ignores the bass.", max = 4)
          double bassWeight,
      @Parameter(doc = "Variance added to every Gaussian in every direction.", max = 0.2)
          double ridge) {}

  /** Log densities by frame and then by state, with the HMM that they belong to. */
  record Densities(Hmm hmm, Frames chords, float[][] basses) {}

  /** What it costs to hear a chord or a bass note in silence. */
  private static final float IN_SILENCE = -50;

  static final Stage<Densities> STAGE =
      Stage.of(
          "gaussians",
          "Chord likelihoods",
          new Parameters(Chords.FULL, 1, 1, 0),
          Emissions::evaluate,
          Emissions::plot);

  private Emissions() {}

  private static Densities evaluate(Context context, Parameters parameters) {
    Alphabet alphabet = parameters.alphabet() == Chords.FULL ? Alphabet.FULL : Alphabet.MAJMIN;
    Hmm hmm = new Hmm(model(context.given(Given.MODEL)), alphabet);
    Gaussian[] treble = hmm.trebleGaussians(parameters.ridge());
    Gaussian[] bass = hmm.bassGaussians(parameters.ridge());
    Frames chroma = context.get(Chromagram.BY_BEAT);
    float[][] chords = new float[chroma.count()][];
    float[][] basses = new float[chroma.count()][];
    for (int i = 0; i < chords.length; i++) {
      context.progress().report((double) i / chords.length);
      float[] frame = chroma.values()[i];
      boolean silent = Chromagram.isSilent(frame);
      chords[i] =
          silent
              ? silence(alphabet.size())
              : densities(treble, Chromagram.treble(frame), parameters.trebleWeight());
      basses[i] =
          silent
              ? silence(States.BASSES)
              : densities(bass, Chromagram.bass(frame), parameters.bassWeight());
    }
    return new Densities(hmm, chroma.withValues(chords), basses);
  }

  private static HpaModel model(Optional<Path> file) {
    try {
      return file.isPresent() ? HpaModel.read(file.get()) : HpaModel.bundled();
    } catch (FileException e) {
      throw new AnalysisException(String.valueOf(e.getMessage()), e);
    }
  }

  private static float[] densities(Gaussian[] byType, float[] chroma, double weight) {
    float[] densities = new float[12 * (byType.length - 1) + 1];
    for (int state = 0; state < densities.length; state++) {
      densities[state] = (float) weight * byType[state / 12].logDensity(chroma, state % 12);
    }
    return densities;
  }

  private static float[] silence(int states) {
    float[] densities = new float[states];
    Arrays.fill(densities, 0, states - 1, IN_SILENCE);
    return densities;
  }

  private static Plot plot(Densities densities) {
    float[][] shares =
        Arrays.stream(densities.chords().values()).map(Vectors::softmax).toArray(float[][]::new);
    return new Candidates(densities.hmm().alphabet.chords(), densities.chords().withValues(shares))
        .plot();
  }
}
