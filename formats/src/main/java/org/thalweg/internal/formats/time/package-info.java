/** Days and calendars. */
package org.thalweg.internal.formats.time;
