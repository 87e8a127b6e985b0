package org.chordbench.theory;

import java.util.ArrayList;
import java.util.List;

/**
 * A chord as it is printed, in the parts that typesetting treats differently.
 *
 * @param root a note name, a numeral, or the whole text of a label without notes
 * @param suffix the quality and extensions, such as {@code m7♭5}; may be empty
 * @param bass what follows the slash; empty in root position
 */
public record ChordSymbol(String root, String suffix, String bass) {
  /** The symbol with note names: B♭m7/F, N.C. for no chord, and ? for an unknown one. */
  public static ChordSymbol of(Chord chord) {
    if (!(chord instanceof Chord.Tonal tonal)) {
      return new ChordSymbol(chord.equals(Chord.NONE) ? "N.C." : "?", "", "");
    }
    boolean inverted = !tonal.bassNote().pitchClass().equals(tonal.root().pitchClass());
    return new ChordSymbol(
        tonal.root().toString(),
        suffix(tonal),
        inverted ? tonal.bassNote().plain().toString() : "");
  }

  private static String suffix(Chord.Tonal chord) {
    boolean hasSeventh = chord.quality().degrees().stream().anyMatch(d -> d.number() == 7);
    List<String> extras = new ArrayList<>();
    chord
        .added()
        .forEach(degree -> extras.add((hasSeventh && degree.number() > 7 ? "" : "add") + degree));
    chord.omitted().forEach(degree -> extras.add("no" + degree));
    return chord.quality().symbol()
        + (extras.isEmpty() ? "" : "(" + String.join(",", extras) + ")");
  }

  /** The symbol with {@code b} and {@code #} for the accidentals. */
  public String ascii() {
    return toString().replace('♭', 'b').replace('♯', '#');
  }

  @Override
  public String toString() {
    return root + suffix + (bass.isEmpty() ? "" : "/" + bass);
  }
}
