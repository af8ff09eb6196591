/** Walks a repository with JGit, and works out what each commit changed. */
package org.triptych.history.internal;
