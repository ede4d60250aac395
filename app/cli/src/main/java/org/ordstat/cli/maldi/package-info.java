/** The commands of the group {@code maldi}. */
package org.ordstat.cli.maldi;
