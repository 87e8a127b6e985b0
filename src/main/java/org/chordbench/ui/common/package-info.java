/**
 * What every view is made of: theme colours, icons, plain-text labels, dialogs, commands and the
 * chord entry field. Knows nothing of the open document.
 */
package org.chordbench.ui.common;
