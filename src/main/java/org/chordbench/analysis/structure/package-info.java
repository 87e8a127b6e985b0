/**
 * Finds a song's form, for every engine alike: the stretches that repeat, after Mauch, Noland and
 * Dixon (ISMIR 2009), and the lettered sections that follow from them.
 */
package org.chordbench.analysis.structure;
