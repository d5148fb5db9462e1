/** The rivers, lakes and reservoirs of CWatM. Water is in m³, and flows are in m³ per sub-step. */
package org.thalweg.internal.model.cwatm.river;
