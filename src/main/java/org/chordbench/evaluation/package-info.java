/**
 * Scores estimated chords, beats, keys and sections against references, and tests whether systems
 * differ. A metric that mir_eval also has bears its name there and gives its value, oddities
 * included, so that figures can be set beside published ones.
 */
package org.chordbench.evaluation;
