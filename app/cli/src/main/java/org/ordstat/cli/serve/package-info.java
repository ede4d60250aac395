/** Runs commands for R and Python in one long-lived process. docs/clients.md has the protocol. */
package org.ordstat.cli.serve;
