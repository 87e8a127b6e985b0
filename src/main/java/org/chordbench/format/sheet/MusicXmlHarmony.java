package org.chordbench.format.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chordbench.theory.Chord;
import org.chordbench.theory.ChordSymbol;
import org.chordbench.theory.Degree;
import org.chordbench.theory.Key;
import org.chordbench.theory.Notation;
import org.chordbench.theory.Note;
import org.chordbench.theory.Quality;

/** Writes one chord as MusicXML's {@code harmony} element. */
final class MusicXmlHarmony {
  private MusicXmlHarmony() {}

  static void write(Xml xml, Chord chord, Optional<Key> key, Notation notation) {
    xml.open("harmony");
    ChordSymbol symbol = notation.symbol(chord, key);
    if (chord instanceof Chord.Tonal tonal) {
      if (notation == Notation.LETTERS || key.isEmpty()) {
        note(xml, "root", tonal.root());
      } else {
        numeral(xml, tonal, key.get(), symbol);
      }
      xml.leaf("kind", tonal.quality().musicXmlKind(), "text", symbol.suffix());
      if (!symbol.bass().isEmpty()) {
        note(xml, "bass", tonal.bassNote().plain());
      }
      degrees(xml, tonal);
    } else {
      xml.open("root").leaf("root-step", "C", "text", "").close();
      xml.leaf("kind", "none", "text", symbol.root());
    }
    xml.close();
  }

  private static void note(Xml xml, String role, Note note) {
    xml.open(role).leaf(role + "-step", note.letter());
    if (note.accidental() != 0) {
      xml.leaf(role + "-alter", note.accidental());
    }
    xml.close();
  }

  /** Our numerals count on the major scale in both modes, which a hidden key tells the reader. */
  private static void numeral(Xml xml, Chord.Tonal chord, Key key, ChordSymbol symbol) {
    String number = Notation.NASHVILLE.symbol(chord, Optional.of(key)).root();
    Degree degree = Degree.parse(new ChordSymbol(number, "", "").ascii()).orElseThrow();
    xml.open("numeral");
    xml.leaf("numeral-root", degree.number(), "text", symbol.root().replaceAll("[♭♯]", ""));
    if (degree.alteration() != 0) {
      xml.leaf("numeral-alter", degree.alteration(), "location", "left");
    }
    xml.open("numeral-key", "print-object", "no");
    xml.leaf("numeral-fifths", key.tonic().fifths()).leaf("numeral-mode", "major").close().close();
  }

  /** How the chord differs from its kind. The kind's text already shows it all. */
  private static void degrees(Xml xml, Chord.Tonal chord) {
    List<Degree> ofKind =
        Arrays.stream(Quality.values())
            .filter(quality -> quality.musicXmlKind().equals(chord.quality().musicXmlKind()))
            .findFirst()
            .orElseThrow()
            .degrees();
    List<Degree> missing = new ArrayList<>(ofKind);
    missing.removeAll(chord.degrees());
    for (Degree extra : chord.degrees().stream().filter(d -> !ofKind.contains(d)).toList()) {
      Optional<Degree> replaced =
          missing.stream().filter(d -> d.number() == extra.number()).findFirst();
      if (replaced.isPresent()) {
        missing.remove(replaced.get());
        degree(xml, extra.number(), extra.alteration() - replaced.get().alteration(), "alter");
      } else {
        // An added degree is measured from a dominant chord, whose seventh is the minor one.
        degree(xml, extra.number(), extra.alteration() + (extra.number() == 7 ? 1 : 0), "add");
      }
    }
    missing.forEach(omitted -> degree(xml, omitted.number(), 0, "subtract"));
  }

  private static void degree(Xml xml, int value, int alter, String type) {
    xml.open("degree", "print-object", "no");
    xml.leaf("degree-value", value).leaf("degree-alter", alter).leaf("degree-type", type).close();
  }
}
