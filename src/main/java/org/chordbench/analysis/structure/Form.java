package org.chordbench.analysis.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.chordbench.analysis.stage.Context;
import org.chordbench.analysis.stage.Given;
import org.chordbench.analysis.stage.Plot;
import org.chordbench.analysis.stage.Stage;
import org.chordbench.transcription.Section;
import org.chordbench.transcription.Timeline;

/** The stages that divide a song into sections. */
public final class Form {
  /** The user's sections, or lettered ones that cover the whole song. */
  public static final Stage<Timeline<Section>> SECTIONS =
      Stage.of(
          "sections",
          "Sections",
          context -> context.given(Given.SECTIONS).orElseGet(() -> find(context)),
          sections -> new Plot.Labels(sections.map(Section::name)));

  public static final List<Stage<?>> STAGES =
      List.of(BeatChroma.STAGE, BarStarts.STAGE, Repeats.STAGE, SECTIONS);

  private static final int SHORTEST_GAP_BEATS = 8;

  private Form() {}

  private static Timeline<Section> find(Context context) {
    Repeats repeats = context.get(Repeats.STAGE);
    int count = repeats.chroma().count();
    NavigableMap<Integer, Object> types = new TreeMap<>();
    repeats.types().forEach(type -> type.starts().forEach(start -> types.put(start, type)));
    for (Repeats.Type type : repeats.types()) {
      for (int start : type.starts()) {
        int end = start + type.lengthBeats();
        Integer next = types.ceilingKey(end);
        if ((next == null ? count : next) - end >= SHORTEST_GAP_BEATS) {
          types.put(end, end);
        }
      }
    }
    boolean late = types.isEmpty() || types.firstKey() >= SHORTEST_GAP_BEATS;
    types.put(0, late ? 0 : types.pollFirstEntry().getValue());
    Map<Object, Section> letters = new HashMap<>();
    List<Section> sections = new ArrayList<>();
    for (Object type : types.values()) {
      letters.putIfAbsent(type, Section.of(Section.letter(letters.size())));
      sections.add(letters.get(type));
    }
    types.put(count, count);
    double[] edges = repeats.chroma().edgeSeconds();
    return Timeline.between(types.keySet().stream().mapToDouble(i -> edges[i]).toArray(), sections);
  }
}
