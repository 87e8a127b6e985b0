package org.chordbench.theory;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Random chords for property tests. */
public final class Chords {
  private Chords() {}

  /** Any quality on any usual root, with up to two notes added, one left out, and any bass. */
  public static Arbitrary<Chord> any() {
    Arbitrary<Chord> tonal =
        Combinators.combine(
                Arbitraries.integers().between(-8, 12).map(Note::new),
                Arbitraries.of(Quality.class),
                degrees("2 4 b5 #5 b6 6 b7 7 b9 9 #9 11 #11 b13 13").list().ofMaxSize(2),
                degrees("b3 3 5").list().ofMaxSize(1),
                degrees("1 1 1 1 b2 2 b3 3 4 #4 b5 5 b6 6 b7 7"))
            .as(Chords::chord);
    return Arbitraries.oneOf(tonal, tonal, tonal, Arbitraries.of(Chord.NONE, Chord.UNKNOWN));
  }

  private static Chord chord(
      Note root, Quality quality, List<Degree> added, List<Degree> omitted, Degree bass) {
    List<Degree> own = quality.degrees();
    return new Chord.Tonal(
        root,
        quality,
        added.stream().filter(degree -> !own.contains(degree)).toList(),
        omitted.stream().filter(own::contains).toList(),
        bass);
  }

  private static Arbitrary<Degree> degrees(String names) {
    return Arbitraries.of(names.split(" ", -1)).map(name -> Degree.parse(name).orElseThrow());
  }
}
