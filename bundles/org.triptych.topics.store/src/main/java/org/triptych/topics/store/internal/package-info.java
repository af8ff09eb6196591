/** The store's logic, which is the same on every back end. */
package org.triptych.topics.store.internal;
