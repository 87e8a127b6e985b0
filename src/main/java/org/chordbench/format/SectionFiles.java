package org.chordbench.format;

import java.nio.file.Path;
import java.util.Optional;
import org.chordbench.core.FileException;
import org.chordbench.transcription.Section;
import org.chordbench.transcription.Timeline;

/** Section labels: rows of start, end and any name. Sections of one name are of one type. */
public final class SectionFiles {
  /** Stands for an empty name, which other programs' readers refuse. */
  private static final String UNNAMED = "?";

  private SectionFiles() {}

  /** The sections of a file. An empty file has none. */
  public static Timeline<Section> read(Path file) throws FileException {
    return from(Table.read(file));
  }

  static Timeline<Section> from(Table table) throws FileException {
    return Labels.read(table, "a name", name -> Optional.of(Section.of(orUnnamed(name))));
  }

  /** The text of a {@code .sections.lab} file. */
  public static String format(Timeline<Section> sections) {
    return Labels.format(sections.map(section -> orUnnamed(section.name())));
  }

  private static String orUnnamed(String name) {
    return name.isBlank() ? UNNAMED : name;
  }
}
