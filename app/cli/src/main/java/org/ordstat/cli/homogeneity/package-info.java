/** The commands of the group {@code homogeneity}. */
package org.ordstat.cli.homogeneity;
