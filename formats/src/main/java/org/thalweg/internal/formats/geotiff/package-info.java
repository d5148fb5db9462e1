/** Writes maps as GeoTIFF. */
package org.thalweg.internal.formats.geotiff;
