/** Loads the jars in a user's folders, and lists what they provide. */
package org.ordstat.cli.plugins;
