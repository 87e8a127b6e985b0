package org.chordbench.analysis.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chordbench.transcription.Section;
import org.chordbench.transcription.Span;
import org.chordbench.transcription.Timeline;

/**
 * Section 3.2: divides the types of a manual segmentation until their instances are equally long.
 */
final class GivenRepeats {
  private record Instance(int start, int length) {}

  private GivenRepeats() {}

  /** Instances are laid side by side from their starts, and cut wherever one of them ends. */
  static List<Repeats.Type> of(Timeline<Section> sections, BeatChroma beats) {
    Map<String, List<Instance>> instances = new LinkedHashMap<>();
    for (Span<Section> span : sections.spans()) {
      int start = beats.edgeAt(span.startSeconds());
      instances
          .computeIfAbsent(span.value().type(), type -> new ArrayList<>())
          .add(new Instance(start, beats.edgeAt(span.endSeconds()) - start));
    }
    List<Repeats.Type> types = new ArrayList<>();
    for (List<Instance> ofOneType : instances.values()) {
      int from = 0;
      for (int to : ofOneType.stream().mapToInt(Instance::length).distinct().sorted().toArray()) {
        int offset = from;
        List<Integer> starts =
            ofOneType.stream().filter(i -> i.length() >= to).map(i -> i.start() + offset).toList();
        if (to > from && starts.size() > 1) {
          types.add(new Repeats.Type(to - from, starts));
        }
        from = to;
      }
    }
    return types;
  }
}
