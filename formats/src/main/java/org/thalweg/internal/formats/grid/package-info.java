/** Maps on regular grids, and the files that hold them. */
package org.thalweg.internal.formats.grid;
