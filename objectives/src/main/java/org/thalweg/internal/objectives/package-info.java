/** Dated series, their pairing and their scores. */
package org.thalweg.internal.objectives;
