package org.chordbench.format;

import java.util.Optional;
import org.chordbench.theory.Instrument;

/**
 * How a lead sheet is put on paper.
 *
 * @param diagrams the instrument whose chord diagrams head the sheet; empty for none
 */
public record SheetOptions(Paper paper, Optional<Instrument> diagrams) {
  public static final SheetOptions DEFAULTS = new SheetOptions(Paper.A4, Optional.empty());

  /** The size of a page. */
  public enum Paper {
    A4,
    LETTER
  }

  public SheetOptions withPaper(Paper value) {
    return new SheetOptions(value, diagrams);
  }

  public SheetOptions withDiagrams(Optional<Instrument> value) {
    return new SheetOptions(paper, value);
  }
}
