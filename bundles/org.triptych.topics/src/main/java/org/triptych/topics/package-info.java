/**
 * Topic maps as ISO 13250-2 defines them, as immutable values. An edit returns a new map, which shares all that stayed
 * the same with the old one. {@code TopicFile} reads a map, and {@code Written} writes one.
 */
package org.triptych.topics;
