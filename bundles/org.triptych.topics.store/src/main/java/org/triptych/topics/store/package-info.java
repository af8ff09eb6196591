/** Topic stores: a network of topics and the transactions between them, in a folder or on Cassandra. */
package org.triptych.topics.store;
