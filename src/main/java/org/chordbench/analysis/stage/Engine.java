package org.chordbench.analysis.stage;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.chordbench.transcription.ChordMark;
import org.chordbench.transcription.Timeline;

/**
 * A way of finding chords: a chain of stages.
 *
 * @param name for {@code --engine} and for projects
 * @param description one line for menus and help
 * @param needsAudio whether chroma from a file is not enough
 * @param stages its own stages, in the order in which a reader would follow them
 * @param tuningCents the tuning that it found, or was given
 * @param chords the last stage. It need not spell for the key, nor cover the whole song.
 * @param lanes what else it finds, for the window to show under the chords
 */
public record Engine(
    String name,
    String description,
    boolean needsAudio,
    List<Stage<?>> stages,
    ToDoubleFunction<Analysis.Run> tuningCents,
    Stage<Timeline<ChordMark>> chords,
    Function<Analysis.Run, List<LabelLane>> lanes) {
  public Engine {
    stages = List.copyOf(stages);
  }

  /** An engine that finds only chords. */
  public Engine(
      String name,
      String description,
      boolean needsAudio,
      List<Stage<?>> stages,
      ToDoubleFunction<Analysis.Run> tuningCents,
      Stage<Timeline<ChordMark>> chords) {
    this(name, description, needsAudio, stages, tuningCents, chords, run -> List.of());
  }

  @Override
  public String toString() {
    return name;
  }
}
