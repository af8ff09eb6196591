/** TriX, which writes named graphs as plain XML. */
package org.triptych.rdf.internal.trix;
