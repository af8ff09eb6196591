/** Triptych's merge as a strategy of JGit, which EGit offers in its preferences. It runs on the IDE's own JGit. */
package org.triptych.egit.internal;
