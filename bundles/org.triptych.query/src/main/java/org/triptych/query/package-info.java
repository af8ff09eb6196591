/** Sources that answer queries: the one interface, SPARQL with a planned walk, and the formats of results. */
package org.triptych.query;
