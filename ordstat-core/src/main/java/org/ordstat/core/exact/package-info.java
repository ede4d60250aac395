/** The recursions for order statistics in rational arithmetic. */
package org.ordstat.core.exact;
