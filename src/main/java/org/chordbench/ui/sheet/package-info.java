/**
 * The Lead sheet view: the pages as they print, following playback and edited in place. What stands
 * on a page is decided in {@code format.sheet.layout}.
 */
package org.chordbench.ui.sheet;
