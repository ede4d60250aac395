/** Runs commands for R and Python in one long-lived process. docs/protocol.md has the protocol. */
package org.ordstat.cli.serve;
