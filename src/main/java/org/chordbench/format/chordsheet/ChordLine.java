package org.chordbench.format.chordsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chordbench.theory.Chord;
import org.chordbench.theory.ChordParser;

/** Finds the chords in one line of text, and tells them from words that only look like chords. */
final class ChordLine {
  private static final Pattern BRACKETED = Pattern.compile("\\[([^\\[\\]]{1,200})]");
  private static final Pattern PARENTHESISED = Pattern.compile("\\(([^()]{1,200})\\)");
  private static final Pattern REMARK = Pattern.compile("(?<![^\\s|])\\([^()]{1,200}\\)");

  /** Spaces and bar lines, and dashes, commas and dots that part two chords. */
  private static final Pattern SEPARATOR =
      Pattern.compile(
          "[\\s|;~>→\"]+|[-–—]{2,}+|\\.{2,}+|/{2,}+|…|[-–—](?=[A-H])|,(?![b#+-]?\\d{1,2}[,)]|add|no)");

  private static final Pattern ORNAMENT = Pattern.compile("[\\p{P}\\p{S}\\d]*|[xX]");
  private static final Pattern MARKS =
      Pattern.compile("^[:*\\[]++|(?<![:*!\\]'’/.])[:*!\\]'’/.]++$");
  private static final Pattern NO_CHORD = Pattern.compile("(?i)n[./]?c");

  /** Lower-case names, and symbols that are also words: Ah, Do, Go, Ebb. */
  private static final Pattern WORDLIKE = Pattern.compile("[a-h].*|[A-H](?:[oh]|bb|mi|dom)|H");

  /** A note and a few more signs, which are not just the letters of a word. */
  private static final Pattern CHORDLIKE = Pattern.compile("(?!\\p{L}+\\p{P}*$)[A-G]\\S{1,11}");

  private static final Pattern GERMAN_B = Pattern.compile("(^|/)B(?![b♭#♯])");
  private static final Pattern GERMAN_H = Pattern.compile("(^|/)H");
  private static final int SURE_WORDLIKE_COUNT = 3;

  private final boolean germanB;

  /** A reader for which H is always B, and if {@code germanB}, B is B flat. */
  ChordLine(boolean germanB) {
    this.germanB = germanB;
  }

  /** The chords in brackets among the words, as ChordPro has them. */
  List<Chord> inBrackets(String line) {
    return within(BRACKETED, line);
  }

  /** The chords of a line that holds little else, or failing that, those in parentheses. */
  List<Chord> bare(String line) {
    String plain =
        REMARK
            .matcher(line)
            .replaceAll(
                remark -> {
                  String inside = remark.group().substring(1, remark.group().length() - 1);
                  return Matcher.quoteReplacement(
                      words(inside).isEmpty() ? " " : " " + inside + " ");
                });
    List<Chord> chords = words(plain);
    return chords.isEmpty() ? within(PARENTHESISED, line) : chords;
  }

  /** What looks like a chord but is none, in the brackets of a line or else among its words. */
  List<String> unread(String line, boolean inBrackets) {
    Stream<String> words =
        inBrackets
            ? BRACKETED.matcher(line).results().map(match -> match.group(1).strip())
            : SEPARATOR.splitAsStream(line);
    return words
        .filter(
            word ->
                CHORDLIKE.matcher(word).matches() && words(word).isEmpty() && chord(word).isEmpty())
        .toList();
  }

  private List<Chord> within(Pattern brackets, String line) {
    List<Chord> chords = new ArrayList<>();
    for (Matcher match = brackets.matcher(line); match.find(); ) {
      String inside = match.group(1).strip();
      boolean marked = brackets.equals(BRACKETED) && !inside.startsWith("*");
      Optional<Chord> one = marked ? chord(inside) : Optional.empty();
      if (one.isPresent()) {
        chords.add(one.get());
      } else if (!inside.startsWith("*")) {
        chords.addAll(words(inside));
      }
    }
    return chords;
  }

  /** The chords of a text if they outnumber its other words at least two to one; else none. */
  private List<Chord> words(String text) {
    List<Chord> all = new ArrayList<>();
    List<Chord> sure = new ArrayList<>();
    int others = 0;
    for (String word : SEPARATOR.splitAsStream(text).toList()) {
      Optional<Chord> chord = chord(word);
      if (chord.isPresent()) {
        all.add(chord.get());
        if (!WORDLIKE.matcher(MARKS.matcher(word).replaceAll("")).matches()) {
          sure.add(chord.get());
        }
      } else if (!ORNAMENT.matcher(word).matches()) {
        others++;
      }
    }
    if (others == 0) {
      return !sure.isEmpty() || all.stream().distinct().count() >= SURE_WORDLIKE_COUNT ? all : sure;
    }
    return sure.size() >= 2 * (others + all.size() - sure.size()) ? sure : List.of();
  }

  private Optional<Chord> chord(String word) {
    String name = MARKS.matcher(word).replaceAll("");
    if (name.startsWith("(") && name.endsWith(")")) {
      name = name.substring(1, name.length() - 1);
    }
    if (NO_CHORD.matcher(name).matches()) {
      return Optional.of(Chord.NONE);
    }
    String english = germanB ? GERMAN_B.matcher(name).replaceAll("$1Bb") : name;
    return ChordParser.parse(GERMAN_H.matcher(english).replaceAll("$1B"))
        .filter(chord -> chord instanceof Chord.Tonal);
  }
}
