/** Settings files in INI syntax. */
package org.thalweg.internal.formats.ini;
