/**
 * The {@code structure} engine: Mauch, Noland and Dixon, "Using Musical Structure to Enhance
 * Automatic Chord Transcription" (ISMIR 2009). Its segmentation lives in {@code
 * analysis.structure}.
 */
package org.chordbench.analysis.mauch;
