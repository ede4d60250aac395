/** The p-value of each channel: exact, by permutation or from a limit law. */
package org.ordstat.maldi.significance;
