/** Writes maps as CF NetCDF. */
package org.thalweg.internal.formats.netcdf;
