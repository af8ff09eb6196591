/** The upper level: a delta's statements grouped by entity, and told as a modeler would tell them. */
package org.triptych.diff.internal.entities;
