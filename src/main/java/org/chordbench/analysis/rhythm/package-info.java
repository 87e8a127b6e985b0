/**
 * Finds beats, bars and the metre, for every engine alike. Knows chords only as evidence of where
 * bars begin.
 */
package org.chordbench.analysis.rhythm;
