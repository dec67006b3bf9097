/** Rows and cells, out of delimited text, workbooks and JSON replies. */
@NullMarked
package dev.reckoner.adapters.marketdata.table;

import org.jspecify.annotations.NullMarked;
