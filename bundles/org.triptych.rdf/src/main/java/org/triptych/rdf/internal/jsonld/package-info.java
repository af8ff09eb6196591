/**
 * JSON-LD 1.1, with a processor of its own that keeps the place of every value. Reading goes from {@code JsonParser} through
 * {@code Expander} to {@code JsonLdReader}. Writing and editing build a {@code JsonDraft} with {@code NodeBuilder}.
 */
package org.triptych.rdf.internal.jsonld;
