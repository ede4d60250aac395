/** The commands of the group {@code multitest}. */
package org.ordstat.cli.multitest;
