/** Acts on deltas: keeps the documents of an RDF store current, and applies patches to files. */
package org.triptych.store;
