/** What the domains check of a volatility filter, which may be a plugin. */
package org.ordstat.spi.filters;
