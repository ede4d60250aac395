/** Maximises the likelihood of a skew-normal or skew-t model. */
package org.ordstat.stress.fitting;
