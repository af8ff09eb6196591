/** OWL/XML. */
package org.triptych.rdf.internal.owlxml;
