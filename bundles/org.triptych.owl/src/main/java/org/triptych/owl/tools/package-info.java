/** The bridge from the OWL API's ontologies to statements. It is not API. */
package org.triptych.owl.tools;
