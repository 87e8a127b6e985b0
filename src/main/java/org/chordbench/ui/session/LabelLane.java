package org.chordbench.ui.session;

import org.chordbench.transcription.Timeline;

/** Something besides chords that an engine finds, such as its own keys or bass notes. */
public record LabelLane(String name, Timeline<String> labels) {}
