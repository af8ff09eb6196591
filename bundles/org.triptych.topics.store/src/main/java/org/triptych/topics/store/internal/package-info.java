/**
 * The logic of a topic store, which is the same on every back end. {@code StoreEngine} is the way in,
 * {@code CellLayout} is the stored format, and {@code TopicRefs} explains how topics are named.
 */
package org.triptych.topics.store.internal;
