/**
 * Pitch classes, spelled notes, chords and keys. One table, {@link org.chordbench.theory.Quality},
 * drives every parser, printer and exporter.
 */
package org.chordbench.theory;
