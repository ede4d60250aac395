/** Scale matrices and their factors. */
package org.ordstat.mixture.matrix;
