package org.chordbench.leadsheet;

import java.util.ArrayList;
import java.util.List;
import org.chordbench.theory.Chord;

/**
 * A bar as a player sees it in any format, for tests that unfold a chart by its signs alone.
 *
 * @param plays how often the repeat that closes here is played; 0 if none closes
 * @param ending the first pass that takes the bracket starting here; 0 if none starts
 */
public record Signed(List<Chord> chords, boolean opensRepeat, int plays, int ending) {
  /** The bars in the order of playing. */
  public static List<List<Chord>> unfold(List<Signed> bars) {
    List<List<Chord>> played = new ArrayList<>();
    int start = 0;
    int pass = 1;
    int index = 0;
    while (index < bars.size()) {
      Signed bar = bars.get(index);
      if (bar.opensRepeat && index != start) {
        start = index;
        pass = 1;
      }
      if (bar.ending == 1 && pass == bars.get(closing(bars, index) + 1).ending) {
        index = closing(bars, index) + 1;
      } else {
        played.add(bar.chords);
        boolean again = pass < bar.plays;
        index = again ? start : index + 1;
        pass += again ? 1 : 0;
      }
    }
    return played;
  }

  /** One pass, the first or second, through a part that is a repeat with two endings. */
  public static List<List<Chord>> pass(List<Signed> bars, int number) {
    List<List<Chord>> both = unfold(bars);
    int firstLength = closing(bars, 0) + 1;
    return number == 1 ? both.subList(0, firstLength) : both.subList(firstLength, both.size());
  }

  private static int closing(List<Signed> bars, int from) {
    int index = from;
    while (bars.get(index).plays == 0) {
      index++;
    }
    return index;
  }
}
