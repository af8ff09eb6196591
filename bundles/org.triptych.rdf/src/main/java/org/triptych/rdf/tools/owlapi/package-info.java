/** The bridge to the OWL API. Not API: exported to friends alone. */
package org.triptych.rdf.tools.owlapi;
