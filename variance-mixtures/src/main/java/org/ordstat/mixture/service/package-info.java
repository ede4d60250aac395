/** Offers the fit to the other domains. */
package org.ordstat.mixture.service;
