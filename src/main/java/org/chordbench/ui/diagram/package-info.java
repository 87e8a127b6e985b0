/**
 * Chord diagrams for guitar, ukulele and piano. They draw the chords that they are given, and know
 * nothing of the open document.
 */
package org.chordbench.ui.diagram;
