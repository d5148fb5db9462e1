/** Water demand in CWatM. Fluxes are in metres a day over the whole cell. */
package org.thalweg.internal.model.cwatm.demand;
