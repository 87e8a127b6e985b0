package org.chordbench.format.sheet.layout;

import java.util.List;
import org.chordbench.format.SheetOptions;
import org.chordbench.leadsheet.Chart;
import org.chordbench.leadsheet.LeadSheet;
import org.chordbench.transcription.Reading;
import org.chordbench.transcription.Transcription;

/**
 * A song's lead sheet on pages, of which there is at least one.
 *
 * @param spots in the order of reading
 */
public record Layout(Chart chart, List<Page> pages, List<Spot> spots, List<FormSpot> formSpots) {
  public static Layout of(Transcription song, Reading reading, SheetOptions options) {
    return Engraver.engrave(Chart.of(song, reading, LeadSheet.Folding.COMPACT), options);
  }
}
