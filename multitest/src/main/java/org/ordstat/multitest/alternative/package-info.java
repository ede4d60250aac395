/** The built-in distributions of a p-value under the alternative. */
package org.ordstat.multitest.alternative;
