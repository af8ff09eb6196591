/** What stores and patches need of TripleDiff beyond its API. Shared between this project's bundles only. */
package org.triptych.diff.tools;
