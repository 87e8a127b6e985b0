package org.chordbench.theory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads what follows the root of a chord symbol: a name from the {@link Quality} table, then any
 * number of changes to it, such as {@code add9}, {@code b5}, {@code sus4} or {@code no3}.
 */
final class ChordSuffix {
  private static final String NUMBER = "(?:1[0-3]|[1-9])";
  private static final Pattern CHANGE =
      Pattern.compile(
          "[(,/]*(?:add(?<add>(?:b*|#*)N)|(?:no|omit)(?:b*|#*)(?<omit>N)(?:rd|th)?|sus(?<sus>[24]?)"
                  .replace("N", NUMBER)
              + "|(?<major>(?:maj|ma|M|Δ|\\^|j)(?<top>7|9|11|13)|7M|Δ)"
              + "|(?<sign>b+|#+|[-+])?(?<number>9|11|13|[24-7])(?<after>[-+](?![0-9]))?"
              + "|(?<word>alt|aug|\\+))\\)?");
  private static final Pattern WORD =
      Pattern.compile("(?i)major|minor|maj|min|hdim|dim|aug|sus|add|omit|no|alt|dom");
  private static final Degree MINOR_SEVENTH = new Degree(7, -1);
  private static final Map<String, Quality> NAMES = names();
  private static final List<String> LONGEST_FIRST =
      NAMES.keySet().stream().sorted(Comparator.comparingInt(name -> -name.length())).toList();

  /** Common chords that have no row of their own in the table, offered as completions. */
  private static final List<String> COMPOUNDS =
      List.of("add9", "madd9", "69", "7b9", "7#9", "7b5", "7#11", "maj7#11", "7sus2");

  private final Quality base;
  private final Set<Degree> kept;
  private final Set<Degree> added = new TreeSet<>();

  private ChordSuffix(Quality base) {
    this.base = base;
    kept = new TreeSet<>(base.degrees());
  }

  /** The chord in root position. The suffix has been through {@link ChordParser#plain}. */
  static Optional<Chord.Tonal> parse(Note root, String suffix) {
    String text = lowerWords(suffix);
    if (text.replace("(", "").length() != text.replace(")", "").length()) {
      return Optional.empty();
    }
    for (String name : LONGEST_FIRST) {
      if (text.startsWith(name)) {
        ChordSuffix reading = new ChordSuffix(Objects.requireNonNull(NAMES.get(name)));
        if (reading.applyAll(text.substring(name.length()))) {
          return Optional.of(reading.chord(root));
        }
      }
    }
    return Optional.empty();
  }

  /** The chords with a name that starts in this way. */
  static List<Chord.Tonal> startingWith(Note root, String prefix) {
    String typed = lowerWords(prefix);
    return Stream.concat(NAMES.keySet().stream(), COMPOUNDS.stream())
        .filter(name -> name.startsWith(typed))
        .flatMap(name -> parse(root, name).stream())
        .toList();
  }

  private static Map<String, Quality> names() {
    Map<String, Quality> names = new LinkedHashMap<>();
    for (Quality quality : Quality.values()) {
      names.put(quality.symbol().replace('♭', 'b').replace('♯', '#'), quality);
    }
    for (Quality quality : Quality.values()) {
      quality.aliases().forEach(alias -> names.put(lowerWords(alias), quality));
    }
    return names;
  }

  private static String lowerWords(String text) {
    return WORD.matcher(text).replaceAll(word -> word.group().toLowerCase(Locale.ROOT));
  }

  private boolean applyAll(String changes) {
    Matcher change = CHANGE.matcher(changes);
    for (int at = 0; at < changes.length(); at = change.end()) {
      if (!change.region(at, changes.length()).lookingAt() || !apply(change)) {
        return false;
      }
    }
    return true;
  }

  private boolean apply(Matcher change) {
    if (change.group("add") != null) {
      added.add(Degree.parse(change.group("add")).orElseThrow());
    } else if (change.group("omit") != null) {
      omit(Integer.parseInt(change.group("omit")));
    } else if (change.group("sus") != null) {
      int number = change.group("sus").equals("2") ? 2 : 4;
      omit(3);
      omit(number + 7);
      added.add(new Degree(number, 0));
    } else if (change.group("major") != null) {
      added.add(new Degree(7, 0));
      stackUpTo(Integer.parseInt(Objects.requireNonNullElse(change.group("top"), "7")));
    } else if (change.group("word") != null) {
      alter(new Degree(5, 1));
      if (change.group("word").equals("alt")) {
        added.addAll(List.of(MINOR_SEVENTH, new Degree(9, 1)));
      }
    } else {
      return applyNumber(change);
    }
    return true;
  }

  private boolean applyNumber(Matcher change) {
    int number = Integer.parseInt(change.group("number"));
    String sign = change.group("sign") != null ? change.group("sign") : change.group("after");
    if (change.group().startsWith("/") && number < 9 && number != 4) {
      return false; // More likely a bass degree than a change.
    }
    if (sign != null) {
      alter(new Degree(number, "#+".indexOf(sign.charAt(0)) >= 0 ? sign.length() : -sign.length()));
    } else if (number == 7) {
      added.add(MINOR_SEVENTH);
    } else if (number > 7 && change.start("number") == 0 && base.degrees().size() == 3) {
      added.add(MINOR_SEVENTH); // aug9 has a seventh, as 9 has; aug(9) has none.
      stackUpTo(number);
    } else {
      added.add(new Degree(number, 0));
    }
    return sign != null || number != 5;
  }

  private void stackUpTo(int top) {
    for (int number = 9; number <= top; number += 2) {
      added.add(new Degree(number, 0));
    }
  }

  private void omit(int number) {
    kept.removeIf(degree -> degree.number() == number);
  }

  private void alter(Degree degree) {
    omit(degree.number());
    added.add(degree);
  }

  /** Names the notes by the quality that needs the fewest changes: m9♭5 is m7♭5 with a ninth. */
  private Chord.Tonal chord(Note root) {
    Set<Degree> degrees = new TreeSet<>(kept);
    degrees.addAll(added);
    Chord.Tonal best = describe(root, base, degrees);
    for (Quality quality : Quality.values()) {
      if (degrees.containsAll(quality.degrees())
          && degrees.size() - quality.degrees().size()
              < best.added().size() + best.omitted().size()) {
        best = describe(root, quality, degrees);
      }
    }
    return best;
  }

  private static Chord.Tonal describe(Note root, Quality quality, Set<Degree> degrees) {
    List<Degree> extra = new ArrayList<>(degrees);
    extra.removeAll(quality.degrees());
    List<Degree> missing = new ArrayList<>(quality.degrees());
    missing.removeAll(degrees);
    return new Chord.Tonal(root, quality, extra, missing, Degree.ROOT);
  }
}
