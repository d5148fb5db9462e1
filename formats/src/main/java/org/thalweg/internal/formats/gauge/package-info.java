/** Dated records of gauges, in the forms that their providers and users save them in. */
package org.thalweg.internal.formats.gauge;
