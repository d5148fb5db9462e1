package org.thalweg.internal.model.basin;

import java.nio.file.Path;

/**
 * A file that was read, and the key that names it.
 *
 * @param variable the NetCDF variable or the column, or empty
 */
public record Input(String key, Path file, String variable) {}
