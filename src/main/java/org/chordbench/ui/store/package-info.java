/**
 * What the window keeps between runs, in one folder of the user's: preferences, autosaves and the
 * unpacked samples.
 */
package org.chordbench.ui.store;
