/** The reader and the writer of saved models. */
package org.ordstat.numerics.saved;
