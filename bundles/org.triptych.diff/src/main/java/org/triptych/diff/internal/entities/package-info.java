/** The second step of a comparison: the statements of a delta, grouped by entity and worded as a modeler would. */
package org.triptych.diff.internal.entities;
