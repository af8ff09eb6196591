/** The parts of the reports, for other engines' reports. */
package org.triptych.diff.tools.reports;
