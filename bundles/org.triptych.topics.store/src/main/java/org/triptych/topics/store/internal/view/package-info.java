/** A store as SPARQL and tolog see it. */
package org.triptych.topics.store.internal.view;
