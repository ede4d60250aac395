/** The entry point, and the programs that the build runs. */
package org.ordstat.cli;
