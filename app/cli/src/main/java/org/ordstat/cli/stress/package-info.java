/** The commands of the group {@code stress}. */
package org.ordstat.cli.stress;
