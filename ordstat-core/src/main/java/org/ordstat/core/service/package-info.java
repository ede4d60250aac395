/** Offers the engine to the other domains. */
package org.ordstat.core.service;
