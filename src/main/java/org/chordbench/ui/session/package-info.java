/**
 * The open document and all that the views share about it: edits, selection, playback, background
 * analysis and lanes to compare. Shows nothing itself, and is used from the event thread only.
 */
package org.chordbench.ui.session;
