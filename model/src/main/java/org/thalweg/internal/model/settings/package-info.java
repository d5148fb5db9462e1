/** The meaning of a CWatM settings file. */
package org.thalweg.internal.model.settings;
