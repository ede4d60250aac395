/** The commands of the group {@code mixture}. */
package org.ordstat.cli.mixture;
