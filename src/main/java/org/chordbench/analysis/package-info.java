/**
 * Turns a source into a transcription: the list of engines, and the stages that all of them share.
 * The algorithms are in the sub-packages.
 */
package org.chordbench.analysis;
