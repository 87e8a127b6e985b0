/**
 * The researcher's part of the window: every stage's plot and parameters, the scores against a
 * reference, and the alignment of chord sheets. It knows the shapes of plots, and no engine.
 */
package org.chordbench.ui.research;
