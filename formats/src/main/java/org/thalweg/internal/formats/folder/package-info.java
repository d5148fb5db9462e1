/** Folders of results, which are neither overwritten by accident nor left half written. */
package org.thalweg.internal.formats.folder;
