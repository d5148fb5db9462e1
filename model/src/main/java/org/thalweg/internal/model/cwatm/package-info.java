/** The Community Water Model, version 1.5 (Burek et al. 2020), as tiles for the engine. */
package org.thalweg.internal.model.cwatm;
