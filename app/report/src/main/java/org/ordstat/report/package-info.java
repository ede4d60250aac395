/** Writes a result as text, JSON, CSV or a page. */
package org.ordstat.report;
