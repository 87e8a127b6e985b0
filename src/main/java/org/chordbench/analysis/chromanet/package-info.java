/**
 * The default engine, {@code chromanet}: from the harmony network's frame scores to named chords.
 * The network itself lies in {@code feature}, since bars, keys and sections use it too.
 */
package org.chordbench.analysis.chromanet;
