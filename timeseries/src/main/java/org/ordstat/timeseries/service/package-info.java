/** Offers the GARCH models to the other domains. */
package org.ordstat.timeseries.service;
