/** Names, labels and readable OWL for the engines and editors of this project. Not API: exported to friends alone. */
package org.triptych.rdf.tools;
