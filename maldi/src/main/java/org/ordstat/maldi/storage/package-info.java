/** The imzML format: its XML, its binary arrays and its checksums; and the summaries that a cohort's run keeps. */
package org.ordstat.maldi.storage;
