/**
 * Git in the workbench, with or without EGit: comparisons with commits, the history of a file or an entity, blame, and the
 * files in conflict of a merge. Only marking a file as resolved writes to the repository.
 */
package org.triptych.history.ui.internal;
