/**
 * Queries on a store. SPARQL sees it as RDF, through {@code RdfView}. Tolog sees it through Ontopia's interfaces, which
 * {@code OntopiaProxies} implements.
 */
package org.triptych.topics.store.internal.view;
