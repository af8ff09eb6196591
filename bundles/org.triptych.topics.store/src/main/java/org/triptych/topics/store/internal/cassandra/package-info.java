/** Wide rows on Apache Cassandra. */
package org.triptych.topics.store.internal.cassandra;
