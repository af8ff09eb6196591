/** RDF/XML, on an XML parser that is set up to be safe. */
package org.triptych.rdf.internal.rdfxml;
