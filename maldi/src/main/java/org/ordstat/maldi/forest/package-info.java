/** The built-in random forest. */
package org.ordstat.maldi.forest;
