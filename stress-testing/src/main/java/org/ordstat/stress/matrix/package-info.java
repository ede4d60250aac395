/** Tables of returns as matrices: their moments, roots and spans. */
package org.ordstat.stress.matrix;
