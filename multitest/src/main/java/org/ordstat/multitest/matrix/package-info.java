/** Tests every row of an expression matrix under many relabellings, as one matrix product. */
package org.ordstat.multitest.matrix;
