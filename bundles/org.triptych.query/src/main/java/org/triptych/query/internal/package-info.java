/** The planner, the walk, and their place inside RDF4J's query engine. */
package org.triptych.query.internal;
