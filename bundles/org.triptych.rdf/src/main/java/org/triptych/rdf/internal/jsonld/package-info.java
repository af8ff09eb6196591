/** JSON-LD. */
package org.triptych.rdf.internal.jsonld;
