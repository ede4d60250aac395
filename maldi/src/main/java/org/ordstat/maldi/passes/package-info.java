/**
 * Reads a cohort file by file. Each <em>pass</em> gives a small summary of every file, on any thread or machine, and
 * the summaries merge in the order of the cohort's table.
 */
package org.ordstat.maldi.passes;
