/** The dual problem of the empirical likelihood, and sampling by it. */
package org.ordstat.stress.dual;
