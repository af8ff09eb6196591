/** Ontologies in git: comparing revisions, the log and blame of what files state, and the conflicts of a running merge. */
package org.triptych.history;
