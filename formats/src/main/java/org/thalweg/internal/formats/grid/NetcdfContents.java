package org.thalweg.internal.formats.grid;

import java.io.Closeable;
import java.util.List;

/** What a library finds in an open NetCDF file: its global attributes and numeric variables. */
record NetcdfContents(Attributes attributes, List<NetcdfVariable> variables, Closeable handle) {}
