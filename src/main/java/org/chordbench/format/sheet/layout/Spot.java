package org.chordbench.format.sheet.layout;

import java.awt.geom.Rectangle2D;
import org.chordbench.leadsheet.WrittenBar;

/**
 * A beat or a push on the page, where a chord stands or could be written.
 *
 * @param page counted from 0
 * @param bounds in points; from above the chord symbol to the foot of the staff
 * @param hasSymbol whether a chord symbol or a bar-repeat sign is printed for it
 */
public record Spot(int page, Rectangle2D bounds, WrittenBar bar, int tick, boolean hasSymbol) {}
