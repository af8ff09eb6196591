/** API: the interface of all sources, and the registry that opens them. */
package org.triptych.query;
