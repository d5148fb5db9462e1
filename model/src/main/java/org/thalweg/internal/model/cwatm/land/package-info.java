/** The land surface of CWatM: from the weather to the runoff of each cell. Water is in metres. */
package org.thalweg.internal.model.cwatm.land;
