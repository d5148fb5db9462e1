/** Tables as people and spreadsheets save them, and as we write them. */
package org.thalweg.internal.formats.table;
