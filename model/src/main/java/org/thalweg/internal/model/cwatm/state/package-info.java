/** The state that a run of CWatM starts from. */
package org.thalweg.internal.model.cwatm.state;
