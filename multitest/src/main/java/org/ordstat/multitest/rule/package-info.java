/** The built-in multiple tests. */
package org.ordstat.multitest.rule;
