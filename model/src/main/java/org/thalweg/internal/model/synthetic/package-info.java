/** Seeded synthetic basins, written as ordinary CWatM files. */
package org.thalweg.internal.model.synthetic;
