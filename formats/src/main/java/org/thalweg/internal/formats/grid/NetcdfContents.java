package org.thalweg.internal.formats.grid;

import java.io.Closeable;
import java.util.List;
import java.util.Optional;

/**
 * What a library finds in an open NetCDF file: its global attributes and numeric variables.
 *
 * @param handle empty if the file is mapped into memory and holds none
 */
record NetcdfContents(
    Attributes attributes, List<NetcdfVariable> variables, Optional<Closeable> handle) {}
