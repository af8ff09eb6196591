/** OWL's Manchester syntax. */
package org.triptych.rdf.internal.manchester;
