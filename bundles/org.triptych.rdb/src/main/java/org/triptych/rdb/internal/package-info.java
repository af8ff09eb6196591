/** The mapping of tables to OWL, the translation of triple patterns to SQL, and the dumps. */
package org.triptych.rdb.internal;
