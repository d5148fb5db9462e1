/** Files to values and back, with no hydrology. */
package org.thalweg.internal.formats;
