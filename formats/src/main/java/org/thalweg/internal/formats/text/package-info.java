/** Text files, and the numbers and file names that people type into them. */
package org.thalweg.internal.formats.text;
