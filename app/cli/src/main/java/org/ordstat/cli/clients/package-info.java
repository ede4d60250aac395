/** Generates the Python and R functions from the commands. */
package org.ordstat.cli.clients;
