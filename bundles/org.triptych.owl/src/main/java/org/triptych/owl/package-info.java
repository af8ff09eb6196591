/** Ontology projects: the files of a folder or a commit, and the imports between them. */
package org.triptych.owl;
