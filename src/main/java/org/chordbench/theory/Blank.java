package org.chordbench.theory;

/** The two labels without notes, known outside as {@link Chord#NONE} and {@link Chord#UNKNOWN}. */
enum Blank implements Chord {
  NONE,
  UNKNOWN
}
