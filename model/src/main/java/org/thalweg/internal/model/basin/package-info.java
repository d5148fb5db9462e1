/** A basin as its files describe it: cells, river network, maps and weather. */
package org.thalweg.internal.model.basin;
