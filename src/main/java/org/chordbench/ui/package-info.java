/**
 * The workbench window: its menus, toolbar, start screen and file commands, round the three views
 * of the sub-packages. Only this package and those below it use Swing.
 */
package org.chordbench.ui;
