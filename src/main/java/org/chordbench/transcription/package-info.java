/**
 * The immutable document (chords, beats and bars, keys, sections, metadata) and its edits as pure
 * functions. Knows no audio and no file format.
 */
package org.chordbench.transcription;
