/** The report formats. Each escapes users' text for its own medium. */
package org.triptych.diff.internal.report;
