package org.chordbench.format.sheet.layout;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.chordbench.format.SheetOptions.Paper;
import org.chordbench.leadsheet.LeadSheet;
import org.chordbench.leadsheet.WrittenBar;

/** Collects the marks of one page, and the places on it that a reader can point at. */
final class Pen {
  static final double BLACK = 0;
  static final double GREY = 0.42;
  static final double WHITE = 1;

  private final int page;
  private final double scale;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Spot> spots = new ArrayList<>();
  private final List<FormSpot> formSpots = new ArrayList<>();

  Pen(int page, double scale) {
    this.page = page;
    this.scale = scale;
  }

  void write(Phrase phrase, double x, double baseline) {
    marks.addAll(phrase.moved(x, baseline).marks());
  }

  void centre(Phrase phrase, double x, double baseline) {
    write(phrase, x - phrase.width() / 2, baseline);
  }

  void fill(Shape shape) {
    fill(shape, BLACK);
  }

  void fill(Shape shape, double grey) {
    marks.add(new Mark.Fill(shape, grey));
  }

  void stroke(Shape shape, double width, double grey) {
    marks.add(new Mark.Stroke(shape, width, grey));
  }

  void line(double fromX, double fromY, double toX, double toY, double width) {
    stroke(new Line2D.Double(fromX, fromY, toX, toY), width, BLACK);
  }

  void spot(Rectangle2D bounds, WrittenBar bar, int tick, Spot.Sign sign) {
    spots.add(new Spot(page, inPoints(bounds), bar, tick, sign));
  }

  void formSpot(Rectangle2D bounds, LeadSheet.FormWord word) {
    formSpots.add(new FormSpot(page, inPoints(bounds), word));
  }

  Page page(Paper paper) {
    return new Page(paper, scale, List.copyOf(marks));
  }

  List<Spot> spots() {
    return spots;
  }

  List<FormSpot> formSpots() {
    return formSpots;
  }

  private Rectangle2D inPoints(Rectangle2D bounds) {
    return Symbols.placed(bounds, 0, 0, scale).getBounds2D();
  }
}
