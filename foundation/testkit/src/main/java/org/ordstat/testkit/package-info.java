/** Holds a plugin to the contract of its extension point. {@link org.ordstat.testkit.Contracts} is the entry. */
package org.ordstat.testkit;
