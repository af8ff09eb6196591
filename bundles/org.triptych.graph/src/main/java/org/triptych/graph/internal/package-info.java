/** The tables, and the SQL that works on them. */
package org.triptych.graph.internal;
