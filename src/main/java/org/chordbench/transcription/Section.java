package org.chordbench.transcription;

/**
 * The label of one stretch of a song's form.
 *
 * @param type shared by the repeats of the same music: A, B, C, or a label from a file
 * @param name what the reader sees; the type until the user renames it
 */
public record Section(String type, String name) {
  public static Section of(String type) {
    return new Section(type, type);
  }

  /** The name of the type with this index: A to Z, then AA, AB and so on. */
  public static String letter(int index) {
    return (index >= 26 ? letter(index / 26 - 1) : "") + (char) ('A' + index % 26);
  }
}
