/** The OBO flat file format. */
package org.triptych.rdf.internal.obo;
