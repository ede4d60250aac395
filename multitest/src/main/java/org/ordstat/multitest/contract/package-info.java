/** What this domain asks of a plugin. It is checked briefly where a value enters, and at length by the test kit. */
package org.ordstat.multitest.contract;
