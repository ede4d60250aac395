/** What all commands share: the common options, the files that are read and written, and failures. */
package org.ordstat.cli.shell;
