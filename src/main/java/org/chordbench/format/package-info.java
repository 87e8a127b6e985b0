/**
 * One reader or writer for each file format. Readers take files as people really save them and fail
 * with a {@link org.chordbench.core.FileException}; writers are strict, atomic and ignore the
 * locale.
 */
package org.chordbench.format;
