/** Writes a description as text, JSON, CSV, a page or a message for R and Python. It is no API. */
package org.ordstat.report.writers;
