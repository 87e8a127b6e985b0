package org.chordbench.analysis.rhythm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chordbench.analysis.feature.NnlsChroma;
import org.chordbench.analysis.stage.Context;
import org.chordbench.analysis.stage.Frames;
import org.chordbench.analysis.stage.Given;
import org.chordbench.analysis.stage.Plot;
import org.chordbench.analysis.stage.Stage;
import org.chordbench.dsp.Vectors;
import org.chordbench.transcription.Beat;
import org.chordbench.transcription.BeatGrid;
import org.chordbench.transcription.Metre;
import org.chordbench.transcription.Span;
import org.chordbench.transcription.Timeline;

/** The stages that find beats and bars. */
public final class Rhythm {
  /** The user's grid, or the one that was found. Chroma without given beats has none. */
  public static final Stage<BeatGrid> GRID =
      Stage.of(
          "bars",
          "Bars",
          context -> context.given(Given.GRID).orElseGet(() -> find(context)),
          Rhythm::plot);

  public static final List<Stage<?>> STAGES = List.of(BeatSpectrogram.STAGE, GRID);

  private Rhythm() {}

  private static BeatGrid find(Context context) {
    double[] beats =
        context.hasAudio()
            ? EllisTracker.beats(context.recording(), context.progress())
            : new double[0];
    if (beats.length < 8) {
      return BeatGrid.NONE;
    }
    Frames chroma = context.get(NnlsChroma.CHROMA);
    double[] change = new double[beats.length];
    for (int i = 1; i + 1 < beats.length; i++) {
      float[] before = mean(chroma, beats[i - 1], beats[i]);
      float[] after = mean(chroma, beats[i], beats[i + 1]);
      for (int row = 0; row < before.length; row++) {
        change[i] += Math.abs(before[row] - after[row]);
      }
    }
    double mean = Arrays.stream(change).average().orElseThrow() + 1e-9;
    int[] positions =
        new BarModel(6, 4, 3).positions(Arrays.stream(change).map(c -> 2 * c / mean - 2).toArray());
    long fours = Arrays.stream(positions).filter(position -> position == 4).count();
    return new BeatGrid(
        IntStream.range(0, beats.length).mapToObj(i -> new Beat(beats[i], positions[i])).toList(),
        8 * fours > beats.length ? Metre.FOUR_FOUR : Metre.THREE_FOUR);
  }

  private static float[] mean(Frames chroma, double fromSeconds, double toSeconds) {
    int from = chroma.frameAt(fromSeconds);
    return Vectors.mean(chroma.values(), from, Math.max(from + 1, chroma.frameAt(toSeconds)));
  }

  private static Plot plot(BeatGrid grid) {
    return new Plot.Labels(
        new Timeline<>(
            grid.bars().stream()
                .map(b -> new Span<>(b.startSeconds(), b.endSeconds(), String.valueOf(b.number())))
                .toList()));
  }
}
