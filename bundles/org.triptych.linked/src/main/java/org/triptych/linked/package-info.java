/** The two-step index: many RDF documents as one source, of which a query fetches only those that can contribute. */
package org.triptych.linked;
