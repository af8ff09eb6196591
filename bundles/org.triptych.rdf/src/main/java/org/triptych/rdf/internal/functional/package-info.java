/** OWL's functional syntax. */
package org.triptych.rdf.internal.functional;
