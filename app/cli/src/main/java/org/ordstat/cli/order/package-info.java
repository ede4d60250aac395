/** The commands of the group {@code order}. */
package org.ordstat.cli.order;
