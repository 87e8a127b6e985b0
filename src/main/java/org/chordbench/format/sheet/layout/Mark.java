package org.chordbench.format.sheet.layout;

import java.awt.Shape;

/** One item of a page. The y axis points down; a grey is 0 for black and 1 for white. */
public sealed interface Mark {
  /** Characters that the face has, from the left end of their baseline. */
  record Text(String text, Face face, double size, double x, double y) implements Mark {}

  /** Characters that no bundled face has, placed likewise. */
  record Glyph(Outline outline, double size, double x, double y) implements Mark {}

  /** A shape filled by the non-zero rule. */
  record Fill(Shape shape, double grey) implements Mark {}

  /** A line with flat ends and sharp corners. */
  record Stroke(Shape shape, double width, double grey) implements Mark {}
}
